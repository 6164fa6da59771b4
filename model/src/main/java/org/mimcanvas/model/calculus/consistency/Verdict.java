package org.mimcanvas.model.calculus.consistency;

import org.jspecify.annotations.Nullable;

/** Holds, fails with a witness, or is undecided because of a limit. */
public record Verdict(@Nullable Witness witness, @Nullable String limit) {
    static final Verdict HOLDS = new Verdict(null, null);

    static Verdict failure(Witness witness) {
        return new Verdict(witness, null);
    }

    static Verdict undecided(String limit) {
        return new Verdict(null, limit);
    }

    public boolean holds() {
        return witness == null && limit == null;
    }

    public boolean fails() {
        return witness != null;
    }

    public boolean isUndecided() {
        return limit != null;
    }

    public String word() {
        return holds() ? "holds" : fails() ? "fails" : "undecided";
    }
}
