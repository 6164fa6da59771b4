package org.mimcanvas.model.expression;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * A formula such as {@code kon * Kd}. It is immutable, and {@code toString} gives text that {@link #parse} reads back.
 * The methods that combine expressions work out what is constant, and drop terms of 0 and factors of 1.
 */
public sealed interface Expression {
    /** A number. */
    record Constant(double value) implements Expression {
        public static final Expression ZERO = new Constant(0);
        public static final Expression ONE = new Constant(1);

        @Override
        public String toString() {
            return ExpressionPrinter.print(this);
        }
    }

    /** What gets its value from outside. Text holds only {@link Symbol symbols}; a rate law has further kinds. */
    non-sealed interface Variable extends Expression {}

    /** The id of a parameter, an observable or a node; or the time. */
    record Symbol(String name) implements Variable {
        public static final Symbol TIME = new Symbol("time");

        @Override
        public String toString() {
            return ExpressionPrinter.quoted(name);
        }
    }

    /** An operator or a function with its operands. */
    record Operation(Operator operator, List<Expression> operands) implements Expression {
        public Operation {
            operands = List.copyOf(operands);
        }

        public Expression operand(int i) {
            return operands.get(i);
        }

        @Override
        public String toString() {
            return ExpressionPrinter.print(this);
        }
    }

    /** Text with a mistake, kept so that its author can mend it. A diagram that is free of errors has none. */
    record Unreadable(String text) implements Expression {
        /** Where the mistake is, and what. */
        public String mistake() {
            try {
                parse(text);
                return "There is a mistake.";
            } catch (ExpressionException e) {
                return String.valueOf(e.getMessage());
            }
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** An expression made ready to be evaluated often. Threads may share it. */
    @FunctionalInterface
    interface Compiled {
        double at(double[] values);
    }

    static Expression of(double value) {
        return new Constant(value);
    }

    static Symbol symbol(String name) {
        return new Symbol(name);
    }

    /** Throws {@link ExpressionException} for text with a mistake. */
    static Expression parse(String text) {
        return new ExpressionParser(text).parse();
    }

    static Expression sum(List<Expression> terms) {
        return Operator.ADD.of(terms);
    }

    static Expression product(List<Expression> factors) {
        return Operator.MULTIPLY.of(factors);
    }

    default Expression plus(Expression other) {
        return Operator.ADD.of(this, other);
    }

    default Expression minus(Expression other) {
        return Operator.SUBTRACT.of(this, other);
    }

    default Expression times(Expression other) {
        return Operator.MULTIPLY.of(this, other);
    }

    default Expression times(double factor) {
        return of(factor).times(this);
    }

    default Expression over(Expression other) {
        return Operator.DIVIDE.of(this, other);
    }

    default Expression power(Expression exponent) {
        return Operator.POWER.of(this, exponent);
    }

    /** Whether it is written as exactly this number. */
    default boolean is(double number) {
        return this instanceof Constant constant && constant.value() == number;
    }

    /** In the order of their first use. */
    default Set<Variable> variables() {
        Set<Variable> found = new LinkedHashSet<>();
        collect(this, found);
        return found;
    }

    private static void collect(Expression expression, Set<Variable> found) {
        if (expression instanceof Variable variable) {
            found.add(variable);
        } else if (expression instanceof Operation operation) {
            operation.operands().forEach(operand -> collect(operand, found));
        }
    }

    /** The names of its symbols, {@code time} included, in the order of their first use. */
    default List<String> names() {
        List<String> names = new ArrayList<>();
        for (Variable variable : variables()) {
            if (variable instanceof Symbol symbol) {
                names.add(symbol.name());
            }
        }
        return names;
    }

    /** The same formula over other names. The time keeps its name. */
    default Expression rename(UnaryOperator<String> names) {
        if (this instanceof Operation operation) {
            return new Operation(
                    operation.operator(),
                    operation.operands().stream().map(o -> o.rename(names)).toList());
        }
        return this instanceof Symbol symbol && !symbol.equals(Symbol.TIME)
                ? new Symbol(names.apply(symbol.name()))
                : this;
    }

    /** With each variable replaced, and what is then constant worked out. */
    default Expression substitute(Function<Variable, Expression> replacements) {
        if (this instanceof Operation operation) {
            List<Expression> operands = new ArrayList<>(operation.operands().size());
            for (Expression operand : operation.operands()) {
                operands.add(operand.substitute(replacements));
            }
            return operation.operator().of(operands);
        }
        return this instanceof Variable variable ? replacements.apply(variable) : this;
    }

    /** A comparison gives 1 or 0, and anything but 0 counts as true. */
    default double evaluate(ToDoubleFunction<Variable> values) {
        if (this instanceof Constant constant) {
            return constant.value();
        }
        if (this instanceof Variable variable) {
            return values.applyAsDouble(variable);
        }
        if (!(this instanceof Operation operation)) {
            return Double.NaN;
        }
        double[] operands = new double[operation.operands().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = operation.operand(i).evaluate(values);
        }
        return operation.operator().apply(operands);
    }

    /** Each variable is read from the array at the index that it is given here. */
    default Compiled compile(ToIntFunction<Variable> indices) {
        return ExpressionCompiler.compile(this, indices);
    }

    /** The partial derivative. At a kink it is that of one side, and a jump adds nothing to it. */
    default Expression derivative(Variable by) {
        return Derivative.of(this, by);
    }
}
