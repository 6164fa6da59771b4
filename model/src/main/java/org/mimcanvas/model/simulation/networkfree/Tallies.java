package org.mimcanvas.model.simulation.networkfree;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.rules.Counter;
import org.mimcanvas.model.rules.Matcher;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.SiteGraph;

/**
 * The tallies of a run. A complex counts under the index of a tally what it adds to that, and under further keys the
 * matches of the counters and the pools that go by complexes.
 */
final class Tallies {

    /** In molecules. Of a tally that no rate reads, only what the stocks add. */
    final double[] values;

    final Ints changed = new Ints();

    private final Probes probes;
    private final Aggregates aggregates;
    private final boolean[] noted;
    private final boolean[] countedNodes;
    /** The counters that a rate reads, and to which a complex without a match adds. */
    private final List<Counter> ofEveryComplex = new ArrayList<>();
    /** By anchor, the counters that no rate reads. */
    private final List<List<Integer>> idleAt = new ArrayList<>();

    private final List<Counter> idle = new ArrayList<>();
    private int complexes;

    Tallies(RuleModel model, Probes probes, Aggregates aggregates) {
        this.probes = probes;
        this.aggregates = aggregates;
        values = new double[model.tallies().size()];
        noted = new boolean[values.length];
        Arrays.fill(noted, true);
        countedNodes = new boolean[model.signature().size()];
        for (int node = 0; node < countedNodes.length; node++) {
            countedNodes[node] = probes.countedNodes.get(node);
            idleAt.add(new ArrayList<>(0));
        }
        for (Counter counter : model.counters()) {
            if (!probes.live.get(counter.tally())) {
                idleAt.get(counter.pattern().anchor()).add(idle.size());
                idle.add(counter);
            } else if (weight(counter, 0) != 0) {
                ofEveryComplex.add(counter);
            }
        }
    }

    int keyOfPool(int port) {
        return values.length + probes.all.size() + port;
    }

    /** The tally is put among the {@link #changed} when it next changes. */
    void watch(int tally) {
        noted[tally] = changed.contains(tally);
    }

    /** Takes one of the changed, and goes on watching it. */
    int nextChanged() {
        int tally = changed.pop();
        noted[tally] = false;
        return tally;
    }

    void add(int tally, double change) {
        values[tally] += change;
        if (!noted[tally]) {
            noted[tally] = true;
            changed.add(tally);
        }
    }

    void addNode(int node, int label, int change) {
        add(node, change);
        if (countedNodes[node]) {
            aggregates.count(label, node, change);
        }
    }

    void moveNode(int node, int from, int to) {
        if (countedNodes[node]) {
            aggregates.count(from, node, -1);
            aggregates.count(to, node, 1);
        }
    }

    void addCounted(Probe probe, int label, int change) {
        Counter counter = Objects.requireNonNull(probe.counter());
        if (change != 0) {
            int key = counter.perComplex() == null ? counter.tally() : values.length + probe.index();
            int now = aggregates.count(label, key, change);
            add(counter.tally(), weight(counter, now) - weight(counter, now - change));
        }
    }

    /** To be called after each change to the mixture. */
    void countComplexes() {
        for (int i = 0; i < ofEveryComplex.size(); i++) {
            Counter counter = ofEveryComplex.get(i);
            add(counter.tally(), (double) weight(counter, 0) * (aggregates.complexes() - complexes));
        }
        complexes = aggregates.complexes();
    }

    /** All the tallies, from one pass over the mixture. */
    double[] complete(Matcher matcher) {
        double[] all = values.clone();
        int[][] byComplex = new int[idle.size()][];
        Arrays.setAll(byComplex, i -> new int[idle.get(i).perComplex() == null ? 0 : aggregates.labels()]);
        SiteGraph graph = matcher.graph();
        for (int instance = 0; instance < graph.end() && !idle.isEmpty(); instance = graph.after(instance)) {
            List<Integer> here = graph.label(instance) == NONE ? List.of() : idleAt.get(graph.node(instance));
            for (int i = 0; i < here.size(); i++) {
                Counter counter = idle.get(here.get(i));
                int matches = counter.at(matcher, instance);
                if (counter.perComplex() == null) {
                    all[counter.tally()] += matches;
                } else {
                    byComplex[here.get(i)][graph.label(instance)] += matches;
                }
            }
        }
        for (int i = 0; i < byComplex.length; i++) {
            for (int label = 0; label < byComplex[i].length; label++) {
                all[idle.get(i).tally()] +=
                        aggregates.instances(label) == 0 ? 0 : weight(idle.get(i), byComplex[i][label]);
            }
        }
        return all;
    }

    private static int weight(Counter counter, int matches) {
        IntUnaryOperator perComplex = counter.perComplex();
        return perComplex == null ? matches : perComplex.applyAsInt(matches);
    }
}
