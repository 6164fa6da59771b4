package org.mimcanvas.api;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.ensemble.Curves;

/** The amounts of a model's nodes over time, as the mean and the standard deviation of its runs. */
public final class Amounts {
    private final Curves curves;
    private final List<String> nodes;

    Amounts(Curves curves) {
        this.curves = curves;
        nodes = curves.nodes().stream().map(Tally::node).toList();
    }

    /** The ids of a diagram's nodes, or the names of a term's species. */
    public List<String> nodes() {
        return nodes;
    }

    /** The ids of the observables, which {@link #mean} and {@link #sd} take as they do a node's. */
    public List<String> observables() {
        return curves.observables();
    }

    public double[] times() {
        return column(curves::x);
    }

    /** One value for each of the {@link #times}. */
    public double[] mean(String node) {
        int index = indexOf(node);
        return column(row -> curves.mean(row, index));
    }

    /** With n − 1 in the denominator, and 0 for one run. */
    public double[] sd(String node) {
        int index = indexOf(node);
        return column(row -> curves.deviation(row, index));
    }

    private double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, curves.rows()).mapToDouble(value).toArray();
    }

    private int indexOf(String node) {
        int index = curves.ids().indexOf(node);
        if (index < 0) {
            throw new IllegalArgumentException("There is no node or observable " + node + ".");
        }
        return index;
    }
}
