package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.translator.analysis.prediction.Flux.Carrier;
import org.mimcanvas.translator.interpretation.Core;

/**
 * Follows an effect back to its change, at the typical rates. A node moved because others did: each of those is given
 * its new level in turn, and those that push the node hardest the way that it went are its causes.
 */
final class EffectPaths {
    /** A cause pushes at least so hard, beside the strongest. */
    private static final double STRONG = 0.25;

    private static final double MOVED = 1e-4;

    private record Cause(int node, double push, Set<String> lines) {}

    private final Core core;
    private final List<Change> changes;
    private final LevelEquations before;
    private final LevelEquations.Sample typical;
    private final BitSet roots;
    private final double[] old;
    private final double[] fresh;
    private final Map<Integer, List<Flux>> fluxes = new HashMap<>();

    EffectPaths(Predictor predictor, List<Change> changes) {
        this.core = predictor.core();
        this.changes = changes;
        before = predictor.before();
        typical = before.sample(AssumedRates.TYPICAL);
        LevelEquations after = predictor.equations(changes);
        Resting baseline = predictor.baseline(AssumedRates.TYPICAL);
        old = baseline.levels();
        fresh = predictor
                .settle(after, AssumedRates.TYPICAL, baseline, () -> {})
                .levels();
        roots = ChangeReach.roots(core, before, after);
        before.fluxes()
                .forEach(flux -> fluxes.computeIfAbsent(flux.node(), node -> new ArrayList<>())
                        .add(flux));
    }

    Set<String> leadingTo(String id) {
        Integer target = core.indexOf().get(id);
        Set<String> found = new LinkedHashSet<>();
        if (target == null || !hasMoved(target)) {
            return found;
        }
        Map<Integer, List<Cause>> causes = new HashMap<>();
        Deque<Integer> next = new ArrayDeque<>(List.of(target));
        while (!next.isEmpty()) {
            int node = next.remove();
            if (!causes.containsKey(node)) {
                List<Cause> strong = roots.get(node) ? List.of() : causesOf(node);
                causes.put(node, strong);
                strong.forEach(cause -> next.add(cause.node));
            }
        }
        collect(target, causes, distances(causes), found);
        changes.forEach(change -> found.add(change.target()));
        return found;
    }

    private boolean hasMoved(int node) {
        return Math.abs(fresh[node] - old[node]) > MOVED * (old[node] + Resting.NOTHING);
    }

    private List<Cause> causesOf(int node) {
        List<Flux> own = fluxes.getOrDefault(node, List.of());
        List<Cause> all = own.stream()
                .flatMapToInt(flux -> Arrays.stream(before.tape().inputs(flux.rate())))
                .distinct()
                .filter(input -> input != node && hasMoved(input))
                .mapToObj(input -> cause(node, input, own))
                .toList();
        double strongest = all.stream().mapToDouble(Cause::push).max().orElse(0);
        return all.stream()
                .filter(cause -> cause.push > 0 && cause.push >= STRONG * strongest)
                .toList();
    }

    private Cause cause(int node, int input, List<Flux> own) {
        double[] levels = old.clone();
        double[] without = typical.allValuesAt(levels);
        levels[input] = fresh[input];
        double[] with = typical.allValuesAt(levels);
        double way = Math.signum(fresh[node] - old[node]);
        double[] pushes = own.stream()
                .mapToDouble(flux -> way * flux.gain() * (with[flux.rate()] - without[flux.rate()]))
                .toArray();
        double strongest = Arrays.stream(pushes).max().orElse(0);
        Set<String> lines = new LinkedHashSet<>();
        for (int i = 0; i < pushes.length; i++) {
            for (Carrier carrier : pushes[i] >= STRONG * strongest ? own.get(i).lines() : List.<Carrier>of()) {
                if (Math.abs(with[carrier.value()] - without[carrier.value()]) > MOVED * without[carrier.value()]) {
                    lines.add(carrier.line());
                }
            }
        }
        return new Cause(input, Arrays.stream(pushes).sum(), lines);
    }

    /** From the change to each node, in causes. */
    private Map<Integer, Integer> distances(Map<Integer, List<Cause>> causes) {
        Map<Integer, List<Integer>> effects = new HashMap<>();
        causes.forEach((node, its) -> its.forEach(cause ->
                effects.computeIfAbsent(cause.node, key -> new ArrayList<>()).add(node)));
        Map<Integer, Integer> distances = new HashMap<>();
        Deque<Integer> next = new ArrayDeque<>();
        causes.keySet().stream().filter(roots::get).forEach(root -> {
            distances.put(root, 0);
            next.add(root);
        });
        while (!next.isEmpty()) {
            int node = next.remove();
            for (int effect : effects.getOrDefault(node, List.of())) {
                if (distances.putIfAbsent(effect, distances.getOrDefault(node, 0) + 1) == null) {
                    next.add(effect);
                }
            }
        }
        return distances;
    }

    /** A cause that lies farther from the change than the node does only feeds the effect back, and is left out. */
    private void collect(int target, Map<Integer, List<Cause>> causes, Map<Integer, Integer> far, Set<String> found) {
        BitSet seen = new BitSet();
        Deque<Integer> next = new ArrayDeque<>(List.of(target));
        while (!next.isEmpty()) {
            int node = next.remove();
            if (seen.get(node)) {
                continue;
            }
            seen.set(node);
            found.add(core.node(node).id());
            for (Cause cause : causes.getOrDefault(node, List.of())) {
                if (far.getOrDefault(cause.node, Integer.MAX_VALUE) <= far.getOrDefault(node, -1)) {
                    found.addAll(cause.lines);
                    next.add(cause.node);
                }
            }
        }
    }
}
