package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.translator.interpretation.Core;

/** Which nodes a change can move at all. The others stay the same even where they never come to rest. */
final class ChangeReach {
    private ChangeReach() {}

    static BitSet of(Core core, LevelEquations before, LevelEquations after) {
        BitSet reached = roots(core, before, after);
        List<List<List<Integer>>> dependants = List.of(before.dependants(), after.dependants());
        Deque<Integer> next = new ArrayDeque<>(reached.stream().boxed().toList());
        while (!next.isEmpty()) {
            int node = next.remove();
            dependants.stream().flatMap(each -> each.get(node).stream()).forEach(dependant -> {
                if (!reached.get(dependant)) {
                    reached.set(dependant);
                    next.add(dependant);
                }
            });
        }
        return reached;
    }

    /** The nodes that it acts on itself: those that it pins, and those whose equation differs at arbitrary levels. */
    static BitSet roots(Core core, LevelEquations before, LevelEquations after) {
        int size = core.nodes().size();
        double[] levels = new double[size];
        BitSet roots = new BitSet();
        for (CoreNode node : core.nodes()) {
            int index = node.index();
            double room = SiteShares.bases(node).stream()
                    .mapToDouble(end -> levels[end.node()])
                    .min()
                    .orElse(100);
            levels[index] = Double.isNaN(after.fixedLevel(index)) ? room / 97 : after.fixedLevel(index);
            roots.set(index, Double.compare(before.fixedLevel(index), after.fixedLevel(index)) != 0);
        }
        double[] first = new double[size];
        double[] second = new double[size];
        before.sample(AssumedRates.TYPICAL).derivatives(0, levels, first);
        after.sample(AssumedRates.TYPICAL).derivatives(0, levels, second);
        for (int node = 0; node < size; node++) {
            double difference = Math.abs(first[node] - second[node]);
            if (Double.isNaN(after.fixedLevel(node)) && difference > 1e-14 * Math.abs(first[node])) {
                roots.set(node);
            }
        }
        return roots;
    }
}
