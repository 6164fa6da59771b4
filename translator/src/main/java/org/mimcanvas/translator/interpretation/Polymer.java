package org.mimcanvas.translator.interpretation;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.CoreNode;

/**
 * A cycle of bond lines along which a complex can grow for ever. It is read off a complex that has grown: a path that
 * crosses the same bond line twice in the same direction can be repeated.
 *
 * @param bonds in the order in which the path crosses them
 */
record Polymer(List<CoreNode> bonds) {
    /** The end of a path: an instance, and how it was reached. */
    private record Step(int instance, @Nullable Step previous, int crossed, boolean rightward) {}

    /** A shortest path from some leaf, by breadth-first search from each; null if the complex repeats nothing. */
    static @Nullable Polymer in(Complex complex, Core core) {
        if (IntStream.range(0, complex.size()).map(complex::node).distinct().count() == complex.size()) {
            return null;
        }
        List<List<Integer>> neighbours = neighbours(complex);
        for (int start = 0; start < complex.size(); start++) {
            Polymer found = neighbours.get(start).size() == 1 ? from(start, complex, neighbours, core) : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static @Nullable Polymer from(int start, Complex complex, List<List<Integer>> neighbours, Core core) {
        Deque<Step> paths = new ArrayDeque<>(List.of(new Step(start, null, NONE, false)));
        while (!paths.isEmpty()) {
            Step step = paths.remove();
            int at = step.instance();
            int came = step.previous() == null ? NONE : step.previous().instance();
            for (int next : neighbours.get(at)) {
                if (next == came) {
                    continue;
                }
                boolean crosses = came != NONE && isEnd(complex, at, came) && isEnd(complex, at, next);
                boolean rightward =
                        next == complex.right(at) || core.node(complex.node(at)).isSymmetric();
                Step longer = new Step(next, step, crosses ? complex.node(at) : NONE, rightward);
                Polymer found = crosses ? repeatedBy(longer, core) : null;
                if (found != null) {
                    return found;
                }
                paths.add(longer);
            }
        }
        return null;
    }

    private static @Nullable Polymer repeatedBy(Step last, Core core) {
        List<CoreNode> bonds = new ArrayList<>();
        for (Step step = last.previous(); step != null; step = step.previous()) {
            if (step.crossed() != NONE) {
                bonds.add(core.node(step.crossed()));
                if (step.crossed() == last.crossed() && step.rightward() == last.rightward()) {
                    return new Polymer(bonds);
                }
            }
        }
        return null;
    }

    private static boolean isEnd(Complex complex, int bond, int instance) {
        return complex.left(bond) == instance || complex.right(bond) == instance;
    }

    private static List<List<Integer>> neighbours(Complex complex) {
        List<List<Integer>> neighbours = new ArrayList<>();
        IntStream.range(0, complex.size()).forEach(unused -> neighbours.add(new ArrayList<>()));
        for (int i = 0; i < complex.size(); i++) {
            for (int end : new int[] {complex.left(i), complex.right(i)}) {
                if (end != NONE) {
                    neighbours.get(i).add(end);
                    neighbours.get(end).add(i);
                }
            }
        }
        return neighbours;
    }

    /** The ids of its lines, sorted. */
    List<String> lines() {
        return bonds.stream().map(CoreNode::id).distinct().sorted().toList();
    }

    /** Two lines that follow each other in the cycle and could compete, best those that end on one node; or none. */
    List<String> rivals(Diagram diagram) {
        List<String> rivals = List.of();
        for (String line : lines()) {
            for (int i = 0; i < bonds.size(); i++) {
                CoreNode one = bonds.get(i);
                CoreNode other = bonds.get((i + 1) % bonds.size());
                if (one.id().equals(line) && Competition.isPossible(diagram, one.id(), other.id())) {
                    List<String> pair = Stream.of(one.id(), other.id()).sorted().toList();
                    if (!Collections.disjoint(ends(one), ends(other))) {
                        return pair;
                    }
                    rivals = rivals.isEmpty() ? pair : rivals;
                }
            }
        }
        return rivals;
    }

    private static List<Integer> ends(CoreNode bond) {
        return List.of(bond.first().node(), bond.second().node());
    }
}
