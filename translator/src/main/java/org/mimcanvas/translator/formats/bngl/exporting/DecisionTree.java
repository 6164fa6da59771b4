package org.mimcanvas.translator.formats.bngl.exporting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Runs a question once for each way in which its choices can fall, depth first. */
final class DecisionTree {
    /** Ends a run whose choices contradict each other. */
    static final class DeadEnd extends RuntimeException {
        private static final long serialVersionUID = 1L;

        DeadEnd() {
            super(null, null, false, false);
        }
    }

    private final List<Integer> taken = new ArrayList<>();
    private final List<Integer> sizes = new ArrayList<>();
    private int depth;

    private DecisionTree() {}

    /** The answers of all the runs; {@code what} is named if those are more than {@code most}. */
    static <T> List<T> answers(int most, String what, Function<DecisionTree, List<T>> question) {
        DecisionTree tree = new DecisionTree();
        List<T> answers = new ArrayList<>();
        for (int runs = 0; runs < most; runs++) {
            try {
                answers.addAll(question.apply(tree));
            } catch (DeadEnd ignored) {
                // No complex is like that.
            }
            if (!tree.advance()) {
                return answers;
            }
        }
        throw new NoRuleException(what + " in fewer than " + most + " cases");
    }

    <T> T choose(List<T> options) {
        if (options.isEmpty()) {
            throw new DeadEnd();
        }
        if (depth == taken.size()) {
            taken.add(0);
            sizes.add(options.size());
        }
        return options.get(taken.get(depth++));
    }

    private boolean advance() {
        depth = 0;
        for (int last = taken.size() - 1; last >= 0; last--) {
            if (taken.get(last) + 1 < sizes.get(last)) {
                taken.set(last, taken.get(last) + 1);
                return true;
            }
            taken.remove(last);
            sizes.remove(last);
        }
        return false;
    }
}
