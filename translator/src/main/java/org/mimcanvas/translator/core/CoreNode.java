package org.mimcanvas.translator.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;

/**
 * A drawn species or the bullet of a bond line. Its index is also that of its tally.
 *
 * @param label a molecule's name, or what a modification or a fold is called in a term; empty for a bond
 * @param left what a bullet is built on; null for a molecule
 * @param right the other end of a bond or a fold
 * @param amount its name among the diagram's named values; the number 0 for a bullet that is no seed
 * @param molecules how many one instance spans
 * @param depth of the bullets under it; 0 for a molecule
 */
public record CoreNode(
        int index,
        String id,
        Kind kind,
        String label,
        @Nullable Anchor left,
        @Nullable Anchor right,
        Expression amount,
        int molecules,
        int depth) {
    public enum Kind {
        MOLECULE,
        BOND,
        COVALENT_BOND,
        MODIFICATION,
        /** A bond within one molecule. It is built on its left end, and also holds the site at its right. */
        FOLD
    }

    /**
     * One end of a bond line.
     *
     * @param site an instance carries at most one bond at each; the branches of a line share one
     * @param feature the name of the feature or member that the line is drawn to, otherwise empty
     */
    public record Anchor(int node, int site, String feature) {}

    /** Whether it joins two complexes. */
    public boolean joins() {
        return kind == Kind.BOND || kind == Kind.COVALENT_BOND;
    }

    /** Whether its two ends are one site, as in a homodimer. */
    public boolean isSymmetric() {
        return joins() && first().site() == second().site();
    }

    /** The left end of a bullet. */
    public Anchor first() {
        return Objects.requireNonNull(left);
    }

    /** The right end of a bond or a fold. */
    public Anchor second() {
        return Objects.requireNonNull(right);
    }
}
