package org.mimcanvas.model.simulation.ensemble;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.simulation.listed.ListedRun;
import org.mimcanvas.model.simulation.listed.ListedSimulator;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.model.simulation.stochastic.Simulator;

/** A {@link Stage} as a stochastic method runs it. It has an end, and all stages of a run report the same nodes. */
public record StochasticStage(Readings readings, double from, double to, boolean shown, Starter starter) {

    /** Waiting times have no memory, so a run that is carried on from its counts stays exact. */
    @FunctionalInterface
    public interface Starter {
        /** The run of the stage before is null for the first. */
        Run start(Chance chance, @Nullable Run before);
    }

    /** A whole run without changes. */
    public static StochasticStage of(Simulator simulator, Readings readings, double until) {
        return new StochasticStage(readings, 0, until, true, (chance, before) -> simulator.start(chance));
    }

    /** Amounts that a change brings are rounded to whole molecules. */
    public static StochasticStage listed(Stage stage, List<String> observables, Progress progress) {
        Network network = stage.network();
        ListedSimulator simulator = new ListedSimulator(network, progress);
        double molecules = network.kinetics().moleculesPerUnit();
        double[] initial = stage.initialAmounts();
        return new StochasticStage(
                Readings.of(network, observables), stage.from(), stage.to(), stage.shown(), (chance, before) -> {
                    double[] amounts = before == null
                            ? initial.clone()
                            : Arrays.stream(((ListedRun) before).counts())
                                    .mapToDouble(count -> count / molecules)
                                    .toArray();
                    long[] counts = Arrays.stream(stage.entry().apply(amounts))
                            .mapToLong(amount -> Math.round(amount * molecules))
                            .toArray();
                    return simulator.start(chance, counts, stage.from());
                });
    }
}
