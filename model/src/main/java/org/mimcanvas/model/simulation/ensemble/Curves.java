package org.mimcanvas.model.simulation.ensemble;

import java.util.List;
import org.mimcanvas.model.rules.Tally;

/** The mean and the standard deviation of each node's amount, against time or against a scanned value. Immutable. */
public final class Curves {
    private final List<Tally> nodes;
    private final double[] xs;
    private final double[] means;
    private final double[] deviations;

    /** The arrays are not copied. The last two hold one row after another, each with a cell for every node. */
    public Curves(List<Tally> nodes, double[] xs, double[] means, double[] deviations) {
        this.nodes = nodes;
        this.xs = xs;
        this.means = means;
        this.deviations = deviations;
    }

    public List<Tally> nodes() {
        return nodes;
    }

    public int rows() {
        return xs.length;
    }

    /** The time, or the scanned value. */
    public double x(int row) {
        return xs[row];
    }

    public double mean(int row, int node) {
        return means[row * nodes.size() + node];
    }

    public double deviation(int row, int node) {
        return deviations[row * nodes.size() + node];
    }
}
