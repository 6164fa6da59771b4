package org.mimcanvas.app.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.translator.analysis.experiment.RunReport;

/** Chooses what to plot, and remembers each one's colour, so that a node keeps it from run to run. */
public final class Pens {

    /** As many as a reader can tell apart at a glance. */
    private static final int USUAL_COUNT = 8;

    private final Map<String, Integer> given = new HashMap<>();

    /** The observables if there are any, and otherwise the nodes; of those, the ones that change most. */
    public static List<String> liveliest(List<RunReport> reports) {
        Curves first = reports.get(0).curves();
        List<String> ids = first.observables().isEmpty() ? first.ids() : first.observables();
        List<DoubleSummaryStatistics> ranges =
                ids.stream().map(id -> new DoubleSummaryStatistics()).toList();
        // Stochastic runs round their amounts, which is no change.
        for (RunReport report : reports.stream()
                .filter(one -> one.method() == reports.get(0).method())
                .toList()) {
            Curves curves = report.curves();
            int[] columns = curves.columnsOf(ids);
            for (int i = 0; i < columns.length; i++) {
                for (int row = 0; row < curves.rows() && columns[i] >= 0; row++) {
                    if (!Double.isNaN(curves.mean(row, columns[i]))) {
                        ranges.get(i).accept(curves.mean(row, columns[i]));
                    }
                }
            }
        }
        double[] changes = ranges.stream().mapToDouble(Pens::change).toArray();
        boolean flat = Arrays.stream(changes).allMatch(change -> change == 0);
        return IntStream.range(0, ids.size())
                .filter(i -> flat || changes[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -changes[i]))
                .limit(USUAL_COUNT)
                .sorted()
                .map(ids::get)
                .toList();
    }

    /** A total that only rounding moves has none. */
    private static double change(DoubleSummaryStatistics values) {
        double range = values.getMax() - values.getMin();
        return range > 1e-7 * Math.abs(values.getMax()) ? range : 0;
    }

    /**
     * Those of the ids that the curves have, in the curves' order. One that is new gets the colour of its place among
     * the nodes or the observables if that is free, so that separate commands mostly agree too.
     */
    public List<Series> series(Curves curves, Collection<String> ids) {
        Set<String> wanted = new HashSet<>(ids);
        int[] columns = IntStream.range(0, curves.columns())
                .filter(column -> wanted.contains(curves.id(column)))
                .toArray();
        BitSet shown = new BitSet();
        Map<Integer, Series> series = new TreeMap<>();
        for (int column : columns) {
            Integer pen = given.get(curves.id(column));
            while (pen != null && shown.get(pen)) {
                pen += Series.COLOURS;
            }
            if (pen != null) {
                shown.set(pen);
                series.put(column, new Series(curves.id(column), pen));
            }
        }
        for (int column : columns) {
            if (!series.containsKey(column)) {
                int place =
                        (curves.isObservable(column) ? column - curves.nodes().size() : column) % Series.COLOURS;
                int pen = shown.get(place) ? shown.nextClearBit(0) : place;
                shown.set(pen);
                given.put(curves.id(column), pen);
                series.put(column, new Series(curves.id(column), pen));
            }
        }
        return List.copyOf(series.values());
    }
}
