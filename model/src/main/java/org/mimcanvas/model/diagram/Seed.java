package org.mimcanvas.model.diagram;

import java.util.function.UnaryOperator;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;

/**
 * A complex that is there at the start, whether or not it is a drawn node. Its amount adds to the node's, if it is one.
 *
 * @param fixed whether no reaction changes its amount: BNGL's {@code $}
 */
public record Seed(String id, ComplexPattern complex, Expression amount, boolean fixed) {

    /** Its amount, as {@code ID.amount}. */
    public Definition value() {
        return Definition.of(id + ".amount", amount);
    }

    /** Whether it is one molecule as it is drawn, which has a meaning under every interpretation. */
    public boolean isPlain() {
        return complex.molecules().size() == 1
                && complex.molecules().get(0).sites().isEmpty();
    }

    public Seed withAmount(Expression amount) {
        return new Seed(id, complex, amount, fixed);
    }

    public Seed withFixed(boolean fixed) {
        return new Seed(id, complex, amount, fixed);
    }

    public Seed mapIds(UnaryOperator<String> ids) {
        return new Seed(ids.apply(id), complex.mapIds(ids), amount, fixed);
    }
}
