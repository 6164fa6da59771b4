package org.mimcanvas.model.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.RuleModel;

/** Numbers complexes in the order in which they are met. */
public final class ComplexTable {
    private final List<@Nullable Complex> complexes = new ArrayList<>();
    private final Map<Complex, Integer> numbers = new HashMap<>();
    private final Deque<Integer> vacant = new ArrayDeque<>();

    public int size() {
        return complexes.size();
    }

    public Complex complex(int species) {
        return requireNonNull(complexes.get(species));
    }

    /** Gives the complex a number if it has none. */
    public int number(Complex complex) {
        Integer known = numbers.get(complex);
        if (known != null) {
            return known;
        }
        Integer reused = vacant.poll();
        if (reused != null) {
            numbers.put(complex, reused);
            complexes.set(reused, complex);
            return reused;
        }
        numbers.put(complex, complexes.size());
        complexes.add(complex);
        return complexes.size() - 1;
    }

    /** {@link NetworkReaction#NONE} if it has no number. */
    public int find(Complex complex) {
        return numbers.getOrDefault(complex, NetworkReaction.NONE);
    }

    /** How many complexes it holds: its size, less those that were dropped. */
    int held() {
        return numbers.size();
    }

    /** Drops the other complexes, whose numbers are given out again. */
    void retain(IntPredicate kept) {
        for (int species = 0; species < complexes.size(); species++) {
            if (complexes.get(species) != null && !kept.test(species)) {
                numbers.remove(complexes.set(species, null));
                vacant.add(species);
            }
        }
    }

    InitialAmounts initial(RuleModel model) {
        Map<Integer, Expression> counts = new HashMap<>();
        model.seeds().forEach((complex, amount) -> counts.put(number(complex), amount));
        return new InitialAmounts(
                counts, model.fixed().stream().map(this::number).collect(Collectors.toSet()));
    }
}
