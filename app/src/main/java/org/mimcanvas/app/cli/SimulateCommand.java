package org.mimcanvas.app.cli;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Scan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Make exact stochastic runs, and print the nodes' amounts over time.")
final class SimulateCommand extends ExperimentCommand {
    @Option(
            names = "--points",
            paramLabel = "N",
            converter = Positive.class,
            description = "Report at N + 1 even times from 0 to T (default 100).")
    private int points = Plan.DEFAULT_POINTS;

    @Override
    int points() {
        return points;
    }

    @Override
    @Nullable
    Scan scan(Source source) {
        return null;
    }
}
