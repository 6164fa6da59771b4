package org.mimcanvas.translator.analysis.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Runner;
import org.mimcanvas.translator.analysis.fitting.FitResult.Estimate;
import org.mimcanvas.translator.analysis.fitting.LeastSquares.Trial;

/** Finds the values with which a map's differential equations meet the data best. The same input gives the same answer. */
public final class Fit {

    public static final int DEFAULT_STARTS = 8;

    /** Slopes are differences of runs, so runs must be more exact than usual. */
    public static final OdeSettings SOLVER = new OdeSettings(1e-8, null, false);

    /** Further starts lie within this factor of the map's own values. */
    private static final double SPREAD = Math.log(100);

    /** The search stays within this factor of them. */
    private static final double REACH = Math.log(1e9);

    /** With a larger error of its logarithm, two errors to either side are more than a factor of ten. */
    private static final double VAGUE = Math.log(10) / 2;

    /** A trial that takes this many times the work of the map's own values is given up. */
    private static final int PATIENCE = 50;

    private static final double[] LEAPS = {1e-3, 1e-2, 0.1, 1, 10, 100, 1000};

    /** Of going downhill and then leaping, from one start. */
    private static final int ROUNDS = 4;

    private final Misfit misfit;
    private final MeasuredData data;
    private final List<ModelValue> varied;
    private final int starts;
    private final Progress progress;
    private final double[] origin;
    private final LeastSquares search;

    /** Where each start has come to. */
    private final List<Trial> ends = new ArrayList<>();

    private final BitSet unconverged = new BitSet();
    private volatile String status = "starting";
    private volatile double fraction;
    private int mostReports = Integer.MAX_VALUE;

    private Fit(Misfit misfit, MeasuredData data, List<ModelValue> varied, int starts, Progress progress) {
        this.misfit = misfit;
        this.data = data;
        this.varied = varied;
        this.starts = starts;
        this.progress = progress;
        origin = varied.stream().mapToDouble(Fit::logarithm).toArray();
        search = new LeastSquares(
                this::residuals,
                Arrays.stream(origin).map(x -> x - REACH).toArray(),
                Arrays.stream(origin).map(x -> x + REACH).toArray());
    }

    /**
     * Stopping it through {@code progress} gives the best values so far.
     *
     * @param request has the map, the tolerances, and the experiment of the rows that name none
     * @param varied each with the value to start from
     * @throws InputException or {@link LimitException} if the map cannot be run as it is
     */
    public static FitResult run(
            Runner runner,
            RunRequest request,
            MeasuredData data,
            List<ModelValue> varied,
            int starts,
            Progress progress) {
        if (varied.stream().map(ModelValue::key).distinct().count() < varied.size()) {
            throw new InputException("One value is named twice among those to vary.");
        }
        return new Fit(new Misfit(runner, request, data, varied), data, varied, starts, progress).run();
    }

    private static double logarithm(ModelValue value) {
        if (!(value.value() > 0)) {
            throw new InputException("The " + (value.field().isEmpty() ? "parameter " : "") + value.label()
                    + (Double.isNaN(value.value())
                            ? " is a formula of amounts or of the time. Vary the parameters in it."
                            : " is " + Decimals.format(value.value())
                                    + ", and a fit varies a value by factors. Give it a first guess above 0."));
        }
        return Math.log(value.value());
    }

    private FitResult run() {
        AtomicInteger reports = new AtomicInteger();
        misfit.at(exponentials(origin), (done, text) -> {
            reports.incrementAndGet();
            progress.report(0, text);
        });
        mostReports = PATIENCE * (reports.get() + 10);
        try {
            double[][] points = startingPoints();
            for (int start = 0; start < starts; start++) {
                fraction = (double) start / starts;
                descend(points[start]);
            }
            return conclusion();
        } catch (CancellationException stopped) {
            if (ends.isEmpty()) {
                throw stopped;
            }
            Trial best = Collections.min(ends, Comparator.comparingDouble(Trial::cost));
            List<Estimate> estimates = IntStream.range(0, origin.length)
                    .mapToObj(i -> estimate(best, i, null))
                    .toList();
            return result(best, estimates, false, List.of("The fit was stopped. These are the best values so far."));
        }
    }

    /** The map's own values, then a Latin hypercube around them. */
    private double[][] startingPoints() {
        double[][] points = new double[starts][origin.length];
        points[0] = origin;
        Random chance = new Random(1);
        for (int i = 0; i < origin.length; i++) {
            List<Integer> strata =
                    new ArrayList<>(IntStream.range(0, starts - 1).boxed().toList());
            Collections.shuffle(strata, chance);
            for (int start = 1; start < starts; start++) {
                double share = (strata.get(start - 1) + chance.nextDouble()) / (starts - 1);
                points[start][i] = origin[i] + SPREAD * (2 * share - 1);
            }
        }
        return points;
    }

    private void descend(double[] start) {
        int index = ends.size();
        Trial next = search.attempt(start);
        for (int round = 0; next != null && round < ROUNDS; round++) {
            reach(index, next);
            unconverged.set(index, !search.minimise(next, better -> reach(index, better)));
            next = leap(ends.get(index));
        }
    }

