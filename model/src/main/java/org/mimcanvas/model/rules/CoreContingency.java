package org.mimcanvas.model.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.expression.Expression;

/**
 * A contingency as it bears on one line. A branch inherits contingencies, and one may be local for the branch and not
 * for the trunk. Governors share their own governors, so they are equal only by identity.
 */
public final class CoreContingency {
    private final Contingency drawn;
    private final ContingencySource source;
    private final boolean local;
    private final List<CoreContingency> governors;

    public CoreContingency(
            Contingency drawn, ContingencySource source, boolean local, List<CoreContingency> governors) {
        this.drawn = drawn;
        this.source = source;
        this.local = local;
        this.governors = governors;
    }

    /** Of the drawn contingency. */
    public String id() {
        return drawn.id();
    }

    public ContingencyKind kind() {
        return drawn.kind();
    }

    public ContingencySource source() {
        return source;
    }

    /** Under the combinatorial interpretation. */
    public boolean isLocal() {
        return local;
    }

    /** The contingencies on this one. */
    public List<CoreContingency> governors() {
        return governors;
    }

    public Expression rateOn(CoreLine line) {
        Expression own = drawn.rate();
        return own == null ? line.rate() : own.times(line.scale());
    }

    /** Whether it has a {@code half}, which takes effect unless it is local. */
    public boolean isGraded() {
        return drawn.saturation().half() != null && Quantity.HALF.appliesTo(drawn);
    }

    /** That the tally of its source puts it in force: at all, or to a degree. */
    public Condition sensing(int tally) {
        if (!isGraded()) {
            return new Condition.Present(tally);
        }
        Expression hill = drawn.saturation().hill() == null ? Expression.of(1) : Quantity.HILL.symbol(id());
        return new Condition.Graded(id(), tally, Quantity.HALF.symbol(id()), hill, true);
    }

    /** Null unless it is a catalysis that saturates. */
    public @Nullable Expression km() {
        return drawn.saturation().km() != null && Quantity.KM.appliesTo(drawn) ? Quantity.KM.symbol(id()) : null;
    }
}
