package org.mimcanvas.model.simulation.states;

import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Tally;

/** Comparisons of node amounts, joined by and, or and not. */
@FunctionalInterface
public interface Query {
    /** The query is at fault, and not the model that it asks about. */
    final class Malformed extends InputException {
        private static final long serialVersionUID = 1L;

        Malformed(String message) {
            super(message);
        }
    }

    /** Takes each tally's value. */
    boolean holds(IntToLongFunction amounts);

    /**
     * Reads a query such as {@code mRNA >= 2 and not pRb = 0}.
     *
     * @param nodes finds the node that an id or a name stands for
     * @throws Malformed with the column of the fault
     */
    static Query parse(String text, Function<String, Tally> nodes) {
        return new QueryParser(text, nodes).query();
    }

    default Predicate<State> in(ReactionSystem system) {
        return state -> holds(tally -> {
            long amount = 0;
            for (int i = 0; i < state.size(); i++) {
                amount += state.countAt(i) * system.weights(state.speciesAt(i)).weight(tally);
            }
            return amount;
        });
    }
}
