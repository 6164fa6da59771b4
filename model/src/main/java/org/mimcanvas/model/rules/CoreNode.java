package org.mimcanvas.model.rules;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;

/**
 * A drawn species, the bullet of a bond line, or a site of which a molecule has several. Its index is also that of its
 * tally.
 *
 * @param label a molecule's or a site's name, or what a modification or a fold is called in a term; empty for a bond
 * @param left what a bullet or a site is built on; null for a molecule
 * @param right the other end of a bond or a fold
 * @param amount at the start, over the diagram's named values unless it is 0
 * @param molecules how many one instance spans
 * @param depth of the bullets under it; 0 for a molecule and a site
 * @param copies how many like sites its molecule has; otherwise 1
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
        int depth,
        int copies) {

    public enum Kind {
        MOLECULE,
        BOND,
        COVALENT_BOND,
        MODIFICATION,
        /** A bond within one molecule. It is built on its left end, and also holds the site at its right. */
        FOLD,
        /** One of several like sites. A single site needs no instance: its molecule holds what is at it. */
        SITE
    }

    /**
     * One end of a bond line.
     *
     * @param node what the line is drawn to
     * @param site a holder carries at most one instance at each; the branches of a line share one
     * @param feature the name of the feature, member or site that the line is drawn to, otherwise empty
     * @param holder what the end sits on in a complex. That is the node, except at a declared site: there it is one of
     *     the like sites, or else the molecule, also where the line is drawn to a state of the site.
     */
    public record Anchor(int node, int site, String feature, int holder) {}

    public static CoreNode molecule(int index, String id, String name, Expression amount) {
        return new CoreNode(index, id, Kind.MOLECULE, name, null, null, amount, 1, 0, 1);
    }

    /** Whether it has a molecule or a bullet at each end. */
    public boolean joins() {
        return kind == Kind.BOND || kind == Kind.COVALENT_BOND;
    }

    /** Whether it is a bond that is drawn within one molecule, between declared sites. */
    public boolean isLoop() {
        return joins() && molecules == 1;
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
