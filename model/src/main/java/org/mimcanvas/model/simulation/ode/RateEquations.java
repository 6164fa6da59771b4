package org.mimcanvas.model.simulation.ode;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.expression.Expression.Variable;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.StochasticRates;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.TallyAmount;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.model.simulation.ode.Coefficients.Coefficient;
import org.mimcanvas.model.simulation.ode.ReactionTable.Entry;

/**
 * The shape of a network's differential equations, without its values. Threads may share it.
 *
 * <p>The Jacobian's rows are the species, then the tallies that rates read, then the coefficients that vary with amounts.
 * So a catalysis by a sum of a thousand species adds a thousand entries, and not a thousand for each reaction.
 */
final class RateEquations {

    final int species;

    /** Coefficient i + 1 is element i. */
    final List<Coefficient> coefficients;

    /** By coefficient: the tallies and reactants that it reads. */
    final List<List<Variable>> inputs = new ArrayList<>();

    /** Those that any coefficient reads. */
    final List<Integer> tallies;

    final SpeciesSums sums;
    final Exchanges exchanges;

    /** The reactions that are no exchanges. */
    final ReactionTable others;

    /** The reactions, of either kind, whose coefficients vary with amounts or the time. */
    final ReactionTable varying;

    final SparsePattern pattern;

    /** The entry that each partial derivative goes to, in the order in which they are worked out. */
    final int[] slots;

    private final int[] rows;
    private final double moleculesPerUnit;
    private final List<Set<Variable>> variables = new ArrayList<>();

    RateEquations(Network network, Progress progress) {
        species = network.speciesCount();
        moleculesPerUnit = network.kinetics().moleculesPerUnit();
        Coefficients distinct = new Coefficients(network);
        List<Entry> entries = new ArrayList<>(network.reactions().size());
        for (NetworkReaction reaction : network.reactions()) {
            if (entries.size() % 50_000 == 0) {
                progress.report(Progress.UNKNOWN, "writing the equations");
            }
            entries.add(Entry.of(reaction, distinct.numberOf(reaction)));
        }
        coefficients = distinct.all();
        for (Expression formula : resolved(network)) {
            Set<Variable> read = formula.variables();
            variables.add(read);
            inputs.add(read.stream().filter(input -> !input.equals(Symbol.TIME)).toList());
        }
        tallies = inputs.stream()
                .flatMap(List::stream)
                .flatMap(input -> input instanceof TallyAmount amount ? Stream.of(amount.tally()) : Stream.empty())
                .distinct()
                .toList();
        sums = new SpeciesSums(network, tallies);
        List<Entry> rest = new ArrayList<>();
        exchanges = new Exchanges(entries, species, rest);
        others = new ReactionTable(rest);
        varying = new ReactionTable(
                entries.stream().filter(entry -> varies(entry.coefficient())).toList());
        rows = new int[coefficients.size() + 1];
        int size = species + tallies.size();
        for (int number = 1; number < rows.length; number++) {
            rows[number] = varies(number) ? size++ : -1;
        }
        SparsePattern.Builder places = places(network, size);
        slots = new int[places.added()];
        pattern = places.build(slots);
    }

    boolean varies(int coefficient) {
        return !variables.get(coefficient - 1).isEmpty();
    }

    /** With the network's values put in. */
    List<Expression> resolved(Network network) {
        StochasticRates values = network.rates();
        return coefficients.stream().map(each -> values.resolve(each.formula())).toList();
    }

    /** Not if a formula now reads more, as when its factor was 0 before. */
    boolean suits(Network network, List<Expression> resolved) {
        return moleculesPerUnit == network.kinetics().moleculesPerUnit()
                && IntStream.range(0, resolved.size())
                        .allMatch(i ->
                                variables.get(i).containsAll(resolved.get(i).variables()));
    }

    /** The row of what a coefficient reads. */
    int rowOf(Variable input, int coefficient) {
        return input instanceof TallyAmount amount
                ? species + tallies.indexOf(amount.tally())
                : coefficients.get(coefficient - 1).example().reactant(((ReactantAmount) input).position());
    }

    private SparsePattern.Builder places(Network network, int size) {
        SparsePattern.Builder places = new SparsePattern.Builder(size);
        exchanges.place(places);
        others.placeByReactants(places);
        varying.placeByCoefficients(places, rows);
        for (int i = 0; i < tallies.size(); i++) {
            Weights weights = network.speciesIn(tallies.get(i));
            for (int w = 0; w < weights.size(); w++) {
                places.add(species + i, weights.indexAt(w));
            }
        }
        for (int number = 1; number < rows.length; number++) {
            for (Variable input : inputs.get(number - 1)) {
                places.add(rows[number], rowOf(input, number));
            }
        }
        return places;
    }
}
