package org.mimcanvas.translator.analysis.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.model.simulation.ensemble.Readings;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.model.simulation.ensemble.Stage;
import org.mimcanvas.model.simulation.ensemble.StochasticStage;
import org.mimcanvas.model.simulation.networkfree.NetworkFreeRun;
import org.mimcanvas.model.simulation.networkfree.NetworkFreeSimulator;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.CompiledTerm;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.schedule.Period;
import org.mimcanvas.translator.analysis.schedule.Schedule;

/** Makes one request ready to run: its model, the periods between its changes, and the method's own stages for them. */
final class Preparation {

    /** A stochastic run settles for as long as the differential equations take to come this near. */
    private static final OdeSettings ROUGHLY_STEADY = new OdeSettings(1e-3, null, true);

    private final Runner runner;
    private final RunRequest request;
    private final Progress progress;

    /** Null for a term, which has no periods either. */
    private final @Nullable Diagram map;

    private final List<Period> periods;

    /** As the run starts. */
    private final CompiledModel model;

    private final List<String> observables;
    private final List<String> notes = new ArrayList<>();

    Preparation(Runner runner, RunRequest request, Progress progress) {
        this.runner = runner;
        this.request = request;
        this.progress = progress;
        CompiledModel whole = CompiledModel.of(request.source(), runner.maxSpecies);
        if (request.source() instanceof Source.OfDiagram drawn) {
            map = drawn.diagram();
            double end = request.ode().steady()
                    ? Double.POSITIVE_INFINITY
                    : request.plan().until();
            periods = Period.of(map, request.experiment(), request.plan().start(), end);
            model = request.experiment().equals(RunRequest.NO_EXPERIMENT)
                    ? whole
                    : runner.schedule.compile(map, periods.get(0));
            observables = Runner.observables(map);
        } else {
            map = null;
            periods = List.of();
            model = whole;
            observables = List.of();
        }
    }

    Result solve(double[] times) {
        return runner.equations.run(odeStages(), observables, times, request.ode(), progress);
    }

    Simulation simulation() {
        boolean ode = request.method() == Method.ODE;
        notes.addAll(ode ? model.notesWithoutRounding() : model.notes());
        if (model instanceof CompiledTerm) {
            notes.add(CompiledTerm.RATES_NOTE);
        }
        noteLateChanges();
        CompiledModel listing = model instanceof CompiledDiagram drawn ? runner.networks.listing(drawn) : model;
        if (!request.method().lists(listing, progress)) {
            return model instanceof CompiledDiagram drawn ? networkFree(drawn) : unlistedTerm();
        }
        List<Stage> stages = ode ? odeStages() : withEnds(stages());
        Readings readings = Readings.of(stages.get(stages.size() - 1).network(), observables);
        List<String> truncation =
                listing.truncation().stream().map(Problem::message).toList();
        if (truncation.isEmpty()) {
            truncation =
                    List.of("The network is truncated after a change: a complex meets the map's limit on its size.");
        }
        if (ode) {
            Simulation.Engine engine = (plan, threads, watched, watcher) -> {
                readings.requireRoomFor(plan.points() + 1L);
                return runner.equations.run(stages, observables, plan.times(), request.ode(), watched);
            };
            return new Simulation(engine, readings, Method.ODE, notes, truncation);
        }
        return stochastic(
                stages.stream()
                        .map(stage -> StochasticStage.listed(stage, observables, progress))
                        .toList(),
                Method.LISTED,
                truncation);
    }

    private void noteLateChanges() {
        request.timedChanges().forEach((time, words) -> {
            if (!request.ode().steady()
                    && time >= request.plan().until()
                    && time > request.plan().start()) {
                notes.add("The run ends before \"" + words + " at " + Decimals.format(time) + "\" has any effect.");
            }
        });
    }

    private List<Stage> stages() {
        return map == null
                ? List.of(Stage.of(model.network(progress), request.plan().until()))
                : runner.schedule.stages(map, periods, progress);
    }

