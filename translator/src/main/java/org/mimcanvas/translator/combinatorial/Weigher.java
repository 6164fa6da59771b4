package org.mimcanvas.translator.combinatorial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.network.Condition;
import org.mimcanvas.model.network.Weights;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.core.Laws;
import org.mimcanvas.translator.core.Source;

/** Counts what one complex adds to each tally. It keeps no state, so threads may share it. */
final class Weigher {
    private final Core core;
    private final List<Source> combinations;
    private final List<Laws.Filter> filters;

    Weigher(Core core, Laws laws) {
        this.core = core;
        this.combinations =
                core.sources().subList(core.nodes().size(), core.sources().size());
        this.filters = laws.filters();
    }

    Weights weights(Complex complex) {
        int[] nodes = new int[complex.size()];
        Arrays.setAll(nodes, complex::node);
        if (combinations.isEmpty() && filters.isEmpty()) {
            return Weights.counting(nodes);
        }
        IntStream.Builder counted = IntStream.builder();
        Arrays.stream(nodes).forEach(counted);
        Instances instances = new Instances(core, complex);
        for (Source combination : combinations) {
            instances
                    .of(combination)
                    .forEach(unused -> counted.add(combination.tally().index()));
        }
        for (Laws.Filter filter : filters) {
            LocalJudge judge = new LocalJudge(
                    instances,
                    literal -> filter.assumed().contains(literal) == literal.positive()
                            ? Condition.always()
                            : Condition.never());
            for (int[] instance : instances.of(filter.source())) {
                if (judge.allowed(filter.governors(), instance, true).isAlways()) {
                    counted.add(filter.tally());
                }
            }
        }
        return Weights.counting(counted.build().toArray());
    }
}
