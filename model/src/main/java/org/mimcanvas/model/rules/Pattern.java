package org.mimcanvas.model.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Part of a complex, made ready for the {@link Matcher}: steps that start at one instance, the anchor, test what they
 * find and bind it to variables. The anchor is variable 0, and one past the last is spare, for closing rings. {@link PatternBuilder} makes one.
 */
public final class Pattern {

    /** What a step does with the instance of its variable {@code from}. */
    public enum Move {
        /** Its slot is empty. */
        EMPTY,
        /** Its slot is not. */
        FILLED,
        /** Its slot does not hold the node. */
        LACKS,
        /** Its slot holds the node, which is bound. */
        UP,
        /** Whatever its slot holds is bound, perhaps nothing; but nothing is built on that. */
        OPTIONAL,
        /** Its left end is bound. */
        DOWN,
        /** It is a bond, and the end that is not the variable in {@code slot} is bound. */
        ACROSS,
        /** Each of its like sites of the node is bound in turn. */
        LIKE,
        /** Each instance of the node in its complex is bound in turn. */
        ANYWHERE,
        /** It is the instance of the variable {@code to}. */
        SAME,
        /** It is not. */
        DISTINCT;

        public boolean binds() {
            return compareTo(UP) >= 0 && compareTo(ANYWHERE) <= 0;
        }
    }

    /** Where a move has no use for one of these, it is {@link Complex#NONE}. */
    public record Step(Move move, int from, int slot, int node, int to) {}

    static final int WORDS = 5;

    final Step[] steps;
    /** For each step its move's ordinal and its four numbers, as the matcher's inner loop reads them. */
    final int[] program;

    final int[] nodes;
    /** Embeddings that agree on these variables are one match; null where each is its own. */
    final int @Nullable [] centre;
    /** From this step on the centre is bound, so one way to go on is enough. */
    final int settled;

    private final boolean branches;
    private final boolean wide;

    @SuppressWarnings("EnumOrdinal")
    Pattern(List<Step> steps, int[] nodes, int @Nullable [] centre) {
        this.steps = steps.toArray(new Step[0]);
        this.program = new int[WORDS * this.steps.length];
        for (int i = 0; i < this.steps.length; i++) {
            Step step = this.steps[i];
            int[] words = {step.move().ordinal(), step.from(), step.slot(), step.node(), step.to()};
            System.arraycopy(words, 0, program, WORDS * i, WORDS);
        }
        this.nodes = nodes;
        this.centre = centre;
        int last =
                centre == null ? nodes.length - 1 : Arrays.stream(centre).max().orElse(0);
        int binder = 0;
        boolean anywhere = false;
        boolean like = false;
        for (int i = this.steps.length - 1; i >= 0; i--) {
            Step step = this.steps[i];
            binder = step.to() == last && step.move().binds() ? i + 1 : binder;
            anywhere |= step.move() == Move.ANYWHERE;
            like |= step.move() == Move.LIKE;
        }
        this.settled = binder;
        this.wide = anywhere;
        this.branches = anywhere || like;
    }

    /** An instance of each of these nodes, anywhere in one complex. */
    public static Pattern of(int... nodes) {
        List<Step> steps = new ArrayList<>(nodes.length - 1);
        for (int i = 1; i < nodes.length; i++) {
            steps.add(new Step(Move.ANYWHERE, 0, Complex.NONE, nodes[i], i));
        }
        return new Pattern(steps, nodes, null);
    }

    public int anchor() {
        return nodes[0];
    }

    public int variables() {
        return nodes.length;
    }

    /** {@link Complex#NONE} where it can be any. */
    public int node(int variable) {
        return nodes[variable];
    }

    public List<Step> steps() {
        return List.of(steps);
    }

    /** Whether it can fit one anchor in several ways. */
    public boolean branches() {
        return branches;
    }

    /** Whether it looks at the whole complex, and not only along bonds. */
    public boolean isWide() {
        return wide;
    }
}
