package org.mimcanvas.model.simulation.ensemble;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The runs of an ensemble that have ended, added up in such a way that their order leaves no trace. */
final class Totals {
    private final Readings readings;
    private final int nodes;
    private final int observables;
    private final double[] times;
    private final Moments moments;
    private final RealMoments observed;
    private int rows;
    private int runs;
    private long events;
    private int deadRuns;
    private double lastDeath;
    private boolean truncated;
    private @Nullable String limit;
    private long limitedRun;

    Totals(Readings readings, double[] times, long firstRun) {
        this.readings = readings;
        nodes = readings.nodes().size();
        observables = readings.observables().size();
        this.times = times;
        moments = new Moments(times.length * nodes);
        observed = new RealMoments(times.length * observables, firstRun);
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
        moments.add(run.amounts, run.rows * nodes);
        observed.add(number, run.observed);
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
        RealMoments real = observed.soFar();
        Curves curves = new Curves(
                readings.nodes(),
                readings.observables(),
                Arrays.copyOf(times, rows),
                table(rows, cell -> moments.mean(cell, runs), real::mean),
                table(rows, cell -> moments.deviation(cell, runs), real::deviation));
        return new Result(
                curves, runs, events, deadRuns, lastDeath, truncated, runs == plannedRuns && limit == null, limit);
    }

    /** What one run has so far. */
    Result partial(Recording run) {
        int reached = run.rows;
        double[] values = table(reached, cell -> (double) run.amounts[cell], cell -> run.observed[cell]);
        return new Result(Curves.of(readings, times, values, reached), 1, run.events, 0, 0, run.truncated, false, null);
    }

    /** Sets the nodes' molecules, in the model's units, beside the observables. */
    private double[] table(int height, IntToDoubleFunction molecules, IntToDoubleFunction observable) {
        int width = nodes + observables;
        double[] table = new double[height * width];
        Arrays.setAll(table, cell -> {
            int row = cell / width;
            int column = cell % width;
            return column < nodes
                    ? molecules.applyAsDouble(row * nodes + column) / readings.moleculesPerUnit()
                    : observable.applyAsDouble(row * observables + column - nodes);
        });
        return table;
    }
}
