package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.text.TypedNames;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.expression.Expression.Variable;
import org.mimcanvas.model.expression.ExpressionPrinter;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.TallyAmount;
import org.mimcanvas.model.rules.Weights;

/**
 * A rate as a formula for the reader, such as {@code kcat * [K] * [S] / (Km + [S])}. It is the rate of the differential
 * equations, with the model's parameters by name and each line's own numbers written in. Threads may share it.
 */
public final class LawPrinter {
    /** A formula's text, cut where the amounts of these reactants go. */
    private record Template(List<String> texts, List<Integer> reactants) {}

    /** Noncharacters, which Unicode keeps for a program's own use. */
    private static final String GAP = "\uFDD0\uFDD1";

    private final Map<Law, List<Integer>> talliesOf = new ConcurrentHashMap<>();
    private final Map<List<Object>, Template> templates = new ConcurrentHashMap<>();
    private final Kinetics kinetics;
    private final Map<String, Integer> talliesByNode = new HashMap<>();
    private final IntFunction<String> tallyNames;
    private final RateFormula formula;

    /** {@code tallyNames} gives the text for the amount of a tally. */
    public LawPrinter(Kinetics kinetics, List<Tally> tallies, IntFunction<String> tallyNames) {
        this.kinetics = kinetics;
        this.tallyNames = tallyNames;
        tallies.forEach(tally -> talliesByNode.putIfAbsent(tally.node(), tally.index()));
        double molecules = Rounding.to(6, kinetics.moleculesPerUnit());
        formula = new RateFormula(Expression.of(molecules), false);
    }

    /** A sum over several species is marked as a total, and its node is spelled as the species beside it are. */
    public static LawPrinter of(Network network) {
        return new LawPrinter(network.kinetics(), network.tallies(), tally -> {
            Weights species = network.speciesIn(tally);
            return species.size() == 1 && species.weightAt(0) == 1
                    ? amount(network.name(species.indexAt(0)))
                    : total(network.tallies(), tally, LawPrinter::asInTerm);
        });
    }

    private static String asInTerm(String node) {
        Name name = TypedNames.parse(node);
        return name.kind() == Name.Kind.ELEMENTARY ? node : name.toString();
    }

    public static String amount(String species) {
        return "[" + species + "]";
    }

    /** Of all the forms of a node; or of those that a contingency counts, or an enzyme can act on. */
    public static String total(List<Tally> tallies, int index) {
        return total(tallies, index, UnaryOperator.identity());
    }

    private static String total(List<Tally> tallies, int index, UnaryOperator<String> spelling) {
        Tally tally = tallies.get(index);
        boolean whole =
                tallies.stream().limit(index).noneMatch(other -> other.name().equals(tally.name()));
        return (whole ? "total" : "eligible") + amount(spelling.apply(tally.name()));
    }

    /** Many reactions differ only in the names of their reactants, and share the rest of the text. */
    public String print(ReactionSystem system, NetworkReaction reaction) {
        List<Integer> reactants = reaction.reactants();
        List<Integer> shape = new ArrayList<>();
        reactants.forEach(species -> shape.add(reactants.indexOf(species)));
        talliesOf
                .computeIfAbsent(reaction.law(), LawPrinter::tallies)
                .forEach(tally -> shape.add(system.usedUp(reaction, tally)));
        Template template = templates.computeIfAbsent(
                List.of(reaction.law(), shape), unused -> template(formula.of(system, reaction)));
        StringBuilder text = new StringBuilder(template.texts.get(0));
        for (int i = 0; i < template.reactants.size(); i++) {
            text.append(amount(system.name(reactants.get(template.reactants.get(i)))))
                    .append(template.texts.get(i + 1));
        }
        return text.toString();
    }

    private static List<Integer> tallies(Law law) {
        return law.rate().stream()
                .flatMap(term -> law.gate().and(term.when()).leaves().stream())
                .map(Condition::leafTally)
                .distinct()
                .toList();
    }

    private Template template(Expression rate) {
        List<Integer> reactants = new ArrayList<>();
        String text = print(rate, position -> {
            reactants.add(position);
            return GAP;
        });
        return new Template(List.of(text.split(GAP, -1)), reactants);
    }

    /** A law on its own, times the amounts of so many reactants. */
    public String print(Law law, List<String> reactants) {
        Expression rate = formula.coefficient(law, tally -> 0);
        for (int i = 0; i < reactants.size(); i++) {
            rate = rate.times(new ReactantAmount(i));
        }
        return print(rate, reactants::get);
    }

    private String print(Expression rate, IntFunction<String> reactants) {
        return ExpressionPrinter.print(Fractions.gathered(rate.substitute(this::writtenIn)), variable -> {
            if (variable instanceof ReactantAmount reactant) {
                return reactants.apply(reactant.position());
            }
            if (variable instanceof TallyAmount amount) {
                return tallyNames.apply(amount.tally());
            }
            String name = ((Symbol) variable).name();
            Definition own = ownNumber(variable);
            if (own != null) {
                return own.value().toString();
            }
            Integer node =
                    kinetics.find(name) == null && !variable.equals(Symbol.TIME) ? talliesByNode.get(name) : null;
            return node == null ? variable.toString() : tallyNames.apply(node);
        });
    }

    /** A number stays a symbol until it is printed, so that each can still be told from the others. */
    private Expression writtenIn(Variable variable) {
        Definition own = ownNumber(variable);
        return own == null
                        || (own.value() instanceof Expression.Constant
                                && !own.value().is(1))
                ? variable
                : own.value();
    }

    private @Nullable Definition ownNumber(Variable variable) {
        return variable instanceof Symbol symbol && Quantity.isNamedValue(symbol.name())
                ? kinetics.find(symbol.name())
                : null;
    }
}
