package org.mimcanvas.model.simulation.ensemble;

import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;

/** One thread's present run, and its amounts at each time so far. Other threads may read how far it has come. */
final class Recording {
    private final List<StochasticStage> stages;
    private final Plan plan;
    private final double[] times;
    private long earlierEvents;
    final long[] amounts;
    final double[] observed;
    volatile int rows;
    volatile long events;
    volatile boolean truncated;
    /** The time at which the run came to a dead state, or -1. */
    double death;

    @Nullable
    String limit;

    Recording(List<StochasticStage> stages, Plan plan, double[] times) {
        this.stages = stages;
        this.plan = plan;
        this.times = times;
        Readings readings = stages.get(0).readings();
        amounts = new long[times.length * readings.nodes().size()];
        observed = new double[times.length * readings.observables().size()];
    }

    /** Says whether the run came to its end or to a limit, and was not stopped. */
    boolean record(long number, BooleanSupplier stopped) {
        death = -1;
        limit = null;
        truncated = false;
        Chance chance = new Chance(plan.seed(), number);
        Run run = null;
        for (int i = 0; i < stages.size(); i++) {
            run = stages.get(i).starter().start(chance, run);
            earlierEvents = events;
            try {
                if (!record(stages.get(i), i == stages.size() - 1, run, stopped)) {
                    return false;
                }
                death = run.isDead() ? run.timeOfLastEvent() : -1;
            } catch (LimitException e) {
                death = -1;
                limit = "Run " + number + " ended at time " + Decimals.brief(run.timeOfLastEvent()) + ". "
                        + e.getMessage();
                return true;
            } finally {
                events = earlierEvents + run.events();
                truncated = truncated || run.truncated();
            }
        }
        return true;
    }

    private boolean record(StochasticStage stage, boolean last, Run run, BooleanSupplier stopped) {
        Readings readings = stage.readings();
        int width = readings.nodes().size();
        for (int row = rows; stage.shown() && row < times.length && (last || times[row] < stage.to()); row++) {
            if (!reach(run, times[row], stopped)) {
                return false;
            }
            for (int node = 0; node < width; node++) {
                amounts[row * width + node] = run.amount(node);
            }
            if (observed.length > 0) {
                readings.observe(
                        times[row],
                        tally -> run.tally(tally) / readings.moleculesPerUnit(),
                        observed,
                        row * readings.observables().size());
            }
            rows = row + 1;
        }
        return reach(run, stage.to(), stopped);
    }

    void clear() {
        rows = 0;
        events = 0;
    }

    private boolean reach(Run run, double time, BooleanSupplier stopped) {
        while (!run.hasReached(time)) {
            if (stopped.getAsBoolean()) {
                return false;
            }
            long left = plan.maxEvents() - earlierEvents - run.events();
            if (left == 0) {
                throw new LimitException(String.format(
                        Locale.ROOT, "It reached the limit of %,d events. --max-events raises it.", plan.maxEvents()));
            }
            run.advance(time, left);
            events = earlierEvents + run.events();
        }
        return true;
    }
}
