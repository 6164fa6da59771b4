package org.mimcanvas.translator.analysis.explanation;

import java.util.Map;
import java.util.TreeMap;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Weights;

/**
 * What a reaction changes, all told.
 *
 * @param made the species of which it leaves more
 * @param raised the tallies, as are {@code lowered}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record NetChange(NetworkReaction reaction, int[] made, int[] raised, int[] lowered) {
    static NetChange of(Network network, NetworkReaction reaction) {
        Map<Integer, Integer> species = new TreeMap<>();
        reaction.reactants().forEach(each -> species.merge(each, -1, Integer::sum));
        reaction.products().forEach(each -> species.merge(each, 1, Integer::sum));
        Map<Integer, Integer> tallies = new TreeMap<>();
        species.forEach((each, change) -> {
            Weights weights = network.weights(each);
            for (int i = 0; i < weights.size(); i++) {
                tallies.merge(weights.indexAt(i), change * weights.weightAt(i), Integer::sum);
            }
        });
        return new NetChange(reaction, keys(species, 1), keys(tallies, 1), keys(tallies, -1));
    }

    private static int[] keys(Map<Integer, Integer> changes, int sign) {
        return changes.keySet().stream()
                .filter(key -> changes.getOrDefault(key, 0) * sign > 0)
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
