package org.mimcanvas.model.rules;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.Arrays;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.base.LimitException;

/**
 * Instances with their links both ways: what each is built on, and what sits in each of its slots. It holds one complex
 * while that is matched, or the whole mixture of a network-free run. It serves one thread.
 *
 * <p>An instance is a run of cells in one array, and is known by where that starts: its node, its two ends, a label and
 * further cells for the graph's owner, and its slots.
 */
public final class SiteGraph {

    private static final int LEFT = 1;
    private static final int RIGHT = 2;
    private static final int LABEL = 3;
    private static final int SLOTS = 4;
    private static final int MAX_CELLS = 1 << 30;

    private final Signature signature;
    private final int[] lengths;
    /** The released instances of each node, linked through their left ends. */
    private final int[] released;

    private int[] cells = new int[256];
    private int end;
    private final Ints loaded = new Ints();

    public SiteGraph(Signature signature) {
        this(signature, new int[signature.size()]);
    }

    /** Each node's instances have so many further cells for the owner. */
    public SiteGraph(Signature signature, int[] extras) {
        this.signature = signature;
        lengths = new int[signature.size()];
        Arrays.setAll(lengths, node -> SLOTS + signature.slotCount(node) + extras[node]);
        released = new int[signature.size()];
        Arrays.fill(released, NONE);
    }

    public Signature signature() {
        return signature;
    }

    public int node(int instance) {
        return cells[instance];
    }

    public int left(int instance) {
        return cells[instance + LEFT];
    }

    public int right(int instance) {
        return cells[instance + RIGHT];
    }

    /** The other end of a bond. */
    public int across(int bond, int from) {
        return cells[bond + LEFT] ^ cells[bond + RIGHT] ^ from;
    }

    /** The slots past the node's count are the owner's cells. All start as {@link Complex#NONE}. */
    public int slot(int instance, int slot) {
        return cells[instance + SLOTS + slot];
    }

    public void setSlot(int instance, int slot, int value) {
        cells[instance + SLOTS + slot] = value;
    }

    /** After {@link #load}, the instance's place among all that were loaded; otherwise what the owner has set. */
    public int label(int instance) {
        return cells[instance + LABEL];
    }

    public void setLabel(int instance, int label) {
        cells[instance + LABEL] = label;
    }

    /** Every instance, released ones too, is reached from 0 by {@link #after}, and lies before this. */
    public int end() {
        return end;
    }

    public int after(int instance) {
        return instance + lengths[cells[instance]];
    }

    /** Holds just these complexes from now on. It is not for a graph that has released an instance. */
    public void load(Complex... complexes) {
        end = 0;
        loaded.clear();
        for (Complex complex : complexes) {
            append(complex, loaded);
        }
    }

    /** The instance at that place among all that were loaded. */
    public int loaded(int place) {
        return loaded.get(place);
    }

    /** Adds a copy of the complex, and lists its instances in order. */
    public void append(Complex complex, Ints instances) {
        int first = instances.size();
        for (int i = 0; i < complex.size(); i++) {
            int instance = create(complex.node(i), NONE, NONE);
            setLabel(instance, first + i);
            instances.add(instance);
        }
        boolean folded = false;
        for (int i = 0; i < complex.size(); i++) {
            if (complex.left(i) != NONE) {
                int instance = instances.get(first + i);
                cells[instance + LEFT] = instances.get(first + complex.left(i));
                cells[instance + RIGHT] = complex.right(i) == NONE ? NONE : instances.get(first + complex.right(i));
                folded |= isFold(instance);
                link(instance);
            }
        }
        for (int i = 0; folded && i < complex.size(); i++) {
            closeFold(instances.get(first + i));
        }
    }

    /** An instance that is not yet in the slots of what it is built on. */
    public int create(int node, int left, int right) {
        int instance = released[node];
        if (instance != NONE) {
            released[node] = cells[instance + LEFT];
        } else {
            instance = end;
            end += lengths[node];
            if (end > cells.length) {
                grow();
            }
        }
        cells[instance] = node;
        cells[instance + LEFT] = left;
        cells[instance + RIGHT] = right;
        for (int cell = instance + LABEL, past = instance + lengths[node]; cell < past; cell++) {
            cells[cell] = NONE;
        }
        return instance;
    }

    private void grow() {
        if (end > MAX_CELLS) {
            throw new LimitException("The run has more molecules than can be held one by one. Lower the amounts.");
        }
        cells = Arrays.copyOf(cells, end + end / 2);
    }

    /** Puts the instance in the slots of what it is built on. */
    public void link(int instance) {
        int node = cells[instance];
        if (left(instance) != NONE) {
            int slot = signature.leftSlot(node);
            while (slot(left(instance), slot) != NONE) {
                slot++;
            }
            setSlot(left(instance), slot, instance);
        }
        if (right(instance) != NONE) {
            setSlot(right(instance), signature.rightSlot(node), instance);
        }
    }

