package org.mimcanvas.model.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Operation;

/** The operators and functions of an expression, and what each computes. */
public enum Operator {
    OR("||", 1, (a, b) -> truth(a != 0 || b != 0)),
    AND("&&", 2, (a, b) -> truth(a != 0 && b != 0)),
    EQUAL("==", 3, (a, b) -> truth(a == b)),
    UNEQUAL("!=", 3, (a, b) -> truth(a != b)),
    AT_MOST("<=", 3, (a, b) -> truth(a <= b)),
    AT_LEAST(">=", 3, (a, b) -> truth(a >= b)),
    LESS("<", 3, (a, b) -> truth(a < b)),
    GREATER(">", 3, (a, b) -> truth(a > b)),
    /** Of two operands or more, as is {@link #MULTIPLY}. */
    ADD("+", 4, (a, b) -> a + b),
    SUBTRACT("-", 4, (a, b) -> a - b),
    MULTIPLY("*", 5, (a, b) -> a * b),
    DIVIDE("/", 5, (a, b) -> a / b),
    NEGATE("-", 6, 1, a -> -a, null),
    NOT("!", 6, 1, a -> truth(a == 0), null),
    POWER("^", 7, Math::pow),
    IF("if", Operator.CALL, 3, null, null),
    MIN("min", Operator.CALL, Operator.ANY, null, Math::min),
    MAX("max", Operator.CALL, Operator.ANY, null, Math::max),
    SUM("sum", Operator.CALL, Operator.ANY, null, (a, b) -> a + b),
    AVG("avg", Operator.CALL, Operator.ANY, null, (a, b) -> a + b),
    ABS("abs", Math::abs),
    SIGN("sign", Math::signum),
    /** Halves go up, as in BioNetGen. */
    RINT("rint", a -> Math.floor(a + 0.5)),
    FLOOR("floor", Math::floor),
    CEIL("ceil", Math::ceil),
    EXP("exp", Math::exp),
    LN("ln", Math::log),
    LOG10("log10", Math::log10),
    LOG2("log2", a -> Math.log(a) / Math.log(2)),
    SQRT("sqrt", Math::sqrt),
    SIN("sin", Math::sin),
    COS("cos", Math::cos),
    TAN("tan", Math::tan),
    ASIN("asin", Math::asin),
    ACOS("acos", Math::acos),
    ATAN("atan", Math::atan),
    SINH("sinh", Math::sinh),
    COSH("cosh", Math::cosh),
    TANH("tanh", Math::tanh),
    ASINH("asinh", a -> Math.copySign(Math.log1p(Math.abs(a) + a * a / (1 + Math.hypot(a, 1))), a)),
    ACOSH("acosh", a -> Math.log(a + Math.sqrt(a - 1) * Math.sqrt(a + 1))),
    ATANH("atanh", a -> (Math.log1p(a) - Math.log1p(-a)) / 2),
    PI("_pi", Operator.CALL, 0, null, null),
    E("_e", Operator.CALL, 0, null, null);

    /** The precedence of a function, a name or a number. */
    static final int CALL = 8;

    /** The arity of a function of one operand or more. */
    static final int ANY = -1;

    private final String text;
    private final int precedence;
    private final int arity;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final @Nullable DoubleUnaryOperator unary;

    @SuppressWarnings("ImmutableEnumChecker")
    private final @Nullable DoubleBinaryOperator binary;

    Operator(String text, int precedence, DoubleBinaryOperator binary) {
        this(text, precedence, 2, null, binary);
    }

    Operator(String text, DoubleUnaryOperator unary) {
        this(text, CALL, 1, unary, null);
    }

    Operator(
            String text,
            int precedence,
            int arity,
            @Nullable DoubleUnaryOperator unary,
            @Nullable DoubleBinaryOperator binary) {
        this.text = text;
        this.precedence = precedence;
        this.arity = arity;
        this.unary = unary;
        this.binary = binary;
    }

    /** Its sign, or its name. */
    public String text() {
        return text;
    }

    /** Whether it is written as a name. */
    public boolean isFunction() {
        return precedence == CALL;
    }

    /** The function or the constant of that name. */
    public static @Nullable Operator named(String name) {
        for (Operator operator : values()) {
            if (operator.isFunction() && operator.text.equals(name)) {
                return operator;
            }
        }
        return null;
    }

    int precedence() {
        return precedence;
    }

    int arity() {
        return arity;
    }

    @Nullable
    DoubleUnaryOperator unary() {
        return unary;
    }

    DoubleBinaryOperator binary() {
        return Objects.requireNonNull(binary);
    }

    public double apply(double... operands) {
        if (unary != null) {
            return unary.applyAsDouble(operands[0]);
        }
        if (binary == null) {
            return this == IF ? operands[operands[0] != 0 ? 1 : 2] : this == PI ? Math.PI : Math.E;
        }
        double result = operands[0];
        for (int i = 1; i < operands.length; i++) {
            result = binary.applyAsDouble(result, operands[i]);
        }
        return this == AVG ? result / operands.length : result;
    }

    public Expression of(Expression... operands) {
        return of(List.of(operands));
    }

    /** The operation, with what is constant worked out, and without terms of 0 and factors of 1. */
    public Expression of(List<Expression> operands) {
        if (this == ADD || this == MULTIPLY) {
            return gathered(operands);
        }
        double[] numbers = new double[operands.size()];
        for (int i = 0; i < numbers.length; i++) {
            if (!(operands.get(i) instanceof Constant constant)) {
                return shortened(operands);
            }
            numbers[i] = constant.value();
        }
        return new Constant(apply(numbers));
    }

    private Expression shortened(List<Expression> operands) {
        Expression first = operands.get(0);
        Expression last = operands.get(operands.size() - 1);
        if (this == IF && first instanceof Constant) {
            return first.is(0) ? last : operands.get(1);
        }
        if ((this == SUBTRACT && last.is(0)) || ((this == DIVIDE || this == POWER) && last.is(1))) {
            return first;
        }
        if (this == SUBTRACT && first.is(0)) {
            return NEGATE.of(last);
        }
        if (this == SUBTRACT && last instanceof Operation inner && inner.operator() == SUBTRACT) {
            return inner.operand(0).equals(first) ? inner.operand(1) : new Operation(this, operands);
        }
        if (this == POWER && last.is(0)) {
            return Constant.ONE;
        }
        return this == IF && last.equals(operands.get(1)) ? last : new Operation(this, operands);
    }

    /** The number goes first in a product and last in a sum. */
    private Expression gathered(List<Expression> operands) {
        double neutral = this == ADD ? 0 : 1;
        double number = neutral;
        List<Expression> kept = new ArrayList<>();
        for (Expression operand : operands) {
            boolean alike = operand instanceof Operation inner && inner.operator() == this;
            for (Expression part : alike ? ((Operation) operand).operands() : List.of(operand)) {
                if (part instanceof Constant constant) {
                    number = binary().applyAsDouble(number, constant.value());
                } else {
                    kept.add(part);
                }
            }
        }
        if (kept.isEmpty() || (this == MULTIPLY && number == 0)) {
            return new Constant(number + 0.0);
        }
        if (number != neutral) {
            kept.add(this == ADD ? kept.size() : 0, new Constant(number));
        }
        return kept.size() == 1 ? kept.get(0) : new Operation(this, kept);
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
