package org.mimcanvas.model.simulation.ensemble;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.model.simulation.stochastic.Simulator;

/** One thread's present run, and its amounts at each time so far. Other threads may read how far it has come. */
final class Recording {
    private final Simulator simulator;
    private final Plan plan;
    private final double[] times;
    private final int width;
    final long[] amounts;
    volatile int rows;
    volatile long events;
    volatile boolean truncated;
    /** The time at which the run came to a dead state, or -1. */
    double death;

    @Nullable
    String limit;

    Recording(Simulator simulator, Plan plan, double[] times) {
        this.simulator = simulator;
        this.plan = plan;
        this.times = times;
        width = simulator.nodes().size();
        amounts = new long[times.length * width];
    }

    /** Says whether the run came to its end or to a limit, and was not stopped. */
    boolean record(long number, BooleanSupplier stopped) {
        death = -1;
        limit = null;
        Run run = simulator.start(new Chance(plan.seed(), number));
        try {
            for (int row = 0; row < times.length; row++) {
                while (!run.hasReached(times[row])) {
                    if (stopped.getAsBoolean()) {
                        return false;
                    }
                    advance(run, times[row]);
                }
                for (int node = 0; node < width; node++) {
                    amounts[row * width + node] = run.amount(node);
                }
                rows = row + 1;
            }
            death = run.isDead() ? run.timeOfLastEvent() : -1;
        } catch (LimitException e) {
            limit = "Run " + number + " ended at time " + Rounding.brief(run.timeOfLastEvent()) + ". " + e.getMessage();
        } finally {
            events = run.events();
            truncated = run.truncated();
        }
        return true;
    }

    void clear() {
        rows = 0;
        events = 0;
    }

    private void advance(Run run, double time) {
        if (run.events() == plan.maxEvents()) {
            throw new LimitException(String.format(
                    Locale.ROOT, "It reached the limit of %,d events. --max-events raises it.", plan.maxEvents()));
        }
        run.advance(time, plan.maxEvents() - run.events());
        events = run.events();
    }
}
