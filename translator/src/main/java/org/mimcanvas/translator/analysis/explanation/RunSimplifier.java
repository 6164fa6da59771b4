package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.simulation.states.Query;

/**
 * Drops the steps that a run needs only by accident. A protein that happened to be phosphorylated before it was bound
 * cannot lose that step, since the binding was of the phosphorylated species. So later steps may change to other
 * reactions of their lines.
 */
final class RunSimplifier {
    private static final int LONGEST_RUN = 100;

    /** So many states are tried for each step that is dropped. */
    private static final int TRIES = 300;

    private final Network network;
    private final Query goal;
    private int tries;

    private RunSimplifier(Network network, Query goal) {
        this.network = network;
        this.goal = goal;
    }

    /** The run reaches the goal. No step can be dropped from the result. */
    static List<NetworkReaction> simplest(Network network, List<NetworkReaction> run, Query goal, Progress progress) {
        Predicate<ReplayState> reached = mixture -> goal.holds(mixture::total);
        RunSimplifier simplifier = new RunSimplifier(network, goal);
        List<NetworkReaction> kept = RunTrimmer.trim(network, run, reached, progress);
        int dropped = 0;
        while (dropped < kept.size() && kept.size() <= LONGEST_RUN) {
            progress.report(Progress.UNKNOWN, "Looking for a simpler story");
            List<NetworkReaction> fewer = new ArrayList<>(kept);
            fewer.remove(dropped++);
            simplifier.tries = 0;
            if (simplifier.complete(fewer, 0, network.initial())) {
                kept = RunTrimmer.trim(network, fewer, reached, progress);
                dropped = 0;
            }
        }
        return kept;
    }

    /** Whether the steps from this one on can reach the goal, each as it is or as a like one, which then takes its place. */
    private boolean complete(List<NetworkReaction> run, int next, State state) {
        Situation situation = new Situation(network, state);
        if (next == run.size() || ++tries > TRIES) {
            return next == run.size() && goal.holds(situation::total);
        }
        NetworkReaction step = run.get(next);
        List<NetworkReaction> alike = situation.allows(step) ? List.of(step) : alike(step, state, situation);
        for (NetworkReaction each : alike) {
            if (complete(run, next + 1, state.after(each))) {
                run.set(next, each);
                return true;
            }
        }
        return false;
    }

    private List<NetworkReaction> alike(NetworkReaction step, State state, Situation situation) {
        return step.line() == null
                ? List.of()
                : network.reactionsAmong(state).stream()
                        .filter(each -> each.kind() == step.kind()
                                && Objects.equals(step.line(), each.line())
                                && situation.allows(each))
                        .toList();
    }
}
