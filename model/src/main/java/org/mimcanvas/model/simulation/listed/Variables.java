package org.mimcanvas.model.simulation.listed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Weights;

/**
 * Lays out the numbers that a run keeps up to date: each species' count, the constant 1, sums of counts, and the values
 * of gates. Counts and sums are whole numbers held in doubles, so they never drift.
 */
final class Variables {
    /** What a reaction adds to each variable that it changes. */
    record Change(int[] variables, double[] amounts) {}

    private record Share(int variable, int weight) {}

    private record Sum(List<Integer> species, List<Integer> weights, int offset) {}

    private final int one;
    private final List<Double> initial = new ArrayList<>();
    private final List<List<Share>> sharesOfSpecies = new ArrayList<>();
    private final Map<Sum, Integer> sums = new HashMap<>();

    Variables(Network network) {
        State start = network.initial();
        for (int species = 0; species < network.speciesCount(); species++) {
            sharesOfSpecies.add(new ArrayList<>(List.of(new Share(add((double) start.count(species)), 1))));
        }
        // It may be a summand, as if it were a species that no reaction changes.
        one = add(1);
        sharesOfSpecies.add(new ArrayList<>());
    }

    int one() {
        return one;
    }

    int size() {
        return initial.size();
    }

    /** A variable that no reaction changes by itself. */
    int add(double value) {
        initial.add(value);
        return initial.size() - 1;
    }

    /** The offset plus the weighted counts of the species. Equal sums are one variable. */
    int sum(Weights species, int offset) {
        if (species.size() == 1 && species.weightAt(0) == 1 && offset == 0) {
            return species.indexAt(0);
        }
        Sum sum = new Sum(
                IntStream.range(0, species.size()).mapToObj(species::indexAt).toList(),
                IntStream.range(0, species.size()).mapToObj(species::weightAt).toList(),
                offset);
        return sums.computeIfAbsent(sum, key -> {
            double value = offset;
            for (int i = 0; i < species.size(); i++) {
                value += initial.get(species.indexAt(i)) * species.weightAt(i);
                sharesOfSpecies.get(species.indexAt(i)).add(new Share(size(), species.weightAt(i)));
            }
            return add(value);
        });
    }

    double[] initialValues() {
        return initial.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Those of a state with these counts, by species. */
    double[] valuesFor(long[] counts) {
        double[] values = initialValues();
        for (int species = 0; species < one; species++) {
            double more = (double) counts[species] - values[species];
            for (Share share : sharesOfSpecies.get(species)) {
                values[share.variable] += more * share.weight;
            }
        }
        return values;
    }

    /** To be asked once all sums are there. What a reactant takes from a sum and a product gives back cancels. */
    List<Change> changes(List<NetworkReaction> reactions) {
        double[] net = new double[size()];
        return reactions.stream().map(reaction -> change(reaction, net)).toList();
    }

    /** The scratch array is all zeros before and after. */
    private Change change(NetworkReaction reaction, double[] net) {
        List<Integer> touched = new ArrayList<>();
        int reactants = reaction.reactantCount();
        for (int i = 0; i < reactants + reaction.productCount(); i++) {
            int species = i < reactants ? reaction.reactant(i) : reaction.product(i - reactants);
            for (Share share : sharesOfSpecies.get(species)) {
                if (net[share.variable] == 0) {
                    touched.add(share.variable);
                }
                net[share.variable] += i < reactants ? -share.weight : share.weight;
            }
        }
        int[] variables = new int[touched.size()];
        double[] amounts = new double[touched.size()];
        int size = 0;
        for (int variable : touched) {
            if (net[variable] != 0) {
                variables[size] = variable;
                amounts[size++] = net[variable];
                net[variable] = 0;
            }
        }
        return new Change(Arrays.copyOf(variables, size), Arrays.copyOf(amounts, size));
    }
}
