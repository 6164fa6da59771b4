package org.mimcanvas.model.simulation.ensemble;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.rules.Tally;

/** The runs of an ensemble that have ended, added up in such a way that their order leaves no trace. */
final class Totals {
    private final List<Tally> nodes;
    private final double[] times;
    private final Moments moments;
    private int rows;
    private int runs;
    private long events;
    private int deadRuns;
    private double lastDeath;
    private boolean truncated;
    private @Nullable String limit;
    private long limitedRun;

    Totals(List<Tally> nodes, double[] times) {
        this.nodes = nodes;
        this.times = times;
        moments = new Moments(times.length * nodes.size());
        rows = times.length;
    }

    int runs() {
        return runs;
    }

    long events() {
        return events;
    }

    /** A run that met a limit cuts the result short for all, since a mean over the others would be biased. */
    void add(long number, Recording run) {
        moments.add(run.amounts, run.rows * nodes.size());
        if (run.limit != null && (run.rows < rows || (run.rows == rows && number < limitedRun))) {
            rows = run.rows;
            limit = run.limit;
            limitedRun = number;
        }
        runs++;
        events += run.events;
        truncated |= run.truncated;
        if (run.death >= 0) {
            deadRuns++;
            lastDeath = Math.max(lastDeath, run.death);
        }
    }

    Result result(int plannedRuns) {
        double[] means = new double[rows * nodes.size()];
        double[] deviations = new double[means.length];
        Arrays.setAll(means, cell -> moments.mean(cell, runs));
        Arrays.setAll(deviations, cell -> moments.deviation(cell, runs));
        Curves curves = new Curves(nodes, Arrays.copyOf(times, rows), means, deviations);
        return new Result(
                curves, runs, events, deadRuns, lastDeath, truncated, runs == plannedRuns && limit == null, limit);
    }

    /** What one run has so far. */
    Result partial(Recording run) {
        int reached = run.rows;
        double[] means = new double[reached * nodes.size()];
        Arrays.setAll(means, cell -> (double) run.amounts[cell]);
        Curves curves = new Curves(nodes, Arrays.copyOf(times, reached), means, new double[means.length]);
        return new Result(curves, 1, run.events, 0, 0, run.truncated, false, null);
    }
}
