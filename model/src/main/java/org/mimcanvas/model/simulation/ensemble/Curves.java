package org.mimcanvas.model.simulation.ensemble;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mimcanvas.model.rules.Tally;

/**
 * Means and standard deviations, against time or against a scanned value. There is a column for each node, and after
 * those one for each observable. Immutable.
 */
public final class Curves {

    private final List<Tally> nodes;
    private final List<String> observables;
    private final double[] xs;
    private final double[] means;
    private final double[] deviations;

    /** The arrays are not copied. The last two hold one row after another, each with a cell for every column. */
    public Curves(List<Tally> nodes, List<String> observables, double[] xs, double[] means, double[] deviations) {
        this.nodes = nodes;
        this.observables = observables;
        this.xs = xs;
        this.means = means;
        this.deviations = deviations;
    }

    /** The first rows of a table without spread. */
    public static Curves of(Readings readings, double[] xs, double[] values, int rows) {
        int cells = rows * (readings.nodes().size() + readings.observables().size());
        return new Curves(
                readings.nodes(),
                readings.observables(),
                Arrays.copyOf(xs, rows),
                Arrays.copyOf(values, cells),
                new double[cells]);
    }

    public List<Tally> nodes() {
        return nodes;
    }

    /** Their ids. */
    public List<String> observables() {
        return observables;
    }

    public int columns() {
        return nodes.size() + observables.size();
    }

    public boolean isObservable(int column) {
        return column >= nodes.size();
    }

    public String id(int column) {
        return isObservable(column)
                ? observables.get(column - nodes.size())
                : nodes.get(column).node();
    }

    public String name(int column) {
        return isObservable(column) ? id(column) : nodes.get(column).name();
    }

    /** Of each column. */
    public List<String> ids() {
        return IntStream.range(0, columns()).mapToObj(this::id).toList();
    }

    /** The column of each id, or -1 where there is none. */
    public int[] columnsOf(List<String> ids) {
        Map<String, Integer> columns = new HashMap<>();
        IntStream.range(0, columns()).forEach(column -> columns.putIfAbsent(id(column), column));
        return ids.stream().mapToInt(id -> columns.getOrDefault(id, -1)).toArray();
    }

    public int rows() {
        return xs.length;
    }

    /** The time, or the scanned value. */
    public double x(int row) {
        return xs[row];
    }

    /** NaN where an observable is undefined. */
    public double mean(int row, int column) {
        return means[row * columns() + column];
    }

    public double deviation(int row, int column) {
        return deviations[row * columns() + column];
    }
}
