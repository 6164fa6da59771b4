package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.simulation.states.Query;

/**
 * Looks for a run to a goal among the relevant reactions. A short search in breadth finds a shortest run where the states
 * are few. Then it goes best first by the {@link RelaxedPlan}, trying the plan's own steps before others. Either search
 * leaves out no state, so one that runs out of states has shown that there is no run.
 */
final class RunSearch {
    private static final int IN_BREADTH = 2_000;

    /** Each state costs a pass over the reactions, so past this many the limit on states shrinks in proportion. */
    private static final int SMALL_NETWORK = 50;

    /** So many steps of the plan are tried in a row after each gain. */
    private static final int BOOST = 1_000;

    /**
     * How a search ended.
     *
     * @param run null if none was found
     * @param complete whether it saw every state
     */
    record Found(@Nullable List<NetworkReaction> run, boolean complete, int states) {}

    private record Visit(
            State state, @Nullable Visit before, @Nullable NetworkReaction step) {}

    /** The steps of a state that are still to be tried. */
    private record Untried(double distance, int order, Visit from, PrimitiveIterator.OfInt steps) {}

    private final Network network;
    private final Query goal;
    private final Relevance relevance;
    private final List<NetChange> reactions;
    private final Map<Integer, List<Integer>> byFirstReactant = new HashMap<>();
    private final Progress progress;

    private RunSearch(Network network, Prospects prospects, Query goal, Progress progress) {
        this.network = network;
        this.goal = goal;
        this.progress = progress;
        relevance = new Relevance(network, prospects.live(), goal);
        reactions = relevance.reactions();
        for (int i = 0; i < reactions.size(); i++) {
            NetworkReaction reaction = reactions.get(i).reaction();
            byFirstReactant
                    .computeIfAbsent(
                            reaction.reactantCount() == 0 ? NetworkReaction.NONE : reaction.reactant(0),
                            key -> new ArrayList<>())
                    .add(i);
        }
    }

    static Found find(Network network, Prospects prospects, Query goal, int maxStates, Progress progress) {
        if (prospects.rulesOut(goal)) {
            return new Found(null, true, 0);
        }
        RunSearch search = new RunSearch(network, prospects, goal, progress);
        Found near = search.search(null, Math.min(IN_BREADTH, maxStates));
        if (near.run != null || near.complete) {
            return near;
        }
        int limit = (int) Math.max(
                Math.min(maxStates, 100),
                (long) maxStates * SMALL_NETWORK / Math.max(SMALL_NETWORK, search.reactions.size()));
        Found guided = search.search(new RelaxedPlan(network, search.reactions, goal), limit);
        // Without the plan, states are cheap enough to go on to the limit.
        return guided.run != null || guided.complete || limit >= maxStates / 5
                ? guided
                : search.search(null, maxStates / 5);
    }

    private Found search(@Nullable RelaxedPlan plan, int limit) {
        Comparator<Untried> nearest =
                Comparator.comparingDouble(Untried::distance).thenComparingInt(Untried::order);
        Queue<Untried> planned = new PriorityQueue<>(nearest);
        Queue<Untried> others = new PriorityQueue<>(nearest);
        Set<State> seen = new HashSet<>();
        double best = Double.POSITIVE_INFINITY;
        int credit = 0;
        Visit visit = new Visit(relevance.project(network.initial()), null, null);
        while (true) {
            if (seen.add(visit.state)) {
                Situation situation = new Situation(network, visit.state);
                if (goal.holds(situation::total)) {
                    return new Found(runTo(visit), false, seen.size());
                }
                if (seen.size() > limit) {
                    return new Found(null, false, limit);
                }
                if (seen.size() % 64 == 0) {
                    progress.report(Progress.UNKNOWN, Prose.count(seen.size(), "state"));
                }
                double distance = plan == null ? 0 : plan.distance(visit.state, situation);
                credit = distance < best ? BOOST : credit;
                best = Math.min(best, distance);
                int[] steps = allowed(visit.state, situation);
                IntPredicate inPlan = step -> plan != null && plan.uses(step);
                offer(
                        planned,
                        distance,
                        seen.size(),
                        visit,
                        Arrays.stream(steps).filter(inPlan).toArray());
                offer(
                        others,
                        distance,
                        seen.size(),
                        visit,
                        Arrays.stream(steps).filter(inPlan.negate()).toArray());
            }
            credit = credit < 0 ? 1 : credit;
            Queue<Untried> queue = !planned.isEmpty() && (--credit >= 0 || others.isEmpty()) ? planned : others;
            if (queue.isEmpty()) {
                return new Found(null, true, seen.size());
            }
            visit = next(queue);
        }
    }

    private static void offer(Queue<Untried> queue, double distance, int order, Visit from, int[] steps) {
        if (steps.length > 0) {
            queue.add(new Untried(distance, order, from, Arrays.stream(steps).iterator()));
        }
    }

    private Visit next(Queue<Untried> queue) {
        Untried untried = queue.element();
        NetworkReaction step = reactions.get(untried.steps.nextInt()).reaction();
        if (!untried.steps.hasNext()) {
            queue.remove();
        }
        return new Visit(relevance.project(untried.from.state.after(step)), untried.from, step);
    }

    private int[] allowed(State state, Situation situation) {
        return IntStream.concat(
                        IntStream.of(NetworkReaction.NONE),
                        IntStream.range(0, state.size()).map(state::speciesAt))
                .flatMap(first ->
                        byFirstReactant.getOrDefault(first, List.of()).stream().mapToInt(Integer::intValue))
                .filter(index -> situation.allows(reactions.get(index).reaction()))
                .toArray();
    }

    private static List<NetworkReaction> runTo(Visit end) {
        List<NetworkReaction> run = new ArrayList<>();
        for (Visit visit = end; visit != null && visit.step != null; visit = visit.before) {
            run.add(visit.step);
        }
        Collections.reverse(run);
        return run;
    }
}
