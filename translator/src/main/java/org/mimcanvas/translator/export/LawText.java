package org.mimcanvas.translator.export;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.RateTerm;

/**
 * A law's {@code k × ways}, contingencies included, as infix text. The two formats differ only in their conditional.
 *
 * @param conditional a format with the value first and the condition second, that gives 0 where the condition fails
 * @param constant the parameter that holds a value
 * @param rest a tally in the state without the reactants
 * @param whole a tally in the whole state
 */
record LawText(
        Kinetics kinetics,
        String conditional,
        DoubleFunction<String> constant,
        IntFunction<String> rest,
        IntFunction<String> whole) {
    static final String SBML = "piecewise(%1$s, %2$s, 0)";
    static final String BNGL = "if(%2$s, %1$s, 0)";

    String of(Law law) {
        if (law.gate().isAlways()
                && law.rate().stream()
                        .allMatch(term -> term.catalyst() == RateTerm.UNCATALYSED
                                && term.when().isAlways())) {
            return constant.apply(law.rate().stream().mapToDouble(this::value).sum());
        }
        List<String> terms = law.rate().stream().map(this::term).toList();
        return when(
                law.condition(),
                terms.size() == 1 ? terms.get(0) : "(" + (terms.isEmpty() ? "0" : String.join(" + ", terms)) + ")");
    }

    private double value(RateTerm term) {
        return term.multiplicity() * kinetics.value(term.rate());
    }

    private String term(RateTerm term) {
        String k = constant.apply(value(term));
        return when(term.when(), term.catalyst() == RateTerm.UNCATALYSED ? k : k + " * " + rest.apply(term.catalyst()));
    }

    private String when(Condition condition, String value) {
        return condition.isAlways() ? value : String.format(Locale.ROOT, conditional, value, test(condition, true));
    }

    /** Negation is pushed down to the comparisons, since BNGL's formulas have none. */
    private String test(Condition condition, boolean holds) {
        if (condition instanceof Condition.Present present) {
            return "(" + rest.apply(present.tally()) + (holds ? " > 0)" : " <= 0)");
        }
        if (condition instanceof Condition.Absent absent) {
            return "(" + whole.apply(absent.tally()) + (holds ? " <= 0)" : " > 0)");
        }
        if (condition instanceof Condition.Not not) {
            return test(not.part(), !holds);
        }
        boolean every = (condition instanceof Condition.All) == holds;
        List<Condition> parts =
                condition instanceof Condition.All all ? all.parts() : ((Condition.Any) condition).parts();
        if (parts.isEmpty()) {
            return every ? "(1 > 0)" : "(0 > 1)";
        }
        return parts.stream()
                .map(part -> test(part, holds))
                .collect(Collectors.joining(every ? " && " : " || ", "(", ")"));
    }

    /** A tally's text, less what the molecules that the reaction uses up add to it. */
    static String inRest(String whole, Network network, int tally, NetworkReaction reaction) {
        int used = 0;
        for (int i = reaction.firstUsedUp(); i < reaction.reactantCount(); i++) {
            used += network.weights(reaction.reactant(i)).weight(tally);
        }
        return used == 0 ? whole : "(" + whole + " - " + used + ")";
    }
}
