package org.mimcanvas.app.panels.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.interpretation.Structure;

/**
 * Places the molecules of a complex, which form a tree, in a low and wide picture. Its longest path, found by two
 * breadth-first searches, runs from left to right, and every other molecule hangs below the one that it is bound to.
 */
final class ComplexLayout {
    static final double HEIGHT = 17;

    private static final double SPINE_GAP = 14;
    private static final double SIBLING_GAP = 4;
    private static final double ROW = HEIGHT + 11;
    private static final int NONE = -1;

    private final double[] widths;
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final boolean[] onSpine;
    private final Rect[] boxes;

    private ComplexLayout(Structure structure, double[] widths) {
        this.widths = widths;
        onSpine = new boolean[widths.length];
        boxes = new Rect[widths.length];
        structure.molecules().forEach(unused -> neighbours.add(new ArrayList<>()));
        for (Structure.Bond bond : structure.bonds()) {
            neighbours.get(bond.parent()).add(bond.child());
            neighbours.get(bond.child()).add(bond.parent());
        }
    }

    /** A box for each molecule, of the width that is given for it. */
    static List<Rect> of(Structure structure, double[] widths) {
        ComplexLayout layout = new ComplexLayout(structure, widths);
        List<Integer> spine = layout.pathToFarthest(layout.pathToFarthest(0).get(0));
        if (spine.get(0) > spine.get(spine.size() - 1)) {
            Collections.reverse(spine);
        }
        spine.forEach(molecule -> layout.onSpine[molecule] = true);
        double left = 0;
        for (int molecule : spine) {
            layout.place(molecule, NONE, left, 0);
            left += layout.span(molecule, NONE) + SPINE_GAP;
        }
        return List.of(layout.boxes);
    }

    /** From the molecule that is farthest from the start, back to the start. */
    private List<Integer> pathToFarthest(int start) {
        int[] parents = new int[widths.length];
        parents[start] = NONE;
        List<Integer> reached = new ArrayList<>(List.of(start));
        for (int i = 0; i < reached.size(); i++) {
            int molecule = reached.get(i);
            for (int next : neighbours.get(molecule)) {
                if (next != parents[molecule]) {
                    parents[next] = molecule;
                    reached.add(next);
                }
            }
        }
        List<Integer> path = new ArrayList<>();
        for (int at = reached.get(reached.size() - 1); at != NONE; at = parents[at]) {
            path.add(at);
        }
        return path;
    }

    private List<Integer> below(int molecule, int above) {
        return neighbours.get(molecule).stream()
                .filter(next -> next != above && !onSpine[next])
                .toList();
    }

    private double span(int molecule, int above) {
        return Math.max(widths[molecule], spanBelow(molecule, above));
    }

    private double spanBelow(int molecule, int above) {
        return below(molecule, above).stream()
                        .mapToDouble(next -> span(next, molecule) + SIBLING_GAP)
                        .sum()
                - SIBLING_GAP;
    }

    private void place(int molecule, int above, double left, double top) {
        double middle = left + span(molecule, above) / 2;
        boxes[molecule] = Rect.around(new Point(middle, top + HEIGHT / 2), widths[molecule], HEIGHT);
        double next = middle - spanBelow(molecule, above) / 2;
        for (int child : below(molecule, above)) {
            place(child, molecule, next, top + ROW);
            next += span(child, molecule) + SIBLING_GAP;
        }
    }
}
