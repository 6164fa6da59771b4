package org.mimcanvas.translator.combinatorial;

import static org.mimcanvas.translator.combinatorial.Complex.NONE;
import static org.mimcanvas.translator.combinatorial.Complex.STRIDE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.core.CoreNode;

/** Makes complexes from others. It reuses its scratch space, so it serves one thread. */
public final class Assembler {
    private final Core core;
    private final Canonizer canonizer;
    private final @Nullable Complex[] drawn;
    private int[] code = new int[64 * STRIDE];
    private int size;

    public Assembler(Core core) {
        this.core = core;
        this.canonizer = new Canonizer(core);
        this.drawn = new Complex[core.nodes().size()];
    }

    /** One instance of the node, with what it is built on and nothing else. */
    public Complex drawn(int node) {
        Complex known = drawn[node];
        if (known == null) {
            size = 0;
            unfold(node);
            known = finish().get(0);
            drawn[node] = known;
        }
        return known;
    }

    Complex join(int bullet, Complex one, int left, Complex other, int right) {
        size = 0;
        copy(one);
        copy(other);
        add(bullet, left, one.size() + right);
        return finish().get(0);
    }

    Complex modify(int bullet, Complex complex, int instance) {
        size = 0;
        copy(complex);
        add(bullet, instance, NONE);
        return finish().get(0);
    }

    /** Nothing may be built on the instance. */
    List<Complex> without(Complex complex, int instance) {
        size = 0;
        copy(complex);
        code[STRIDE * instance] = NONE;
        return finish();
    }

    /** Nothing that stays may be built on what is removed. */
    List<Complex> without(Complex complex, BitSet removed) {
        size = 0;
        copy(complex);
        removed.stream().forEach(instance -> code[STRIDE * instance] = NONE);
        return finish();
    }

    private List<Complex> finish() {
        return canonizer.complexes(code, size);
    }

    private int unfold(int index) {
        CoreNode node = core.node(index);
        int left = node.kind() == CoreNode.Kind.MOLECULE
                ? NONE
                : unfold(node.first().node());
        int right = node.joins() ? unfold(node.second().node()) : NONE;
        return add(index, left, right);
    }

    private void copy(Complex complex) {
        int offset = size;
        if (offset == 0 && code.length >= complex.code().length) {
            System.arraycopy(complex.code(), 0, code, 0, complex.code().length);
            size = complex.size();
            return;
        }
        for (int i = 0; i < complex.size(); i++) {
            int left = complex.left(i);
            int right = complex.right(i);
            add(complex.node(i), left == NONE ? NONE : left + offset, right == NONE ? NONE : right + offset);
        }
    }

    private int add(int node, int left, int right) {
        if (code.length < STRIDE * (size + 1)) {
            code = Arrays.copyOf(code, 2 * code.length);
        }
        code[STRIDE * size] = node;
        code[STRIDE * size + 1] = left;
        code[STRIDE * size + 2] = right;
        return size++;
    }
}
