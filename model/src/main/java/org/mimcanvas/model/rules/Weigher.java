package org.mimcanvas.model.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;

/** Counts what one complex adds to each tally. Threads may share it. */
public final class Weigher {

    private final Map<Integer, List<Counter>> byAnchor = new HashMap<>();
    /** Those to which even a complex without a match may add. */
    private final List<Counter> ofComplexes = new ArrayList<>();

    private final Matcher matcher;
    private final @Nullable Ports ports;
    private final Ints members = new Ints();
    private final Ints counted = new Ints();

    public Weigher(RuleModel model) {
        matcher = new Matcher(new SiteGraph(model.signature()));
        ports = model.laws().substrates().isEmpty() ? null : new Ports(model);
        for (Counter counter : model.counters()) {
            if (counter.perComplex() != null) {
                ofComplexes.add(counter);
            } else {
                byAnchor.computeIfAbsent(counter.pattern().anchor(), unused -> new ArrayList<>())
                        .add(counter);
            }
        }
    }

    public synchronized Weights weights(Complex complex) {
        counted.clear();
        for (int i = 0; i < complex.size(); i++) {
            counted.add(complex.node(i));
        }
        if (!byAnchor.isEmpty() || !ofComplexes.isEmpty()) {
            matcher.graph().load(complex);
            matcher.graph().members(matcher.graph().loaded(0), members);
            matcher.within(members);
            addCounters();
        }
        for (Ports.Match match : ports == null ? List.<Ports.Match>of() : ports.matches(complex)) {
            if (!match.port().isBarred()) {
                match.port().end().substrates().forEach(counted::add);
            }
        }
        return Weights.counting(counted.toArray());
    }

    private void addCounters() {
        int[] instances = members.toArray();
        SiteGraph graph = matcher.graph();
        for (int instance : instances) {
            for (Counter counter : byAnchor.getOrDefault(graph.node(instance), List.of())) {
                add(counter, counter.at(matcher, instance));
            }
        }
        for (Counter counter : ofComplexes) {
            int matches = Arrays.stream(instances)
                    .filter(instance ->
                            graph.node(instance) == counter.pattern().anchor())
                    .map(instance -> counter.at(matcher, instance))
                    .sum();
            IntUnaryOperator perComplex = counter.perComplex();
            add(counter, perComplex == null ? matches : perComplex.applyAsInt(matches));
        }
    }

    private void add(Counter counter, int weight) {
        for (int i = 0; i < weight; i++) {
            counted.add(counter.tally());
        }
    }
}
