package org.mimcanvas.app.drawing.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;

/** The courses that the eye follows along some lines: their own, and for a branch the stretch of trunk that leads to it. */
final class CarrierPaths {
    private CarrierPaths() {}

    static List<List<Point>> of(Drawing drawing, Set<String> ids) {
        List<List<Point>> paths = new ArrayList<>();
        Map<String, Polyline> stretches = new TreeMap<>();
        for (String id : ids.stream().sorted().toList()) {
            Figure figure = drawing.find(id);
            if (figure != null && figure.box() == null) {
                figure.paths().forEach(path -> paths.add(path.points()));
                addTrunks(drawing, figure, stretches);
            }
        }
        stretches.forEach((trunk, stretch) -> {
            if (!ids.contains(trunk)) {
                paths.add(stretch.points());
            }
        });
        return paths;
    }

    private static void addTrunks(Drawing drawing, Figure first, Map<String, Polyline> stretches) {
        Figure figure = first;
        for (int depth = 0; depth < Limits.NESTING && figure.element() instanceof Line line; depth++) {
            Branch branch = line.branch();
            Figure trunk = branch == null ? null : drawing.find(branch.trunk());
            if (branch == null || trunk == null || trunk.paths().isEmpty() || !(trunk.element() instanceof Line main)) {
                return;
            }
            String node = branch.shared() == End.FROM ? line.from() : line.to();
            Polyline path = trunk.paths().get(0);
            Polyline fromShared = node != null && node.equals(main.from()) ? path : path.reversed();
            Polyline.Spot fork = fromShared.nearest(figure.paths().get(0).end(branch.shared()));
            List<Point> points = new ArrayList<>(fromShared.points().subList(0, fork.segment() + 1));
            points.add(fork.point());
            stretches.merge(
                    trunk.id(), new Polyline(points), (one, other) -> one.length() > other.length() ? one : other);
            figure = trunk;
        }
    }
}
