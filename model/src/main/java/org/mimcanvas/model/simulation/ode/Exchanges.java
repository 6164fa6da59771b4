package org.mimcanvas.model.simulation.ode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.simulation.ode.ReactionTable.Entry;

/**
 * The fast path for the shapes that nearly all reactions have: A ⇌ C, A + B ⇌ C, and A → C by an enzyme B. A reaction and
 * its reverse are one net flux, which halves the work and lets an equilibrium cancel exactly. Fluxes are grouped by B,
 * the busier reactant, so that its amount and its slope stay in registers.
 */
final class Exchanges {

    private static final int NONE = -1;

    /** Per flux: A, C, and the coefficients forward and back. */
    private static final int WIDTH = 4;

    /** The partner B, or {@link #NONE}; and whether it is used up. */
    private record Shape(int partner, boolean bound, int from, int to) {}

    private final int[] fluxes;
    private final int[] groupStarts;
    private final int[] partners;
    private final boolean[] bound;

    /** Takes the reactions that it can, and adds the others to {@code rest}. Coefficient 0 must be 0. */
    Exchanges(List<Entry> reactions, int species, List<Entry> rest) {
        int[] uses = new int[species];
        for (Entry reaction : reactions) {
            for (int changed : reaction.changed()) {
                uses[changed]++;
            }
        }
        Map<Shape, int[]> open = new HashMap<>(2 * reactions.size());
        Map<Integer, List<int[]>> groups = new TreeMap<>();
        int count = 0;
        for (Entry reaction : reactions) {
            Shape shape = shape(reaction, uses);
            if (shape == null) {
                rest.add(reaction);
                continue;
            }
            int direction = reaction.reactants().length == 1 && reaction.reactants()[0] == shape.to ? 3 : 2;
            int[] flux = open.get(shape);
            if (flux == null || flux[direction] != 0) {
                flux = new int[] {shape.from, shape.to, 0, 0};
                open.put(shape, flux);
                groups.computeIfAbsent(2 * shape.partner + (shape.bound ? 1 : 0), key -> new ArrayList<>())
                        .add(flux);
                count++;
            }
            flux[direction] = reaction.coefficient();
        }
        fluxes = new int[WIDTH * count];
        groupStarts = new int[groups.size() + 1];
        partners = new int[groups.size()];
        bound = new boolean[groups.size()];
        int group = 0;
        int at = 0;
        for (Map.Entry<Integer, List<int[]>> members : groups.entrySet()) {
            partners[group] = members.getKey() >> 1;
            bound[group] = (members.getKey() & 1) == 1;
            for (int[] flux : members.getValue()) {
                System.arraycopy(flux, 0, fluxes, at, WIDTH);
                at += WIDTH;
            }
            groupStarts[++group] = at;
        }
    }

    private static @Nullable Shape shape(Entry reaction, int[] uses) {
        int[] taken = molecules(reaction, -1);
        int[] made = molecules(reaction, 1);
        int[] reactants = reaction.reactants();
        if (taken.length == 1 && made.length == 1 && reactants.length == 1) {
            return new Shape(NONE, false, Math.min(taken[0], made[0]), Math.max(taken[0], made[0]));
        }
        if (taken.length == 1 && made.length == 1 && reactants.length == 2) {
            return new Shape(reactants[reactants[0] == taken[0] ? 1 : 0], false, taken[0], made[0]);
        }
        if (taken.length * made.length != 2 || reactants.length != taken.length) {
            return null;
        }
        int[] pair = taken.length == 2 ? taken : made;
        int busier = uses[pair[0]] > uses[pair[1]] || (uses[pair[0]] == uses[pair[1]] && pair[0] < pair[1]) ? 0 : 1;
        return new Shape(pair[busier], true, pair[1 - busier], taken.length == 2 ? made[0] : taken[0]);
    }

    /** Those that the reaction takes, for a sign of −1, or makes. */
    private static int[] molecules(Entry reaction, int sign) {
        Ints found = new Ints();
        for (int i = 0; i < reaction.changed().length; i++) {
            for (int n = Math.min(3, sign * reaction.changes()[i]); n > 0; n--) {
                found.add(reaction.changed()[i]);
            }
        }
        return found.toArray();
    }

    void addSlopes(double[] k, double[] y, double[] slopes) {
        for (int group = 0; group < partners.length; group++) {
            double partner = partners[group] == NONE ? 1 : y[partners[group]];
            double sum = 0;
            for (int at = groupStarts[group], end = groupStarts[group + 1]; at < end; at += WIDTH) {
                int from = fluxes[at];
                int to = fluxes[at + 1];
                double flux = k[fluxes[at + 2]] * partner * y[from] - k[fluxes[at + 3]] * y[to];
                slopes[from] -= flux;
                slopes[to] += flux;
                sum += flux;
            }
            if (bound[group]) {
                slopes[partners[group]] -= sum;
            }
        }
    }

    /** In the order in which {@link #addJacobian} fills them. A direction that no reaction takes has no places. */
    void place(SparsePattern.Builder places) {
        for (int group = 0; group < partners.length; group++) {
            for (int at = groupStarts[group]; at < groupStarts[group + 1]; at += WIDTH) {
                if (fluxes[at + 2] != 0) {
                    place(places, group, at, fluxes[at]);
                    if (partners[group] != NONE) {
                        place(places, group, at, partners[group]);
                    }
                }
                if (fluxes[at + 3] != 0) {
                    place(places, group, at, fluxes[at + 1]);
                }
            }
        }
    }

    private void place(SparsePattern.Builder places, int group, int at, int column) {
        places.add(fluxes[at], column).add(fluxes[at + 1], column);
        if (bound[group]) {
            places.add(partners[group], column);
        }
    }

    /** Fills the entries that {@code slots} names from {@code first} on, and returns the next slot. */
    int addJacobian(double[] k, double[] y, double[] entries, int[] slots, int first) {
        int slot = first;
        for (int group = 0; group < partners.length; group++) {
            boolean partnered = partners[group] != NONE;
            double partner = partnered ? y[partners[group]] : 1;
            for (int at = groupStarts[group], end = groupStarts[group + 1]; at < end; at += WIDTH) {
                if (fluxes[at + 2] != 0) {
                    slot = add(k[fluxes[at + 2]] * partner, bound[group], entries, slots, slot);
                    if (partnered) {
                        slot = add(k[fluxes[at + 2]] * y[fluxes[at]], bound[group], entries, slots, slot);
                    }
                }
                if (fluxes[at + 3] != 0) {
                    slot = add(-k[fluxes[at + 3]], bound[group], entries, slots, slot);
                }
            }
        }
        return slot;
    }

    private static int add(double slope, boolean bound, double[] entries, int[] slots, int slot) {
        entries[slots[slot]] -= slope;
        entries[slots[slot + 1]] += slope;
        if (bound) {
            entries[slots[slot + 2]] -= slope;
        }
        return slot + (bound ? 3 : 2);
    }
}
