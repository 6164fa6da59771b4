package org.mimcanvas.model.simulation.ode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.RateFormula;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.ReactantAmount;

/**
 * The distinct rate coefficients of a network: what multiplies the amounts of a reaction's reactants. Thousands of
 * reactions share a few dozen, so each is worked out once. Number 0 is always 0.
 */
final class Coefficients {

    /**
     * A coefficient over the names of the model's values.
     *
     * @param example the first reaction that has it. If the formula reads a reactant's amount, all have these reactants.
     */
    record Coefficient(Expression formula, NetworkReaction example) {}

    /** What, beside the law, a reaction's coefficient depends on. Each tally that it takes from is followed by how much. */
    private record Variant(int symmetry, List<Integer> usedUp, List<Integer> reactants) {}

    /** What a law reads of a reaction. */
    private record Reading(int[] tallies, boolean reactants, Map<Variant, Integer> variants) {}

    private final Network network;
    private final RateFormula formulas;
    private final Map<Law, Reading> readings = new HashMap<>();
    private final Map<Expression, Integer> shared = new HashMap<>();
    private final List<Coefficient> all = new ArrayList<>();

    Coefficients(Network network) {
        this.network = network;
        formulas = RateFormula.continuous(network);
    }

    /** From number 1 on. */
    List<Coefficient> all() {
        return all;
    }

    int numberOf(NetworkReaction reaction) {
        Reading reading = readings.computeIfAbsent(reaction.law(), Coefficients::reading);
        List<Integer> usedUp = List.of();
        for (int tally : reading.tallies) {
            int used = network.usedUp(reaction, tally);
            if (used > 0) {
                usedUp = new ArrayList<>(usedUp);
                usedUp.addAll(List.of(tally, used));
            }
        }
        Variant variant = new Variant(symmetry(reaction), usedUp, reading.reactants ? reaction.reactants() : List.of());
        return reading.variants.computeIfAbsent(variant, key -> {
            Expression formula = formulas.coefficient(network, reaction).times(1.0 / key.symmetry);
            int number = reading.reactants ? all.size() + 1 : shared.computeIfAbsent(formula, unseen -> all.size() + 1);
            if (number > all.size()) {
                all.add(new Coefficient(formula, reaction));
            }
            return number;
        });
    }

    /** n! for n like reactants, so that a homodimer forms at k·x²/2. */
    private static int symmetry(NetworkReaction reaction) {
        int symmetry = 1;
        for (int i = 1; i < reaction.reactantCount(); i++) {
            int alike = 1;
            for (int before = 0; before < i; before++) {
                alike += reaction.reactant(before) == reaction.reactant(i) ? 1 : 0;
            }
            symmetry *= alike;
        }
        return symmetry;
    }

    private static Reading reading(Law law) {
        int[] tallies = Stream.concat(Stream.of(law.gate()), law.rate().stream().map(RateTerm::when))
                .flatMap(condition -> condition.leaves().stream())
                .mapToInt(Condition::leafTally)
                .distinct()
                .toArray();
        boolean reactants = law.rate().stream()
                .flatMap(term -> term.rate().variables().stream())
                .anyMatch(ReactantAmount.class::isInstance);
        return new Reading(tallies, reactants, new HashMap<>());
    }
}
