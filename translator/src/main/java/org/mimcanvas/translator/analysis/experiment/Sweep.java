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
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.file.Decimals;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.translator.CompiledModel;

/**
 * Runs a scan. Every value has the same seed, so a row is the last row of that simulation alone, and neighbouring rows
 * differ by the parameter more than by chance.
 */
final class Sweep {
    private static final long SHOW_EVERY_NANOS = 100_000_000;

    private final Experiment experiment;
    private final Scan scan;
    private final CompiledModel model;
    /** By id. A term's species can differ from value to value. */
    private final Map<String, Tally> nodes = new LinkedHashMap<>();

    private final List<Result> done = new ArrayList<>();
    private @Nullable String limit;

    Sweep(Experiment experiment, Scan scan, CompiledModel model) {
        this.experiment = experiment;
        this.scan = scan;
        this.model = model;
    }

    Findings run(int threads, Progress progress, Consumer<Findings> watcher) {
        // The largest value has every species that the others have.
        Simulation shown = prepare(Collections.max(scan.values()), progress);
        watcher.accept(new Findings(experiment, shown, result()));
        long lastShown = System.nanoTime();
        try {
            for (double value : scan.values()) {
                Progress part = share(progress, done.size());
                part.report(0, "starting");
                Simulation simulation = prepare(value, part);
                Result result =
                        Ensemble.run(simulation.simulator(), experiment.plan().withPoints(1), threads, part);
                if (!result.finished()) {
                    limit = result.limit() == null
                            ? null
                            : "At " + scan.parameter().key() + " = " + Decimals.format(value) + ": " + result.limit();
                    break;
                }
                done.add(result);
                shown = result.truncated() ? simulation : shown;
                if (System.nanoTime() - lastShown > SHOW_EVERY_NANOS) {
                    watcher.accept(new Findings(experiment, shown, result()));
                    lastShown = System.nanoTime();
                }
            }
        } catch (CancellationException stopped) {
            return new Findings(experiment, shown, result());
        }
        return new Findings(experiment, shown, result());
    }

    private Simulation prepare(double value, Progress progress) {
        Simulation simulation =
                Simulation.of(Variation.with(model, scan.parameter(), value), experiment.method(), progress);
        simulation.simulator().nodes().forEach(node -> nodes.putIfAbsent(node.node(), node));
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
        double[] means = new double[done.size() * nodes.size()];
        double[] deviations = new double[means.length];
        for (int row = 0; row < done.size(); row++) {
            Curves curves = done.get(row).curves();
            for (int node = 0; node < curves.nodes().size(); node++) {
                int cell = row * nodes.size()
                        + requireNonNull(columns.get(curves.nodes().get(node).node()));
                means[cell] = curves.mean(1, node);
                deviations[cell] = curves.deviation(1, node);
            }
        }
        double[] values = scan.values().stream()
                .limit(done.size())
                .mapToDouble(Double::doubleValue)
                .toArray();
        return new Result(
                new Curves(List.copyOf(nodes.values()), values, means, deviations),
                experiment.plan().runs(),
                done.stream().mapToLong(Result::events).sum(),
                0,
                0,
                done.stream().anyMatch(Result::truncated),
                done.size() == scan.values().size(),
                limit);
    }
}
