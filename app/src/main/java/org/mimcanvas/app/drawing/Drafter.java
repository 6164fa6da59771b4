package org.mimcanvas.app.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;

final class Drafter {
    private Drafter() {}

    static Sheet redraw(Sheet before, Diagram diagram, boolean settle) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        for (Species species : diagram.species()) {
            Point at = Objects.requireNonNullElse(species.position(), new Point(figures.size() * 120, 0));
            figures.put(species.id(), BoxFigures.species(species, at, null));
        }
        diagram.all(Caption.class).forEach(caption -> figures.put(caption.id(), BoxFigures.caption(caption)));
        for (Line line : diagram.all(Line.class)) {
            Figure from = figures.get(line.from());
            Figure to = figures.get(line.to());
            Point a = from != null ? from.centre() : to != null ? to.centre().plus(0, -60) : new Point(0, 0);
            Point b = to != null ? to.centre() : a.plus(0, 60);
            Polyline path = Polyline.simplified(List.of(a, new Point(b.x(), a.y()), b));
            List<Shape> shapes = List.of(new Shape.Stroke(path.points(), 1, false));
            Point bullet = diagram.isNode(line.id()) ? path.pointAt(0.5) : null;
            figures.put(
                    line.id(),
                    new Figure(line, null, List.of(path), bullet, List.of(), List.of(), null, shapes, path.bounds()));
        }
        return new Sheet(List.copyOf(figures.values()));
    }
}
