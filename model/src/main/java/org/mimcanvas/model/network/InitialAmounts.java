package org.mimcanvas.model.network;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Kinetics;

/**
 * What a system starts from.
 *
 * @param amounts by species, in the model's units; 0 where there is none
 * @param held the species whose amounts no reaction changes
 */
public record InitialAmounts(Map<Integer, Expression> amounts, Set<Integer> held) {
    public static InitialAmounts of(State state) {
        Map<Integer, Expression> amounts = new HashMap<>();
        for (int i = 0; i < state.size(); i++) {
            amounts.put(state.speciesAt(i), Expression.of((double) state.countAt(i)));
        }
        return new InitialAmounts(amounts, Set.of());
    }

    public Expression of(int species) {
        return amounts.getOrDefault(species, Expression.Constant.ZERO);
    }

    /** Rounded to whole molecules. */
    public State state(Kinetics kinetics) {
        Map<Integer, Long> counts = new HashMap<>();
        amounts.forEach((species, amount) -> counts.put(species, kinetics.molecules(amount)));
        if (kinetics.moleculesPerUnit() != 1 && counts.values().stream().anyMatch(count -> count > Limits.AMOUNT)) {
            throw new LimitException(
                    "In this volume an amount is more than the limit of 10^12 molecules. Make the volume smaller, or use differential equations, which need no whole molecules.");
        }
        return State.of(counts);
    }
}
