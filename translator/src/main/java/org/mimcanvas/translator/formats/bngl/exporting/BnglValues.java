package org.mimcanvas.translator.formats.bngl.exporting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Operator;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.translator.formats.bngl.syntax.BnglFormulas;
import org.mimcanvas.translator.formats.names.AsciiIds;

/**
 * The parameters, observables and functions of a BNGL file, under the model's own names where BNGL accepts those. The
 * file counts molecules whatever the model's units are, so that stochastic simulators can run it as it is.
 */
final class BnglValues {
    private static final Pattern TAKEN_BY_BNGL =
            Pattern.compile("time|Sat|MM|Hill|Arrhenius|mratio|tfun|TFUN|TotalRate");

    /** A name of the file. Only that of a parameter is constant. */
    private record FileName(String text, boolean constant) implements Expression.Variable {}

    private final Kinetics kinetics;
    private final boolean discrete;
    private final Function<Expression.Variable, Expression> amounts;
    private final AsciiIds ids = new AsciiIds();
    private final Map<String, String> ownNames = new HashMap<>();
    private final Map<String, Expression> written = new HashMap<>();
    private final Map<String, String> functionsByText = new HashMap<>();
    private final BnglFormulas formulas = new BnglFormulas(name -> ((FileName) name).text());
    private final Expression molecules;
    final List<String> parameters = new ArrayList<>();
    final List<String> observables = new ArrayList<>();
    final List<String> functions = new ArrayList<>();

    /** The species whose amount is the time; empty if none is needed. */
    String clock = "";

    /**
     * @param counts the names of further observables that the model has
     * @param amounts gives in molecules the amount that a variable stands for, if the kinetics do not define it
     */
    BnglValues(
            Kinetics kinetics,
            boolean discrete,
            List<String> counts,
            Function<Expression.Variable, Expression> amounts) {
        this.kinetics = kinetics;
        this.discrete = discrete;
        this.amounts = amounts;
        List<String> own = new ArrayList<>(counts);
        ownDefinitions().forEach(each -> own.add(each.id()));
        own.stream()
                .filter(id -> AsciiIds.isPlain(id)
                        && Operator.named(id) == null
                        && !TAKEN_BY_BNGL.matcher(id).matches())
                .filter(ids::claim)
                .forEach(id -> ownNames.put(id, id));
        own.forEach(id -> ownNames.computeIfAbsent(id, ids::fresh));
        molecules = kinetics.units().countsMolecules()
                ? Constant.ONE
                : parameter(ids.fresh("molecules per unit"), Expression.of(kinetics.moleculesPerUnit()), "");
    }

    private Stream<Definition> ownDefinitions() {
        return Stream.concat(kinetics.parameters().stream(), kinetics.observables().stream())
                .filter(each -> !Quantity.isNamedValue(each.id()));
    }

    /** Writes the model's own parameters and observables, each after those that it uses. */
    void addOwn() {
        ownDefinitions().forEach(each -> resolve(Expression.symbol(each.id())));
    }

    /** How many an amount of 1 is. */
    Expression molecules() {
        return molecules;
    }

    String freshName(String stem) {
        return ids.fresh(stem);
    }

    /** Gives the observable, which counts molecules. */
    Expression observable(String name, boolean perComplex, List<String> patterns) {
        if (patterns.isEmpty()) {
            return Constant.ZERO;
        }
        observables.add((perComplex ? "Species " : "Molecules ") + name + " " + String.join(", ", patterns));
        return new FileName(name, false);
    }

    /** One of the counts. In other units than molecules it is a function, so that its name keeps its meaning. */
    Expression count(String id, boolean perComplex, List<String> patterns) {
        String name = requireNonNull(ownNames.get(id));
        boolean plain = molecules.is(1) && !patterns.isEmpty();
        Expression count = observable(plain ? name : ids.fresh("n " + id), perComplex, patterns);
        if (!plain) {
            functions.add(name + "() = " + formulas.print(count.over(molecules)));
        }
        return count;
    }

    String amount(Expression amount) {
        return formulas.print(resolve(amount).times(molecules));
    }

    /** A rate constant in the model's units, for a rule with so many reactants. */
    Expression inMolecules(Expression rate, int reactants) {
        return reactants == 0 ? rate.times(molecules) : rate.over(molecules.power(Expression.of(reactants - 1)));
    }

    /** BioNetGen wants whatever changes in a function. */
    String rate(Expression rate, String line) {
        Expression resolved = resolve(rate);
        String text = formulas.print(resolved);
        if (isConstant(resolved) || (resolved instanceof FileName && text.endsWith("()"))) {
            return text;
        }
        return functionsByText.computeIfAbsent(text, key -> {
            String name = ids.fresh("f " + line) + "()";
            functions.add(name + " = " + text);
            return name;
        });
    }

    /** Sat, MM and Hill take only names of parameters. */
    String constant(Expression value, String line) {
        Expression resolved = resolve(value);
        if (!isConstant(resolved)) {
            throw new NoRuleException("Sat, MM or Hill with a factor that changes, in line \"" + line + "\"");
        }
        return formulas.print(
                resolved instanceof FileName ? resolved : parameter(ids.fresh("k " + line), resolved, ""));
    }

    /** Whether it is written as a function. */
    boolean changes(Expression rate) {
        return !isConstant(resolve(rate));
    }

    private static boolean isConstant(Expression resolved) {
        return resolved.variables().stream().allMatch(each -> each instanceof FileName name && name.constant());
    }

    private Expression resolve(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            List<Expression> operands =
                    operation.operands().stream().map(this::resolve).toList();
            return operation.operator().isFunction() || operands.stream().allMatch(Constant.class::isInstance)
                    ? new Expression.Operation(operation.operator(), operands)
                    : operation.operator().of(operands);
        }
        if (!(expression instanceof Expression.Variable variable) || variable instanceof FileName) {
            return expression;
        }
        if (variable.equals(Expression.Symbol.TIME)) {
            return discrete ? variable : clock();
        }
        Definition defined = variable instanceof Expression.Symbol symbol ? kinetics.find(symbol.name()) : null;
        if (defined == null) {
            return amounts.apply(variable).over(molecules);
        }
        Expression known = written.get(defined.id());
        if (known == null) {
            known = define(defined);
            written.put(defined.id(), known);
        }
        return known;
    }

    /** BioNetGen's ODE solver holds {@code time()} still between its outputs, so a species tells it the time. */
    private Expression clock() {
        return written.computeIfAbsent(Expression.Symbol.TIME.name(), unused -> {
            clock = ids.fresh("ElapsedTime") + "()";
            return observable(ids.fresh("elapsed time"), false, List.of(clock));
        });
    }

    /** An element's own number gets a parameter, so that the other tool can vary it in one place. */
    private Expression define(Definition defined) {
        String id = defined.id();
        Expression value = resolve(defined.value());
        if (Quantity.isNamedValue(id)) {
            return id.endsWith(".amount") || !(value instanceof Constant)
                    ? value
                    : parameter(ids.freshForValue(id), value, "");
        }
        String name = requireNonNull(ownNames.get(id));
        if (kinetics.observables().stream().noneMatch(each -> each.id().equals(id))) {
            return parameter(name, value, defined.notes());
        }
        functions.add(name + "() = " + formulas.print(value) + BnglFile.beside(defined.notes()));
        return new FileName(name + "()", false);
    }

    private Expression parameter(String name, Expression value, String notes) {
        parameters.add(name + " = " + formulas.print(value) + BnglFile.beside(notes));
        return new FileName(name, true);
    }
}