    private void reach(int index, Trial trial) {
        if (index == ends.size()) {
            ends.add(trial);
        }
        ends.set(index, trial);
        double least = ends.stream().mapToDouble(Trial::cost).min().orElseThrow();
        status = "Start " + (index + 1) + " of " + starts + ", cost " + Decimals.brief(least);
    }

    /**
     * A rate that is too fast or too slow to show in the data has no slope to follow back. So each value alone is tried at
     * other orders of magnitude. Null if none of those is clearly better.
     */
    private @Nullable Trial leap(Trial from) {
        return IntStream.range(0, origin.length * LEAPS.length)
                .parallel()
                .mapToObj(k ->
                        attempt(from, k / LEAPS.length, origin[k / LEAPS.length] + Math.log(LEAPS[k % LEAPS.length])))
                .filter(Objects::nonNull)
                .filter(trial -> trial.cost() < 0.99 * from.cost())
                .min(Comparator.comparingDouble(Trial::cost))
                .orElse(null);
    }

    private @Nullable Trial attempt(Trial from, int index, double logarithm) {
        double[] moved = from.logarithms().clone();
        moved[index] = logarithm;
        return search.attempt(moved);
    }

    private double @Nullable [] residuals(double[] logarithms) {
        progress.report(fraction, status);
        AtomicInteger reports = new AtomicInteger();
        try {
            return misfit.at(exponentials(logarithms), (done, text) -> {
                progress.report(fraction, status);
                if (reports.incrementAndGet() > mostReports) {
                    throw new LimitException("Too slow.");
                }
            });
        } catch (InputException | LimitException unfit) {
            return null;
        }
    }

    private static double[] exponentials(double[] logarithms) {
        return Arrays.stream(logarithms).map(Math::exp).toArray();
    }

    private FitResult conclusion() {
        double least = ends.stream()
                .mapToDouble(Trial::cost)
                .min()
                .orElseThrow(() ->
                        new InputException("The map's curves are too far from the data to be compared with them."));
        double rounding = data.observations().stream()
                .mapToDouble(one -> Math.pow(1e-6 * one.value() * one.weight(), 2))
                .sum();
        double alike = least * (1 + 1e-5) + rounding;
        int chosen = IntStream.range(0, ends.size())
                .filter(i -> ends.get(i).cost() <= alike)
                .findFirst()
                .orElseThrow();
        Trial best = withIdleValuesRestored(ends.get(chosen), alike);
        StandardErrors errors = new StandardErrors(data.observations(), best.residuals(), search.jacobian(best, true));
        double asGood = least + rounding + 4 * errors.costOfChance();
        List<String> notes = new ArrayList<>();
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < origin.length; i++) {
            String doubt = doubt(i, best, errors, asGood);
            if (doubt != null) {
                notes.add("The data do not fix " + varied.get(i).key() + ": " + doubt);
            }
            estimates.add(estimate(best, i, doubt == null ? errors.ofLogarithm(i) : null));
        }
        if (unconverged.get(chosen)) {
            notes.add("The search was still improving after " + LeastSquares.MOST_ITERATIONS
                    + " steps. Fit again from these values.");
        }
        if (errors.widening() > 1) {
            notes.add(
                    "The curves miss the data by " + Decimals.format(Rounding.to(2, errors.widening()))
                            + " times what the table's sd allows. The errors were widened by as much, but the map may lack something.");
        }
        return result(best, estimates, true, notes);
    }

    /** A value that does not matter stays as the map has it. */
    private Trial withIdleValuesRestored(Trial best, double cost) {
        Trial kept = best;
        for (int i = 0; i < origin.length; i++) {
            Trial restored = attempt(kept, i, origin[i]);
            kept = restored != null && restored.cost() <= cost ? restored : kept;
        }
        return kept;
    }

    /** Why the data do not fix a value; null if they do. */
    private @Nullable String doubt(int i, Trial best, StandardErrors errors, double asGood) {
        double error = errors.ofLogarithm(i);
        if (errors.isFlat(i)) {
            return "it can change, alone or together with others, while the curves stay the same.";
        }
        if (Double.isInfinite(error)) {
            return "there are too few measurements to tell how far they scatter. Add some, or give their sd.";
        }
        if (!(error <= VAGUE) || Math.abs(best.logarithms()[i] - origin[i]) >= REACH * (1 - 1e-9)) {
            return "it could be ten times larger or smaller.";
        }
        return ends.stream()
                .filter(other -> other.cost() <= asGood
                        && Math.abs(other.logarithms()[i] - best.logarithms()[i]) > 5 * error + 0.01)
                .map(other -> Decimals.brief(Math.exp(other.logarithms()[i])) + " fits about as well.")
                .findFirst()
                .orElse(null);
    }

    private Estimate estimate(Trial trial, int i, @Nullable Double errorOfLogarithm) {
        double value = Rounding.to(7, Math.exp(trial.logarithms()[i]));
        return new Estimate(
                varied.get(i), value, errorOfLogarithm == null ? null : Rounding.to(3, value * errorOfLogarithm));
    }

    private FitResult result(Trial best, List<Estimate> estimates, boolean finished, List<String> notes) {
        return new FitResult(estimates, best.cost(), data.observations().size(), finished, notes);
    }
}
