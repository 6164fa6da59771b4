package org.mimcanvas.app.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.Scan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Make exact stochastic runs or solve the differential equations, and print the nodes' amounts over time.")
final class SimulateCommand extends RunCommand {
    @Option(
            names = "--points",
            paramLabel = "N",
            converter = Positive.class,
            description = "Report at N + 1 even times from 0 to T (default 100).")
    private @Nullable Integer points;

    @Override
    int points(RunSettings saved) {
        return points != null ? points : Objects.requireNonNullElse(saved.points(), Plan.DEFAULT_POINTS);
    }

    @Override
    @Nullable
    Scan scan(Source source, Method method) {
        return null;
    }
}
