package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.Weights;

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

    /** In whole molecules. */
    State initial();

    /** The units, and the values of the names that the laws use. */
    default Kinetics kinetics() {
        return Kinetics.NONE;
    }

    /** The laws with those values put in. A system that has kinetics overrides this with one that knows its tallies, and keeps it. */
    default StochasticRates rates() {
        return new StochasticRates(kinetics(), List.of());
    }

    /** Every sum that a condition, a rate law or {@link #nodes()} refers to, by {@link Tally#index()}. */
    List<Tally> tallies();

    /** The tallies that are the amounts of the nodes, in the order of the file. */
    List<Tally> nodes();

    /** What one molecule of the species adds to each tally. */
    Weights weights(int species);

    /** The reactions, allowed or not, with exactly these reactants: in any order. */
    List<NetworkReaction> reactionsOf(int... reactants);

    /** Whether {@code maxComplexSize} has stopped a bond; on demand, among the reactions asked for so far. */
    boolean truncated();

    /** How much of a tally the molecules that the reaction uses up take out of the rest. */
    default int usedUp(NetworkReaction reaction, int tally) {
        int used = 0;
        for (int i = reaction.firstUsedUp(); i < reaction.reactantCount(); i++) {
            used += weights(reaction.reactant(i)).weight(tally);
        }
        return used;
    }

    /** The reactions, allowed or not, whose reactants the state holds. This default knows of two at most. */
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
