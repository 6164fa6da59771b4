package org.mimcanvas.model.simulation.listed;

import java.util.Arrays;
import java.util.List;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.model.simulation.stochastic.Chance;

/**
 * The reactions of one channel, each weighted by the count of one species, as a shallow tree of sums. Drawing one takes
 * time logarithmic in their number.
 */
final class Pool {
    private static final int FAN_OUT = 16;
    private static final Pool[] LEAF = {};

    /** A reaction, and the variable that weighs it. */
    record Member(int reaction, int variable) {}

    private final int total;
    private final int[] weights;
    private final Pool[] parts;
    private final int[] reactions;

    /** Members of one species should be neighbours, so that a change of its count touches few sums. */
    Pool(List<Member> members, Variables variables) {
        int[] counts = members.stream().mapToInt(Member::variable).toArray();
        total = variables.sum(Weights.counting(counts), 0);
        if (members.size() <= FAN_OUT) {
            weights = counts;
            parts = LEAF;
            reactions = members.stream().mapToInt(Member::reaction).toArray();
            return;
        }
        int span = FAN_OUT;
        while (span * FAN_OUT < members.size()) {
            span *= FAN_OUT;
        }
        parts = new Pool[(members.size() + span - 1) / span];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = new Pool(members.subList(i * span, Math.min(members.size(), (i + 1) * span)), variables);
        }
        weights = Arrays.stream(parts).mapToInt(Pool::total).toArray();
        reactions = new int[0];
    }

    /** The variable that is the sum of the members' weights. */
    int total() {
        return total;
    }

    /** The only reaction, or -1 if there are several. */
    int only() {
        return reactions.length == 1 ? reactions[0] : -1;
    }

    /** The total must be above 0. All sums are exact, so the walk always ends on a member that has some weight. */
    int draw(double[] values, Chance chance) {
        double target = (double) (long) (chance.uniform() * values[total]);
        for (Pool pool = this; ; ) {
            int[] weights = pool.weights;
            int i = 0;
            for (; i < weights.length - 1 && target >= values[weights[i]]; i++) {
                target -= values[weights[i]];
            }
            if (pool.parts.length == 0) {
                return pool.reactions[i];
            }
            pool = pool.parts[i];
        }
    }
}
