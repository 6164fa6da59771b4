package org.mimcanvas.translator.analysis.experiment;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;

/**
 * A time course or, with a scan, the amounts at its end for each value of one parameter.
 *
 * @param maxSpecies of a listed network
 */
public record Experiment(Source source, Plan plan, @Nullable Scan scan, Method method, int maxSpecies) {
    public static Experiment of(Source source, Plan plan) {
        return new Experiment(source, plan, null, Method.AUTO, Limits.SPECIES);
    }

    public Experiment withScan(@Nullable Scan changed) {
        return new Experiment(source, plan, changed, method, maxSpecies);
    }

    /**
     * Once runs are under way, stopping it through {@code progress} gives what it has so far.
     *
     * @param watcher is shown the findings so far: before the first run, with no rows, and then from time to time
     */
    public Findings run(int threads, Progress progress, Consumer<Findings> watcher) {
        CompiledModel model = CompiledModel.of(source, maxSpecies);
        if (scan != null) {
            return new Sweep(this, scan, model).run(threads, progress, watcher);
        }
        Simulation simulation = Simulation.of(model, method, progress);
        watcher.accept(new Findings(
                this, simulation, Result.none(simulation.simulator().nodes())));
        Result result = Ensemble.run(
                simulation.simulator(),
                plan,
                threads,
                progress,
                soFar -> watcher.accept(new Findings(this, simulation, soFar)));
        return new Findings(this, simulation, result);
    }
}
