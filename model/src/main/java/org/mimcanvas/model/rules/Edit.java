package org.mimcanvas.model.rules;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mimcanvas.model.base.Ints;

/**
 * Instances to remove and to add, given by variables. Nothing that stays may be built on what is removed.
 *
 * <p>Those that are added are further variables: the first is {@code added(0)}.
 */
public final class Edit implements Effect {

    /** A new instance, with the variables of its ends or {@link Complex#NONE}. */
    public record Addition(int node, int left, int right) {}

    private static final Addition[] NO_ADDITIONS = {};

    private final int[] removed;
    private final Addition[] additions;
    private final List<Complex> made;

    /**
     * Any edit.
     *
     * @param removed one that is bound to nothing is passed over
     * @param additions each after those that it is built on
     * @param made whole complexes, besides
     */
    public Edit(int[] removed, List<Addition> additions, List<Complex> made) {
        this.removed = removed;
        this.additions = additions.toArray(NO_ADDITIONS);
        this.made = List.copyOf(made);
    }

    public static Edit removing(int... variables) {
        return new Edit(variables, List.of(), List.of());
    }

    public static Edit adding(int node, int left, int right) {
        return new Edit(new int[0], List.of(new Addition(node, left, right)), List.of());
    }

    public static Edit making(List<Complex> made) {
        return new Edit(new int[0], List.of(), made);
    }

    /** The variable of an addition, by its place among them; and the place, by the variable. */
    public static int added(int place) {
        return NONE - 1 - place;
    }

    public int removedCount() {
        return removed.length;
    }

    public int removed(int index) {
        return removed[index];
    }

    public int additionCount() {
        return additions.length;
    }

    public Addition addition(int index) {
        return additions[index];
    }

    public List<Complex> made() {
        return made;
    }

    @Override
    public List<Consequence> outcomes(SiteGraph graph, int[] bound) {
        return List.of(new Consequence(1, bound, this));
    }

    /** This edit with further instances removed, and further complexes made. */
    Consequence with(double share, int[] bound, Ints gone, List<Complex> more) {
        Ints all = new Ints();
        for (int variable : removed) {
            if (bound[variable] != NONE && !gone.contains(bound[variable])) {
                all.add(variable);
            }
        }
        int[] wider = Arrays.copyOf(bound, bound.length + gone.size());
        for (int i = 0; i < gone.size(); i++) {
            wider[bound.length + i] = gone.get(i);
            all.add(bound.length + i);
        }
        List<Complex> allMade = new ArrayList<>(made);
        allMade.addAll(more);
        return new Consequence(share, wider, new Edit(all.toArray(), List.of(additions), allMade));
    }
}
