package org.mimcanvas.model.simulation.ode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.rules.Weights;

/**
 * Works out some tallies of a network. Species that weigh the same in all of them are added up first, since a receptor's
 * thousand forms differ mostly in sites that no rate looks at.
 */
final class SpeciesSums {

    private final int[] groupStarts;
    private final int[] members;
    private final int[] weightStarts;
    private final int[] sums;
    private final double[] weights;
    private final int count;

    /** Sum i is the tally at place i of the list. */
    SpeciesSums(Network network, List<Integer> tallies) {
        count = tallies.size();
        int[] places = new int[network.tallies().size()];
        Arrays.fill(places, -1);
        for (int i = 0; i < count; i++) {
            places[tallies.get(i)] = i;
        }
        Map<List<Integer>, Ints> groups = new LinkedHashMap<>();
        for (int species = 0; species < network.speciesCount() && count > 0; species++) {
            Weights own = network.weights(species);
            List<Integer> key = new ArrayList<>();
            for (int w = 0; w < own.size(); w++) {
                if (places[own.indexAt(w)] >= 0) {
                    key.add(places[own.indexAt(w)]);
                    key.add(own.weightAt(w));
                }
            }
            if (!key.isEmpty()) {
                groups.computeIfAbsent(key, unseen -> new Ints()).add(species);
            }
        }
        groupStarts = new int[groups.size() + 1];
        weightStarts = new int[groups.size() + 1];
        members = groups.values().stream()
                .flatMapToInt(group -> Arrays.stream(group.toArray()))
                .toArray();
        sums = new int[groups.keySet().stream().mapToInt(List::size).sum() / 2];
        weights = new double[sums.length];
        int group = 0;
        int at = 0;
        for (Map.Entry<List<Integer>, Ints> entry : groups.entrySet()) {
            for (int i = 0; i < entry.getKey().size(); i += 2) {
                sums[at] = entry.getKey().get(i);
                weights[at++] = entry.getKey().get(i + 1);
            }
            groupStarts[group + 1] = groupStarts[group] + entry.getValue().size();
            weightStarts[++group] = at;
        }
    }

    /** Into the first elements of {@code totals}. */
    void add(double[] y, double[] totals) {
        Arrays.fill(totals, 0, count, 0);
        for (int group = 0; group < groupStarts.length - 1; group++) {
            double amount = 0;
            for (int at = groupStarts[group], end = groupStarts[group + 1]; at < end; at++) {
                amount += y[members[at]];
            }
            for (int at = weightStarts[group], end = weightStarts[group + 1]; at < end; at++) {
                totals[sums[at]] += weights[at] * amount;
            }
        }
    }
}