    private List<Stage> odeStages() {
        try {
            return stages();
        } catch (LimitException tooLarge) {
            throw new NeedsNetworkException(tooLarge);
        }
    }

    /** A stochastic run never comes to rest, so a stage that lasts until then is given a length. */
    private List<Stage> withEnds(List<Stage> stages) {
        List<Stage> ended = new ArrayList<>();
        for (Stage stage : stages) {
            ended.add(stage);
            if (Double.isInfinite(stage.to())) {
                Result settled = runner.equations.run(ended, List.of(), new double[0], ROUGHLY_STEADY, progress);
                if (!settled.finished()) {
                    throw settled.limit() == null
                            ? new CancellationException("Stopped.")
                            : new LimitException(settled.limit() + " Let the experiment settle for a fixed time.");
                }
                double end = Math.max(stage.from(), settled.curves().x(0));
                notes.add("Each run first settles for a time of " + Decimals.brief(end - stage.from())
                        + ", as long as the differential equations take.");
                ended.set(
                        ended.size() - 1, new Stage(stage.network(), stage.from(), end, stage.shown(), stage.entry()));
            }
        }
        return ended;
    }

    private Simulation networkFree(CompiledDiagram first) {
        Diagram drawn = requireNonNull(map);
        List<Double> ends = ends();
        List<StochasticStage> stages = new ArrayList<>();
        for (Period period : periods) {
            CompiledDiagram now = stages.isEmpty() ? first : runner.schedule.compile(drawn, period);
            NetworkFreeSimulator simulator = now.networkFreeSimulator();
            UnaryOperator<Map<Complex, Long>> entry = Schedule.entry(drawn, period, now);
            Map<Complex, Long> seeds = new LinkedHashMap<>();
            now.rules()
                    .seeds()
                    .forEach((complex, amount) ->
                            seeds.put(complex, now.rules().kinetics().molecules(amount)));
            stages.add(new StochasticStage(
                    Readings.of(now.onDemand().system(), observables),
                    period.from(),
                    ends.get(stages.size()),
                    period.shown(),
                    (chance, before) -> before == null && period.from() == 0
                            ? simulator.start(chance)
                            : simulator.start(
                                    chance,
                                    period.from(),
                                    entry.apply(before == null ? seeds : ((NetworkFreeRun) before).census()))));
        }
        String truncation = String.format(
                Locale.ROOT,
                "The network is truncated: a run met a bond that would have made a complex of more than %s, the map's Complex size.",
                Prose.count(drawn.settings().maxComplexSize(), "molecule"));
        return stochastic(stages, Method.FREE, List.of(truncation));
    }

    /** Of each period. Only a map that can be listed can tell how long it takes to settle. */
    private List<Double> ends() {
        if (periods.stream().allMatch(period -> Double.isFinite(period.to()))) {
            return periods.stream().map(Period::to).toList();
        }
        if (!model.isListed(progress)) {
            throw new LimitException(
                    "The map is too large to list, so nothing tells when it has settled. Let the experiment settle for a fixed time.");
        }
        return withEnds(stages()).stream().map(Stage::to).toList();
    }

    private Simulation unlistedTerm() {
        Simulator free = model.networkFreeSimulator();
        if (free.nodes().size() == CompiledTerm.MAX_UNLISTED_NODES) {
            notes.add("The term has very many species. All take part, but only the first "
                    + CompiledTerm.MAX_UNLISTED_NODES + " are reported.");
        }
        return stochastic(
                List.of(StochasticStage.of(
                        free, Readings.of(free.nodes()), request.plan().until())),
                Method.FREE,
                List.of());
    }

    private Simulation stochastic(List<StochasticStage> stages, Method method, List<String> truncation) {
        Simulation.Engine engine =
                (plan, threads, watched, watcher) -> Ensemble.run(stages, plan, threads, watched, watcher);
        return new Simulation(engine, stages.get(stages.size() - 1).readings(), method, notes, truncation);
    }
}
