package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.List;

/**
 * Species and their reactions, either listed in full (a {@link Network}) or worked out on demand. Species are numbers
 * from 0. A system that works on demand numbers them as they appear, keeps each number and name from then on, and serves
 * one thread.
 */
public interface ReactionSystem {
    /** How many species have a number so far. */
    int speciesCount();

    /** As in the term. */
    String name(int species);

    State initial();

    /** Every sum that a condition, a rate law or {@link #nodes()} refers to, by {@link Tally#index()}. */
    List<Tally> tallies();

    /** The tallies that are the amounts of the nodes, in the order of the file. */
    List<Tally> nodes();

    /** What one molecule of the species adds to each tally. */
    Weights weights(int species);

    /** The reactions, allowed or not, with exactly these reactants: none, one, or two in either order. */
    List<NetworkReaction> reactionsOf(int... reactants);

    /** Whether {@code maxComplexSize} has stopped a bond; on demand, among the reactions asked for so far. */
    boolean truncated();

    /** The reactions, allowed or not, whose reactants the state holds. */
    default List<NetworkReaction> reactionsAmong(State state) {
        List<NetworkReaction> found = new ArrayList<>(reactionsOf());
        for (int i = 0; i < state.size(); i++) {
            found.addAll(reactionsOf(state.speciesAt(i)));
            for (int j = state.countAt(i) > 1 ? i : i + 1; j < state.size(); j++) {
                found.addAll(reactionsOf(state.speciesAt(i), state.speciesAt(j)));
            }
        }
        return found;
    }
}
