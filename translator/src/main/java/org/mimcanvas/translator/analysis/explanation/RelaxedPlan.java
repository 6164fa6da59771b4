package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.simulation.states.Query;

/**
 * Guesses the way from a state to a goal, as the FF planner does (Hoffmann and Nebel, 2001): it finds the cheapest way to
 * each species and tally as if nothing were used up, and collects the reactions that the goal then rests on.
 */
final class RelaxedPlan {
    private static final double NO_WAY = 1e30;

    /** For each further molecule to make or remove. It outweighs getting ready for the next, so that progress shows. */
    private static final double REPEAT = 50;

    private final Network network;
    private final List<NetChange> reactions;
    private final Query goal;

    /** For each sum of the goal, what each reaction adds to it. */
    private final Map<Query.AtLeast, long[]> gains = new HashMap<>();

    /** Facts are numbered: one more of each species, then each tally raised, then each tally lowered. */
    private final double[] factCost;

    private final int[] supporter;
    private final double[] cost;
    private final BitSet plan = new BitSet();
    private final Deque<Integer> pending = new ArrayDeque<>();
    private State state;
    private Situation situation;
    private double repeats;

    RelaxedPlan(Network network, List<NetChange> reactions, Query goal) {
        this.network = network;
        this.reactions = reactions;
        this.goal = goal;
        goal.sums()
                .forEach(sum -> gains.put(
                        sum,
                        reactions.stream()
                                .mapToLong(
                                        each -> sum.sum(tally -> ReplayState.change(network, each.reaction(), tally)))
                                .toArray()));
        factCost = new double[lowered(network.tallies().size())];
        supporter = new int[factCost.length];
        cost = new double[reactions.size()];
        state = network.initial();
        situation = new Situation(network, state);
    }

    private int raised(int tally) {
        return network.speciesCount() + tally;
    }

    private int lowered(int tally) {
        return raised(network.tallies().size()) + tally;
    }

    /** About how many steps the goal is away. */
    double distance(State from, Situation sums) {
        state = from;
        situation = sums;
        Arrays.fill(factCost, NO_WAY);
        Arrays.fill(cost, NO_WAY);
        boolean cheaper = true;
        while (cheaper) {
            cheaper = false;
            for (int i = 0; i < cost.length; i++) {
                cheaper |= relax(i);
            }
        }
        plan.clear();
        repeats = 0;
        if (cost(goal, false) >= NO_WAY) {
            return NO_WAY;
        }
        cost(goal, true);
        while (!pending.isEmpty()) {
            cost(reactions.get(pending.remove()).reaction(), true);
        }
        return plan.cardinality() + repeats;
    }

    /** Whether the reaction, by its index, is in the plan of the last state. */
    boolean uses(int reaction) {
        return plan.get(reaction);
    }

    private boolean relax(int index) {
        NetChange effects = reactions.get(index);
        double now = cost[index] == 1 ? 1 : cost(effects.reaction(), false);
        if (now >= cost[index]) {
            return false;
        }
        cost[index] = now;
        support(effects.made(), 0, index);
        support(effects.raised(), raised(0), index);
        support(effects.lowered(), lowered(0), index);
        return true;
    }

    private void support(int[] facts, int offset, int reaction) {
        for (int fact : facts) {
            if (cost[reaction] < factCost[offset + fact]) {
                factCost[offset + fact] = cost[reaction];
                supporter[offset + fact] = reaction;
            }
        }
    }

    /** With {@code planning}, what the cost rests on joins the plan. */
    private double cost(NetworkReaction reaction, boolean planning) {
        double sum = 1;
        for (int i = 0; i < reaction.reactantCount() && sum < NO_WAY; i++) {
            int needed = 1;
            for (int k = 0; k < i; k++) {
                needed += reaction.reactant(k) == reaction.reactant(i) ? 1 : 0;
            }
            sum += state.count(reaction.reactant(i)) >= needed ? 0 : fact(reaction.reactant(i), 1, planning);
        }
        return sum >= NO_WAY ? NO_WAY : sum + cost(reaction.condition(), reaction, planning);
    }

    private double cost(Condition condition, NetworkReaction reaction, boolean planning) {
        if (condition instanceof Condition.Present present) {
            int tally = present.tally();
            return situation.total(tally) > 0 && situation.rest(tally, reaction) > 0
                    ? 0
                    : fact(raised(tally), 1, planning);
        }
        if (condition instanceof Condition.Absent absent) {
            long total = situation.total(absent.tally());
            return total == 0 ? 0 : fact(lowered(absent.tally()), total, planning);
        }
        return condition instanceof Condition.All all
                ? sum(all.parts(), part -> cost(part, reaction, planning))
                : least(
                        ((Condition.Any) condition).parts(),
                        part -> cost(part, reaction, false),
                        part -> cost(part, reaction, planning));
    }

    private double cost(Query query, boolean planning) {
        if (query instanceof Query.All all) {
            return sum(all.parts(), part -> cost(part, planning));
        }
        if (query instanceof Query.Any any) {
            return least(any.parts(), part -> cost(part, false), part -> cost(part, planning));
        }
        Query.AtLeast sum = (Query.AtLeast) query;
        long lacking = sum.least() - sum.sum(situation::total);
        long[] gain = Objects.requireNonNull(gains.get(sum));
        int best = -1;
        for (int i = 0; i < gain.length && lacking > 0; i++) {
            best = gain[i] > 0 && (best < 0 || cost[i] < cost[best]) ? i : best;
        }
        return lacking <= 0 ? 0 : best < 0 ? NO_WAY : use(best, cost[best], lacking, planning);
    }

    private double fact(int fact, long times, boolean planning) {
        return use(supporter[fact], factCost[fact], times, planning);
    }

    private double use(int reaction, double once, long times, boolean planning) {
        double further = REPEAT * (double) (times - 1);
        if (planning) {
            repeats += further;
            if (!plan.get(reaction)) {
                plan.set(reaction);
                pending.add(reaction);
            }
        }
        return once + further;
    }

    private static <T> double sum(List<T> parts, ToDoubleFunction<T> cost) {
        double sum = 0;
        for (T part : parts) {
            sum += cost.applyAsDouble(part);
        }
        return sum;
    }

    private static <T> double least(List<T> parts, ToDoubleFunction<T> cost, ToDoubleFunction<T> take) {
        T best = null;
        double least = NO_WAY;
        for (T part : parts) {
            double each = cost.applyAsDouble(part);
            if (each < least) {
                best = part;
                least = each;
            }
        }
        return best == null ? NO_WAY : take.applyAsDouble(best);
    }
}
