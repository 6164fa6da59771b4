package org.mimcanvas.translator.combinatorial;

import static org.mimcanvas.translator.combinatorial.Complex.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.core.CoreNode;
import org.mimcanvas.translator.core.Source;

/** A complex with its links both ways: what each instance is built on, and what is built on it. */
final class Instances {
    private static final int MAX_CHOICES = 100_000;

    private final Core core;
    private final Complex complex;
    /** Link 2i is the left end of instance i and 2i + 1 its right end. These hold the instance at each. */
    private final int[] ends;
    /** The links that end on each instance, as linked lists. */
    private final int[] firstLink;

    private final int[] nextLink;

    Instances(Core core, Complex complex) {
        this.core = core;
        this.complex = complex;
        int size = complex.size();
        ends = new int[2 * size];
        firstLink = new int[size];
        nextLink = new int[2 * size];
        Arrays.fill(firstLink, NONE);
        for (int i = 0; i < size; i++) {
            link(2 * i, complex.left(i));
            link(2 * i + 1, complex.right(i));
        }
        // A fold's right end would close a cycle, so the tree leaves it out.
        for (int i = 0; i < size; i++) {
            if (node(i).kind() == CoreNode.Kind.FOLD) {
                link(2 * i + 1, foldPartner(node(i), complex.left(i)));
            }
        }
    }

    private void link(int link, int end) {
        ends[link] = end;
        if (end != NONE) {
            nextLink[link] = firstLink[end];
            firstLink[end] = link;
        }
    }

    Complex complex() {
        return complex;
    }

    int size() {
        return firstLink.length;
    }

    CoreNode node(int instance) {
        return core.node(complex.node(instance));
    }

    boolean carriesNothing(int instance) {
        return firstLink[instance] == NONE;
    }

    boolean isFree(int instance, int site) {
        for (int link = firstLink[instance]; link != NONE; link = nextLink[link]) {
            CoreNode bond = node(link / 2);
            if ((link % 2 == 0 ? bond.first() : bond.second()).site() == site) {
                return false;
            }
        }
        return true;
    }

    /** The instance at the right end of a fold whose left end is given, or {@link Complex#NONE} if there is none. */
    int foldPartner(CoreNode fold, int left) {
        int molecule = left;
        while (complex.left(molecule) != NONE) {
            molecule = complex.left(molecule);
        }
        return onMolecule(core.node(fold.second().node()), molecule);
    }

    private int onMolecule(CoreNode wanted, int molecule) {
        if (wanted.kind() == CoreNode.Kind.MOLECULE) {
            return molecule;
        }
        int base = onMolecule(core.node(wanted.first().node()), molecule);
        for (int link = base == NONE ? NONE : firstLink[base]; link != NONE; link = nextLink[link]) {
            if (complex.node(link / 2) == wanted.index()) {
                return link / 2;
            }
        }
        return NONE;
    }

    /** The instance and all that it is built on. */
    BitSet atOrUnder(int instance) {
        BitSet found = new BitSet(size());
        descend(instance, found);
        return found;
    }

    /** Adds all that is built on the given instances. */
    void closeUpward(BitSet instances) {
        for (int i = instances.nextSetBit(0); i >= 0; i = instances.nextSetBit(i + 1)) {
            ascend(i, instances);
        }
    }

    /** The instances that share a molecule with one of these. */
    BitSet touching(int... subject) {
        BitSet found = new BitSet(size());
        for (int instance : subject) {
            descend(instance, found);
        }
        closeUpward(found);
        return found;
    }

    // Both recurse no deeper than bullets nest.
    private void descend(int instance, BitSet found) {
        if (instance != NONE && !found.get(instance)) {
            found.set(instance);
            descend(ends[2 * instance], found);
            descend(ends[2 * instance + 1], found);
        }
    }

    private void ascend(int instance, BitSet found) {
        for (int link = firstLink[instance]; link != NONE; link = nextLink[link]) {
            if (!found.get(link / 2)) {
                found.set(link / 2);
                ascend(link / 2, found);
            }
        }
    }

    /** The instances of a source; for a state combination, each choice of one instance for every state. */
    List<int[]> of(Source source) {
        List<int[]> choices = List.of(new int[0]);
        for (int state : source.states()) {
            List<int[]> longer = new ArrayList<>();
            for (int i = 0; i < size(); i++) {
                if (complex.node(i) == state) {
                    for (int[] choice : choices) {
                        int[] extended = Arrays.copyOf(choice, choice.length + 1);
                        extended[choice.length] = i;
                        longer.add(extended);
                    }
                }
            }
            if (longer.size() > MAX_CHOICES) {
                throw new LimitException("One complex holds the state combination "
                        + source.tally().name() + " in more than 100,000 ways. Lower maxComplexSize.");
            }
            choices = longer;
        }
        return choices;
    }
}