    /** Takes the instance out of those slots. It keeps its ends, and can be linked again. */
    public void unlink(int instance) {
        int node = cells[instance];
        if (left(instance) != NONE) {
            int slot = signature.leftSlot(node);
            while (slot(left(instance), slot) != instance) {
                slot++;
            }
            setSlot(left(instance), slot, NONE);
        }
        if (right(instance) != NONE) {
            setSlot(right(instance), signature.rightSlot(node), NONE);
        }
    }

    /** Gives up an instance that is unlinked. Its label becomes {@link Complex#NONE}. */
    public void release(int instance) {
        cells[instance + LABEL] = NONE;
        cells[instance + LEFT] = released[cells[instance]];
        released[cells[instance]] = instance;
    }

    public boolean isFold(int instance) {
        int node = cells[instance];
        return signature.rightSlot(node) != NONE && signature.node(node).kind() == CoreNode.Kind.FOLD;
    }

    /** A complex leaves out a fold's right end, which would close a cycle. This finds and links it, if it is there. */
    public void closeFold(int instance) {
        if (isFold(instance) && right(instance) == NONE) {
            int partner = onMolecule(signature.node(node(instance)).second().holder(), moleculeUnder(instance));
            if (partner != NONE) {
                cells[instance + RIGHT] = partner;
                setSlot(partner, signature.rightSlot(node(instance)), instance);
            }
        }
    }

    /** Reached by left ends. */
    public int moleculeUnder(int instance) {
        int at = instance;
        while (left(at) != NONE) {
            at = left(at);
        }
        return at;
    }

    private int onMolecule(int wanted, int molecule) {
        if (signature.leftSlot(wanted) == NONE) {
            return molecule;
        }
        int base = onMolecule(signature.node(wanted).first().holder(), molecule);
        int found = base == NONE ? NONE : slot(base, signature.leftSlot(wanted));
        return found != NONE && node(found) == wanted ? found : NONE;
    }

    /** The state that a bond's end is drawn to, where it sits beside that state and not on it; otherwise none. */
    public int stateUnder(int bond, boolean atRight) {
        int holder = atRight ? right(bond) : left(bond);
        CoreNode drawn = signature.node(node(bond));
        if (holder == NONE || !drawn.joins()) {
            return NONE;
        }
        CoreNode.Anchor anchor = atRight ? drawn.second() : drawn.first();
        int state = stateAt(holder, anchor);
        return state == NONE && drawn.isSymmetric() ? stateAt(holder, atRight ? drawn.first() : drawn.second()) : state;
    }

    private int stateAt(int holder, CoreNode.Anchor anchor) {
        int state = signature.stateOf(anchor);
        int found = state == NONE ? NONE : slot(holder, signature.leftSlot(state));
        return found != NONE && node(found) == state ? found : NONE;
    }

    /** Adds the instance and all that it is built on, where they are not listed yet. Like sites go with their molecule. */
    public void descend(int instance, Ints found) {
        if (instance != NONE && (signature.node(node(instance)).copies() > 1 || found.addIfAbsent(instance))) {
            descend(left(instance), found);
            descend(right(instance), found);
            descend(stateUnder(instance, false), found);
            descend(stateUnder(instance, true), found);
        }
    }

    /** Adds all that is built on the listed instances. */
    public void closeUpward(Ints found) {
        for (int i = 0; i < found.size(); i++) {
            int instance = found.get(i);
            for (int slot = signature.slotCount(node(instance)) - 1; slot >= 0; slot--) {
                if (slot(instance, slot) != NONE) {
                    found.addIfAbsent(slot(instance, slot));
                }
            }
            int bond = bondNeeding(instance);
            if (bond != NONE) {
                found.addIfAbsent(bond);
            }
        }
    }

    /** A bond that sits beside this state and is drawn to it, or none. */
    public int bondNeeding(int state) {
        int holder = left(state);
        if (holder == NONE || signature.needing(node(state)).isEmpty()) {
            return NONE;
        }
        for (int slot = signature.slotCount(node(holder)) - 1; slot >= 0; slot--) {
            int bond = slot(holder, slot);
            if (bond != NONE && (stateUnder(bond, false) == state || stateUnder(bond, true) == state)) {
                return bond;
            }
        }
        return NONE;
    }

    /** Lists the whole complex that the instance is in, in ascending order. */
    public void members(int instance, Ints found) {
        found.clear();
        visit(instance, found);
        for (int i = 0; i < found.size(); i++) {
            int at = found.get(i);
            visit(left(at), found);
            visit(right(at), found);
            for (int slot = signature.slotCount(~cells[at]) - 1; slot >= 0; slot--) {
                visit(slot(at, slot), found);
            }
        }
        for (int i = 0; i < found.size(); i++) {
            cells[found.get(i)] = ~cells[found.get(i)];
        }
        found.sort();
    }

    /** For the length of the search, a visited instance has its node's complement. */
    private void visit(int instance, Ints found) {
        if (instance != NONE && cells[instance] >= 0) {
            cells[instance] = ~cells[instance];
            found.add(instance);
        }
    }
}
