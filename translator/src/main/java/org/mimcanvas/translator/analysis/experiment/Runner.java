package org.mimcanvas.translator.analysis.experiment;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.model.simulation.ode.OdeSimulator;
import org.mimcanvas.translator.NetworkCache;
import org.mimcanvas.translator.analysis.schedule.Schedule;

/**
 * Carries out requests. It keeps each network and the shape of its equations, so a request that differs from an earlier one
 * only in its values needs no new expansion. Threads may share it.
 */
public final class Runner {

    final NetworkCache networks = new NetworkCache();
    final OdeSimulator equations = new OdeSimulator();
    final Schedule schedule;
    final int maxSpecies;

    public Runner(int maxSpecies) {
        this(maxSpecies, true);
    }

    private Runner(int maxSpecies, boolean withRemedy) {
        this.maxSpecies = maxSpecies;
        schedule = new Schedule(networks, maxSpecies, withRemedy);
    }

    /** It refuses a map that is too large without saying which complex size would fit, which can take far longer to find. */
    public static Runner withoutRemedy(int maxSpecies) {
        return new Runner(maxSpecies, false);
    }

    /**
     * Once runs are under way, stopping it through {@code progress} gives what it has so far.
     *
     * @param watcher is shown the report so far: before the first run, with no rows, and then from time to time
     */
    public RunReport run(RunRequest request, int threads, Progress progress, Consumer<RunReport> watcher) {
        Scan scan = request.scan();
        if (scan != null) {
            return new Sweep(this, request, scan).run(threads, progress, watcher);
        }
        Simulation simulation = new Preparation(this, request, progress).simulation();
        watcher.accept(new RunReport(request, simulation, Result.none(simulation.readings())));
        Result result = simulation
                .engine()
                .run(
                        request.plan(),
                        threads,
                        progress,
                        soFar -> watcher.accept(new RunReport(request, simulation, soFar)));
        return new RunReport(request, simulation, result);
    }

    /** The differential equations' solution at any ascending times, the last of which is the plan's end. */
    public Result solve(RunRequest request, double[] times, Progress progress) {
        return new Preparation(this, request, progress).solve(times);
    }

    /** The ids of the counts of patterns, then of the formulas. */
    public static List<String> observables(Diagram diagram) {
        return Stream.concat(
                        diagram.details().counts().stream().map(PatternCount::id),
                        diagram.kinetics().observables().stream().map(Definition::id))
                .toList();
    }
}
