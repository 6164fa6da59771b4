package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;

/**
 * Cuts a run down to the steps that its goal needs. It drops some steps, and each later one that is then not allowed,
 * and keeps the result if that still reaches the goal: first by halves, as delta debugging does, and last one by one.
 */
final class RunTrimmer {
    private RunTrimmer() {}

    /** The run reaches the goal. No step can be dropped from the result. */
    static List<NetworkReaction> trim(
            ReactionSystem system, List<NetworkReaction> run, Predicate<ReplayState> goal, Progress progress) {
        List<NetworkReaction> kept = Objects.requireNonNull(without(system, run, 0, 0, goal));
        int length = Math.max(1, kept.size() / 2);
        while (true) {
            int before = kept.size();
            for (int end = kept.size(); end > 0; end = Math.min(end - length, kept.size())) {
                progress.report(Progress.UNKNOWN, "Leaving out the steps that are not needed");
                List<NetworkReaction> shorter = without(system, kept, Math.max(0, end - length), end, goal);
                kept = shorter != null ? shorter : kept;
            }
            if (length == 1 && kept.size() == before) {
                return kept;
            }
            length = Math.max(1, Math.min(length, kept.size()) / 2);
        }
    }

    private static @Nullable List<NetworkReaction> without(
            ReactionSystem system, List<NetworkReaction> run, int from, int to, Predicate<ReplayState> goal) {
        ReplayState mixture = new ReplayState(system);
        List<NetworkReaction> taken = new ArrayList<>();
        boolean reached = goal.test(mixture);
        for (int i = 0; i < run.size() && !reached; i++) {
            if ((i < from || i >= to) && mixture.allows(run.get(i))) {
                mixture.take(run.get(i));
                taken.add(run.get(i));
                reached = goal.test(mixture);
            }
        }
        return reached ? taken : null;
    }
}
