package org.mimcanvas.translator.core;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.Condition;

/**
 * A contingency as it bears on one line. A branch inherits contingencies, and one may be local for the branch and not
 * for the trunk. Governors share their own governors, so they are equal only by identity.
 */
public final class Governor {
    private final Contingency drawn;
    private final Source source;
    private final boolean local;
    private final List<Governor> governors;

    Governor(Contingency drawn, Source source, boolean local, List<Governor> governors) {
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

    public Source source() {
        return source;
    }

    /** Under the combinatorial interpretation. */
    public boolean isLocal() {
        return local;
    }

    /** The contingencies on this one. */
    public List<Governor> governors() {
        return governors;
    }

    public Expression rateOn(CoreLine line) {
        return Objects.requireNonNullElse(drawn.rate(), line.rate());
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
