package org.mimcanvas.model.rules;

import java.util.List;

/**
 * How far complexes and networks grow.
 *
 * @param molecules the most in one complex
 * @param rounds how often a listing applies the rules to the species found so far
 */
public record SizeCaps(int molecules, List<SizeCaps.Copies> copies, int rounds) {

    public static final SizeCaps NONE = new SizeCaps(Integer.MAX_VALUE, List.of(), Integer.MAX_VALUE);

    /** The most instances of a node in one complex. */
    public record Copies(int node, int most) {}

    /** How many instances the complex has of each node with a cap. */
    public List<Integer> copiesIn(Complex complex) {
        return copies.isEmpty()
                ? List.of()
                : copies.stream().map(cap -> complex.count(cap.node())).toList();
    }

    /** Whether two complexes with these {@linkplain #copiesIn copies} may become one. */
    public boolean allowCopies(List<Integer> one, List<Integer> other) {
        for (int i = 0; i < copies.size(); i++) {
            if (one.get(i) + other.get(i) > copies.get(i).most()) {
                return false;
            }
        }
        return true;
    }

    public boolean allow(Complex complex) {
        for (int i = 0; i < copies.size(); i++) {
            if (complex.count(copies.get(i).node()) > copies.get(i).most()) {
                return false;
            }
        }
        return complex.molecules() <= molecules;
    }
}
