package org.mimcanvas.model.rules;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A connected set of instances in canonical order, so that isomorphic complexes are equal. Instances are numbered from
 * 0; a bond, a modification or a like site points at those that it is built on.
 */
public final class Complex {
    /** In place of an instance, a node or a slot. */
    public static final int NONE = -1;

    static final int STRIDE = 3;

    /** For each instance its node, its left end and its right end. */
    private final int[] code;

    private final long shape;
    private final int molecules;

    Complex(int[] code, long shape, int molecules) {
        this.code = code;
        this.shape = shape;
        this.molecules = molecules;
    }

    /** What {@code maxComplexSize} limits. */
    public int molecules() {
        return molecules;
    }

    /** How many instances it has. */
    public int size() {
        return code.length / STRIDE;
    }

    /** The index of the instance's {@link CoreNode}. */
    public int node(int instance) {
        return code[STRIDE * instance];
    }

    /** {@link #NONE} for a molecule. */
    public int left(int instance) {
        return code[STRIDE * instance + 1];
    }

    /** {@link #NONE} unless the instance joins two complexes. */
    public int right(int instance) {
        return code[STRIDE * instance + 2];
    }

    /** A hash that depends on the ids of the nodes, and not on their order in the file. */
    public long shape() {
        return shape;
    }

    /** How many instances of the node it has. */
    public int count(int node) {
        int count = 0;
        for (int at = 0; at < code.length; at += STRIDE) {
            count += code[at] == node ? 1 : 0;
        }
        return count;
    }

    int[] code() {
        return code;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Complex that && shape == that.shape && Arrays.equals(code, that.code));
    }

    @Override
    public int hashCode() {
        return (int) shape;
    }
}
