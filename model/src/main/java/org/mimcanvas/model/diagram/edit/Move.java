package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;

/** Some elements and their belongings, ready to be shifted on each frame of a drag. */
public final class Move {
    private final Diagram diagram;
    private final Set<String> ids;

    public Move(Diagram diagram, Collection<String> ids) {
        this.diagram = diagram;
        this.ids = Dependencies.withBelongings(diagram, ids);
    }

    public boolean carries(String id) {
        return ids.contains(id);
    }

    public Diagram by(double dx, double dy) {
        return diagram.withAll(shifted(dx, dy));
    }

    /** Shifts each element by an offset of its own. */
    public static Diagram each(Diagram diagram, Map<String, Point> offsets) {
        List<Element> moved = new ArrayList<>();
        offsets.forEach((id, offset) -> moved.addAll(new Move(diagram, List.of(id)).shifted(offset.x(), offset.y())));
        return diagram.withAll(moved);
    }

    private List<Element> shifted(double dx, double dy) {
        return ids.stream().map(id -> shifted(diagram.get(id), dx, dy)).toList();
    }

    static Element shifted(Element element, double dx, double dy) {
        if (element instanceof Species species) {
            Point position = species.position();
            return position == null ? species : species.withPosition(position.plus(dx, dy));
        }
        if (element instanceof Line line) {
            Route route = Routes.shifted(line.route(), dx, dy);
            return route.equals(line.route()) ? line : line.withRoute(route);
        }
        if (element instanceof Shape shape) {
            return shape.owner() == null ? shape.withPosition(shape.position().plus(dx, dy)) : shape;
        }
        return element instanceof Caption caption
                ? caption.withPosition(caption.position().plus(dx, dy))
                : element;
    }
}
