package org.mimcanvas.model.simulation.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;

/**
 * The states that a system can reach, found breadth first, so that state 0 is the initial one and the run to any state
 * is a shortest one. Transitions are counted but not kept: they are worked out again for whoever asks. Like a system
 * that works on demand, it serves one thread at a time.
 */
public final class StateSpace {
    /** A step between two states, by their numbers. */
    public record Transition(int from, NetworkReaction reaction, int to) {}

    /** Where a search gives up. A listed network has its species already, so their bound bears on no such system. */
    public record Bounds(int maxStates, int maxSpecies) {
        public static final Bounds DEFAULT = new Bounds(Limits.STATES, Limits.SPECIES);
    }

    private static final long REPORT_EVERY_STEPS = 1 << 13;

    private final ReactionSystem system;
    private final Bounds bounds;
    private final Predicate<State> goal;
    private final StateStore store = new StateStore();
    private final BitSet dead = new BitSet();
    private int[] parents = new int[64];
    private int expanded;
    private long transitions;
    private int found = StateStore.MISSING;
    private @Nullable String limit;

    private StateSpace(ReactionSystem system, Bounds bounds, Predicate<State> goal) {
        this.system = system;
        this.bounds = bounds;
        this.goal = goal;
    }

    public static StateSpace explore(ReactionSystem system, Bounds bounds, Progress progress) {
        return search(system, state -> false, bounds, progress);
    }

    /** Stops at the first state that meets the goal. A limit ends the search, and leaves what it has found. */
    public static StateSpace search(ReactionSystem system, Predicate<State> goal, Bounds bounds, Progress progress) {
        StateSpace space = new StateSpace(system, bounds, goal);
        try {
            space.grow(progress);
        } catch (LimitException e) {
            space.limit = e.getMessage();
        }
        return space;
    }

    public ReactionSystem system() {
        return system;
    }

    public int size() {
        return store.size();
    }

    /** Distinct pairs of a state and a next state, which may be the same. */
    public long transitions() {
        return transitions;
    }

    public int deadlocks() {
        return dead.cardinality();
    }

    /** The states that allow no step, nearest first. */
    public IntStream deadStates() {
        return dead.stream();
    }

    public boolean isDead(int state) {
        return dead.get(state);
    }

    /** Whether the search has looked at the state's steps. */
    public boolean isExpanded(int state) {
        return state < expanded;
    }

    public boolean complete() {
        return limit == null && expanded == size();
    }

    /** What ended the search early, for the user. */
    public Optional<String> limit() {
        return Optional.ofNullable(limit);
    }

    /** The nearest state that meets the goal. */
    public OptionalInt found() {
        return found == StateStore.MISSING ? OptionalInt.empty() : OptionalInt.of(found);
    }

    public State state(int number) {
        return store.get(number);
    }

    /** One for each allowed reaction that leads to a known state; none if the state was not expanded. */
    public List<Transition> transitionsFrom(int number) {
        return isExpanded(number) ? stepsFrom(number) : List.of();
    }

    /** A shortest run from the initial state. */
    public List<Transition> runTo(int number) {
        List<Transition> run = new ArrayList<>();
        for (int at = number; at != 0; at = parents[at]) {
            int target = at;
            run.add(stepsFrom(parents[at]).stream()
                    .filter(step -> step.to() == target)
                    .findFirst()
                    .orElseThrow());
        }
        Collections.reverse(run);
        return run;
    }

    private List<Transition> stepsFrom(int number) {
        State state = state(number);
        List<Transition> steps = new ArrayList<>();
        for (NetworkReaction reaction : allowed(state)) {
            int next = store.find(state.after(reaction));
            if (next != StateStore.MISSING) {
                steps.add(new Transition(number, reaction, next));
            }
        }
        return steps;
    }

    private void grow(Progress progress) {
        visit(system.initial(), 0);
        long sinceReport = 0;
        while (expanded < size() && !isOver()) {
            sinceReport += 1 + expand(expanded);
            expanded++;
            if (!(system instanceof Network) && system.speciesCount() > bounds.maxSpecies() && !isOver()) {
                limit = limitOf(bounds.maxSpecies(), "species", "--max-species");
            }
            if (sinceReport > REPORT_EVERY_STEPS) {
                sinceReport = 0;
                progress.report((double) size() / bounds.maxStates(), Prose.count(size(), "state"));
            }
        }
    }

    /** Gives the number of steps that it looked at. */
    private int expand(int number) {
        State state = state(number);
        List<NetworkReaction> allowed = allowed(state);
        int[] targets = new int[allowed.size()];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = visit(state.after(allowed.get(i)), number);
        }
        Arrays.sort(targets);
        int last = StateStore.MISSING;
        for (int target : targets) {
            transitions += target == last ? 0 : 1;
            last = target;
        }
        if (allowed.isEmpty()) {
            dead.set(number);
        }
        return targets.length;
    }

    private int visit(State state, int parent) {
        int number = store.find(state);
        if (number != StateStore.MISSING || isOver()) {
            return number;
        }
        if (size() == bounds.maxStates()) {
            limit = limitOf(bounds.maxStates(), "states", "--max-states");
            return StateStore.MISSING;
        }
        number = store.addMissed();
        if (number == parents.length) {
            parents = Arrays.copyOf(parents, 2 * number);
        }
        parents[number] = parent;
        if (goal.test(state)) {
            found = number;
        }
        return number;
    }

    /** As {@link Situation#allowed}, but the tallies are added up only if a contingency asks for them. */
    private List<NetworkReaction> allowed(State state) {
        List<NetworkReaction> candidates = system.reactionsAmong(state);
        for (NetworkReaction candidate : candidates) {
            if (!candidate.condition().isAlways()) {
                Situation situation = new Situation(system, state);
                List<NetworkReaction> allowed = new ArrayList<>(candidates);
                allowed.removeIf(reaction -> !situation.holds(reaction.condition(), reaction));
                return allowed;
            }
        }
        return candidates;
    }

    private boolean isOver() {
        return limit != null || found != StateStore.MISSING;
    }

    private static String limitOf(int limit, String what, String flag) {
        return String.format(
                Locale.ROOT, "The search stopped at the limit of %,d %s. %s raises it.", limit, what, flag);
    }
}
