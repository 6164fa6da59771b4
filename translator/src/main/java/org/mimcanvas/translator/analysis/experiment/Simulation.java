package org.mimcanvas.translator.analysis.experiment;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ensemble.Readings;
import org.mimcanvas.model.simulation.ensemble.Result;

/**
 * A model that is ready to run, and what is to be said with its results.
 *
 * @param method the one that was chosen, so never {@link Method#AUTO}
 * @param notes what the user should know of how the model was read
 * @param truncation to be said if a result is truncated
 */
record Simulation(Engine engine, Readings readings, Method method, List<String> notes, List<String> truncation) {

    /** Runs it. */
    @FunctionalInterface
    interface Engine {
        Result run(Plan plan, int threads, Progress progress, @Nullable Consumer<Result> watcher);
    }
}
