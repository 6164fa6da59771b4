package org.mimcanvas.translator.core;

import java.util.List;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.expression.Expression;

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

    public double rateOn(CoreLine line) {
        Expression own = drawn.rate();
        return own == null ? line.rate() : own.evaluate(name -> Double.NaN);
    }
}
