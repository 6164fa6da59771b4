package org.mimcanvas.translator.analysis.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.translator.Source;

/**
 * Runs a scan. Every value has the same seed, so a row is the last row of that simulation alone, and neighbouring rows
 * differ by the parameter more than by chance.
 */
final class Sweep {
    private static final long SHOW_EVERY_NANOS = 100_000_000;

    private final RunRequest request;
    private final Scan scan;
    private final Runner runner;
    /** By id. A term's species can differ from value to value. */
    private final Map<String, Tally> nodes = new LinkedHashMap<>();

    private final List<Result> done = new ArrayList<>();
    private List<String> observables = List.of();
    private @Nullable String limit;

    Sweep(Runner runner, RunRequest request, Scan scan) {
        this.request = request;
        this.scan = scan;
        this.runner = runner;
    }

    RunReport run(int threads, Progress progress, Consumer<RunReport> watcher) {
        if (request.source() instanceof Source.OfDiagram drawn
                && request.experiment().changes().stream()
                        .anyMatch(change -> scan.varied().isSetBy(change, drawn.diagram()))) {
            throw new InputException(
                    "The experiment \"" + request.experiment().name() + "\" sets "
                            + scan.varied().key()
                            + " itself, so a scan of it would change nothing. Vary another value, or scan without the experiment.");
        }
        // The largest value has every species that the others have.
        Simulation shown = prepare(Collections.max(scan.values()), progress);
        watcher.accept(new RunReport(request, shown, result()));
        long lastShown = System.nanoTime();
        try {
            for (double value : scan.values()) {
                Progress part = share(progress, done.size());
                part.report(0, "starting");
                Simulation simulation = prepare(value, part);
                Result result = simulation.engine().run(request.plan().withPoints(1), threads, part, null);
                if (!result.finished()) {
                    limit = result.limit() == null
                            ? null
                            : "At " + scan.varied().key() + " = " + Decimals.format(value) + ": " + result.limit();
                    break;
                }
                done.add(result);
                shown = result.truncated() ? simulation : shown;
                if (System.nanoTime() - lastShown > SHOW_EVERY_NANOS) {
                    watcher.accept(new RunReport(request, shown, result()));
                    lastShown = System.nanoTime();
                }
            }
        } catch (CancellationException stopped) {
            return new RunReport(request, shown, result());
        }
        return new RunReport(request, shown, result());
    }

    private Simulation prepare(double value, Progress progress) {
        Simulation simulation = new Preparation(
                        runner, request.withSource(scan.varied().set(request.source(), value)), progress)
                .simulation();
        observables = simulation.readings().observables();
        simulation.readings().nodes().forEach(node -> nodes.putIfAbsent(node.node(), node));
        return simulation;
    }

    private Progress share(Progress whole, int index) {
        int count = scan.values().size();
        return (fraction, status) -> whole.report(
                (index + Math.max(0, fraction)) / count, "Value " + (index + 1) + " of " + count + ": " + status);
    }

    private Result result() {
        Map<String, Integer> columns = new HashMap<>();
        nodes.keySet().forEach(id -> columns.put(id, columns.size()));
        observables.forEach(id -> columns.put(id, columns.size()));
        double[] means = new double[done.size() * columns.size()];
        double[] deviations = new double[means.length];
        for (int row = 0; row < done.size(); row++) {
            Curves curves = done.get(row).curves();
            for (int column = 0; column < curves.columns(); column++) {
                int cell = row * columns.size() + requireNonNull(columns.get(curves.id(column)));
                means[cell] = curves.mean(curves.rows() - 1, column);
                deviations[cell] = curves.deviation(curves.rows() - 1, column);
            }
        }
        double[] values = scan.values().stream()
                .limit(done.size())
                .mapToDouble(Double::doubleValue)
                .toArray();
        return new Result(
                new Curves(List.copyOf(nodes.values()), observables, values, means, deviations),
                request.method() == Method.ODE ? 1 : request.plan().runs(),
                done.stream().mapToLong(Result::events).sum(),
                0,
                0,
                done.stream().anyMatch(Result::truncated),
                done.size() == scan.values().size(),
                limit);
    }
}
