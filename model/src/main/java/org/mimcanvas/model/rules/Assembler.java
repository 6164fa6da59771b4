package org.mimcanvas.model.rules;

import static org.mimcanvas.model.rules.Complex.NONE;
import static org.mimcanvas.model.rules.Complex.STRIDE;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;

/** Makes complexes from others. It reuses its scratch space, so it serves one thread. */
public final class Assembler {

    private static final Complex[] NOTHING = {};

    private final Signature signature;
    private final Canonizer canonizer;
    private final @Nullable Complex[] drawn;
    private int[] code = new int[64 * STRIDE];
    private int size;
    private int copied;

    public Assembler(Signature signature) {
        this.signature = signature;
        this.canonizer = new Canonizer(signature);
        this.drawn = new Complex[signature.size()];
    }

    /** One instance of the node, with what it is built on and nothing else. */
    public Complex drawn(int node) {
        Complex known = drawn[node];
        if (known == null) {
            size = 0;
            unfold(signature.node(node), NONE);
            known = finish().get(0);
            drawn[node] = known;
        }
        return known;
    }

    /** The one complex that an edit's additions make. */
    public Complex build(Edit edit) {
        return apply(NOTHING, new int[0], edit).get(0);
    }

    /**
     * What is left of the reactants after an edit, without the complexes that it makes besides.
     *
     * @param bound counts the instances of the reactants through, one after another
     */
    public List<Complex> apply(Complex[] reactants, int[] bound, Edit edit) {
        size = 0;
        for (Complex reactant : reactants) {
            copy(reactant);
        }
        copied = size;
        for (int i = 0; i < edit.removedCount(); i++) {
            if (bound[edit.removed(i)] != NONE) {
                code[STRIDE * bound[edit.removed(i)]] = NONE;
            }
        }
        for (int i = 0; i < edit.additionCount(); i++) {
            Edit.Addition addition = edit.addition(i);
            add(addition.node(), instance(bound, addition.left()), instance(bound, addition.right()));
        }
        return finish();
    }

    /** After {@link #apply}, the place among its results of the complex that holds a variable's instance. */
    public int resultHolding(int[] bound, int variable) {
        return canonizer.complexOf(instance(bound, variable));
    }

    /** After {@link #apply}, the place in its result of an instance, counted through the reactants and the additions. */
    public int placeOf(int instance) {
        return canonizer.placeOf(instance);
    }

    /** Nothing may be built on the instance. */
    public List<Complex> without(Complex complex, int instance) {
        size = 0;
        copy(complex);
        code[STRIDE * instance] = NONE;
        return finish();
    }

    /** The canonical form of one complex of a graph, whose members ascend. */
    public Complex complex(SiteGraph graph, Ints members) {
        int[] sorted = members.toArray();
        size = 0;
        for (int member : sorted) {
            int left = graph.left(member);
            int right = graph.isFold(member) ? NONE : graph.right(member);
            add(
                    graph.node(member),
                    left == NONE ? NONE : Arrays.binarySearch(sorted, left),
                    right == NONE ? NONE : Arrays.binarySearch(sorted, right));
        }
        return finish().get(0);
    }

    private int instance(int[] bound, int variable) {
        return variable >= 0 ? bound[variable] : variable == NONE ? NONE : copied + Edit.added(variable);
    }

    private List<Complex> finish() {
        return canonizer.complexes(code, size);
    }

    /** Adds an instance of the node: on the molecule, if one is given. */
    private int unfold(CoreNode node, int molecule) {
        if (node.kind() == CoreNode.Kind.MOLECULE) {
            return molecule != NONE ? molecule : addMolecule(node);
        }
        if (node.kind() == CoreNode.Kind.SITE) {
            return unusedSite(node, unfold(signature.node(node.first().holder()), molecule));
        }
        int left = holder(node.first(), molecule);
        int right = node.joins() ? holder(node.second(), node.isLoop() ? moleculeUnder(left) : NONE) : NONE;
        return add(node.index(), left, right);
    }

    private int holder(CoreNode.Anchor end, int molecule) {
        int state = signature.stateOf(end);
        int instance = unfold(signature.node(state == NONE ? end.holder() : state), molecule);
        return state == NONE ? instance : code[STRIDE * instance + 1];
    }

    private int addMolecule(CoreNode node) {
        int molecule = add(node.index(), NONE, NONE);
        for (CoreNode site : signature.carriedBy(node.index())) {
            for (int copy = 0; site.kind() == CoreNode.Kind.SITE && copy < site.copies(); copy++) {
                add(site.index(), molecule, NONE);
            }
        }
        return molecule;
    }

    /** Only the two ends of a loop come to one molecule, and they are at different sites. */
    private int unusedSite(CoreNode site, int molecule) {
        int instance = molecule;
        while (code[STRIDE * instance] != site.index()) {
            instance++;
        }
        return instance;
    }

    private int moleculeUnder(int instance) {
        int at = instance;
        while (code[STRIDE * at + 1] != NONE) {
            at = code[STRIDE * at + 1];
        }
        return at;
    }

    private void copy(Complex complex) {
        int[] from = complex.code();
        int start = STRIDE * size;
        if (code.length < start + from.length) {
            code = Arrays.copyOf(code, 2 * (start + from.length));
        }
        System.arraycopy(from, 0, code, start, from.length);
        for (int at = start; size > 0 && at < start + from.length; at += STRIDE) {
            code[at + 1] += code[at + 1] == NONE ? 0 : size;
            code[at + 2] += code[at + 2] == NONE ? 0 : size;
        }
        size += complex.size();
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
