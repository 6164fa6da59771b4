package org.mimcanvas.app.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.layout.Skeleton;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;

/**
 * Species that the layout moves as one: a protein with its features in a row, or the members of an implicit complex in
 * a column.
 *
 * @param boxes each relative to the cluster's centre, frames included
 */
record BoxCluster(Map<String, Rect> boxes) {
    private static final double LINK = 20;
    private static final double GAP = 10;

    /** Every one of the species is in exactly one cluster. */
    static List<BoxCluster> of(List<Species> species) {
        Map<String, Species> left = new LinkedHashMap<>();
        Map<String, List<Species>> features = new HashMap<>();
        Set<String> inner = new HashSet<>();
        species.forEach(each -> left.put(each.id(), each));
        for (Species each : species) {
            if (each.owner() != null && left.containsKey(each.owner())) {
                features.computeIfAbsent(each.owner(), id -> new ArrayList<>()).add(each);
                inner.add(each.id());
            }
            inner.addAll(each.members());
        }
        List<BoxCluster> clusters = new ArrayList<>();
        // The second round takes what only a cycle leads to.
        for (boolean rootsOnly : new boolean[] {true, false}) {
            for (Species each : species) {
                if (left.containsKey(each.id()) && !(rootsOnly && inner.contains(each.id()))) {
                    Map<String, Rect> boxes = new LinkedHashMap<>();
                    row(each, new Point(0, 0), left, features, boxes, 0);
                    clusters.add(centred(boxes));
                }
            }
        }
        return clusters;
    }

    /** Sets the species, and then its features to its right, from the middle of a left edge. Returns their bounds. */
    private static Rect row(
            Species first,
            Point start,
            Map<String, Species> left,
            Map<String, List<Species>> features,
            Map<String, Rect> boxes,
            int depth) {
        Rect bounds = Rect.spanning(start, start);
        Deque<Species> chain = new ArrayDeque<>(List.of(first));
        double x = start.x();
        while (!chain.isEmpty()) {
            Species next = chain.pop();
            if (left.remove(next.id()) == null) {
                continue;
            }
            Size size = BoxFigures.sizeOf(next);
            Rect box = Rect.around(new Point(x + size.width() / 2, start.y()), size.width(), size.height());
            Rect members = null;
            for (String id : depth < Limits.NESTING ? next.members() : List.<String>of()) {
                Species member = left.get(id);
                if (member != null) {
                    double y = members == null
                            ? start.y()
                            : members.maxY() + GAP + BoxFigures.sizeOf(member).height() / 2;
                    Rect set = row(member, new Point(x + GAP, y), left, features, boxes, depth + 1);
                    members = members == null ? set : members.union(set);
                }
            }
            box = members == null ? box : members.grown(GAP);
            boxes.put(next.id(), box);
            bounds = bounds.union(box);
            x = box.maxX() + LINK;
            List<Species> own = features.getOrDefault(next.id(), List.of());
            for (int i = own.size() - 1; i >= 0; i--) {
                chain.push(own.get(i));
            }
        }
        return bounds;
    }

    private static BoxCluster centred(Map<String, Rect> boxes) {
        Point centre = new BoxCluster(boxes).bounds().centre();
        Point first = boxes.values().iterator().next().centre();
        // By whole cells from the first box, so that it lies on the layout's lattice.
        double dx = -first.x() - Math.round((centre.x() - first.x()) / Skeleton.CELL) * Skeleton.CELL;
        double dy = -first.y() - Math.round((centre.y() - first.y()) / Skeleton.CELL) * Skeleton.CELL;
        boxes.replaceAll((id, box) -> box.moved(dx, dy));
        return new BoxCluster(boxes);
    }

    Rect bounds() {
        return boxes.values().stream().reduce(Rect::union).orElseThrow();
    }

    /** Its species, with the cluster's centre at the point. A frame has no position of its own. */
    List<Species> at(Diagram diagram, Point centre) {
        List<Species> placed = new ArrayList<>();
        boxes.forEach((id, box) -> {
            Species species = (Species) diagram.get(id);
            if (!BoxFigures.isFrame(species)) {
                placed.add(species.withPosition(
                        centre.plus(box.centre().x(), box.centre().y())));
            }
        });
        return placed;
    }
}
