package org.mimcanvas.translator.analysis.explanation;

import java.util.HashMap;
import java.util.Map;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Weights;

/** A state that steps are taken in, in place, with its tallies kept added up. */
final class ReplayState {
    private final ReactionSystem system;
    private final Map<Integer, Long> counts = new HashMap<>();
    private final Map<Integer, Long> totals = new HashMap<>();

    ReplayState(ReactionSystem system) {
        this.system = system;
        State initial = system.initial();
        for (int i = 0; i < initial.size(); i++) {
            add(initial.speciesAt(i), initial.countAt(i));
        }
    }

    long total(int tally) {
        return totals.getOrDefault(tally, 0L);
    }

    boolean allows(NetworkReaction reaction) {
        return reaction.selections(species -> counts.getOrDefault(species, 0L)) > 0
                && holds(reaction.condition(), reaction);
    }

    boolean holds(Condition condition, NetworkReaction reaction) {
        return condition.holds(tally -> total(tally) - system.usedUp(reaction, tally), this::total);
    }

    void take(NetworkReaction reaction) {
        reaction.reactants().forEach(species -> add(species, -1));
        reaction.products().forEach(species -> add(species, 1));
    }

    private void add(int species, long count) {
        counts.merge(species, count, Long::sum);
        Weights weights = system.weights(species);
        for (int i = 0; i < weights.size(); i++) {
            totals.merge(weights.indexAt(i), count * weights.weightAt(i), Long::sum);
        }
    }

    /** By how much the reaction changes the tally. */
    static int change(ReactionSystem system, NetworkReaction reaction, int tally) {
        int change = 0;
        for (int i = 0; i < reaction.productCount(); i++) {
            change += system.weights(reaction.product(i)).weight(tally);
        }
        for (int i = 0; i < reaction.reactantCount(); i++) {
            change -= system.weights(reaction.reactant(i)).weight(tally);
        }
        return change;
    }
}
