package org.mimcanvas.translator.analysis.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.model.simulation.ensemble.Readings;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.model.simulation.ensemble.Stage;
import org.mimcanvas.model.simulation.ensemble.StochasticStage;
import org.mimcanvas.model.simulation.ode.OdeSimulator;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.CompiledTerm;
import org.mimcanvas.translator.NetworkCache;
import org.mimcanvas.translator.Source;

/**
 * Carries out requests. It keeps each network and the shape of its equations, so a request that differs from an earlier one
 * only in its values needs no new expansion. Threads may share it.
 */
public final class Runner {

    private final NetworkCache networks = new NetworkCache();
    private final OdeSimulator equations = new OdeSimulator();
    private final int maxSpecies;

    public Runner(int maxSpecies) {
        this.maxSpecies = maxSpecies;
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
        Simulation simulation = prepare(request, progress);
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
        CompiledModel model = compile(request.source());
        return equations.run(odeStages(request, model, progress), observables(model), times, request.ode(), progress);
    }

    Simulation prepare(RunRequest request, Progress progress) {
        CompiledModel model = compile(request.source());
        CompiledModel listing = model instanceof CompiledDiagram drawn ? networks.listing(drawn) : model;
        List<String> notes =
                new ArrayList<>(request.method() == Method.ODE ? model.notesWithoutRounding() : model.notes());
        if (model instanceof CompiledTerm) {
            notes.add(CompiledTerm.RATES_NOTE);
        }
        if (!request.method().lists(listing, progress)) {
            return networkFree(request, model, notes);
        }
        boolean ode = request.method() == Method.ODE;
        List<Stage> stages = ode ? odeStages(request, model, progress) : stages(request, model, progress);
        List<String> observables = observables(model);
        Readings readings = Readings.of(stages.get(stages.size() - 1).network(), observables);
        List<String> truncation =
                listing.truncation().stream().map(Problem::message).toList();
        if (ode) {
            Simulation.Engine engine = (plan, threads, watched, watcher) -> {
                readings.requireRoomFor(plan.points() + 1L);
                return equations.run(stages, observables, plan.times(), request.ode(), watched);
            };
            return new Simulation(engine, readings, Method.ODE, notes, truncation);
        }
        List<StochasticStage> listed = stages.stream()
                .map(stage -> StochasticStage.listed(stage, observables, progress))
                .toList();
        return new Simulation(ensemble(listed), readings, Method.LISTED, notes, truncation);
    }

    private CompiledModel compile(Source source) {
        return CompiledModel.of(source, maxSpecies);
    }

    private List<Stage> odeStages(RunRequest request, CompiledModel model, Progress progress) {
        try {
            return stages(request, model, progress);
        } catch (LimitException tooLarge) {
            throw new NeedsNetworkException(tooLarge);
        }
    }

    private List<Stage> stages(RunRequest request, CompiledModel model, Progress progress) {
        Network network =
                model instanceof CompiledDiagram drawn ? networks.network(drawn, progress) : model.network(progress);
        return List.of(Stage.of(network, request.plan().until()));
    }

    private static Simulation networkFree(RunRequest request, CompiledModel model, List<String> notes) {
        Simulator free = model.networkFreeSimulator();
        Readings readings = Readings.of(free.nodes());
        List<String> truncation = List.of();
        if (model instanceof CompiledDiagram drawn) {
            readings = Readings.of(drawn.onDemand().system(), observables(model));
            truncation = List.of(String.format(
                    Locale.ROOT,
                    "The network is truncated: a run met a bond that would have made a complex of more than %,d molecules"
                            + " (maxComplexSize).",
                    drawn.diagram().settings().maxComplexSize()));
        } else if (free.nodes().size() == CompiledTerm.MAX_UNLISTED_NODES) {
            notes.add("The term has very many species. All take part, but only the first "
                    + CompiledTerm.MAX_UNLISTED_NODES + " are reported.");
        }
        StochasticStage whole =
                StochasticStage.of(free, readings, request.plan().until());
        return new Simulation(ensemble(List.of(whole)), readings, Method.FREE, notes, truncation);
    }

    private static Simulation.Engine ensemble(List<StochasticStage> stages) {
        return (plan, threads, progress, watcher) -> Ensemble.run(stages, plan, threads, progress, watcher);
    }

    /** The counts of patterns, then the formulas. */
    public static List<String> observables(Diagram diagram) {
        return Stream.concat(
                        diagram.details().counts().stream().map(PatternCount::id),
                        diagram.kinetics().observables().stream().map(Definition::id))
                .toList();
    }

    private static List<String> observables(CompiledModel model) {
        return model instanceof CompiledDiagram drawn ? observables(drawn.diagram()) : List.of();
    }
}
