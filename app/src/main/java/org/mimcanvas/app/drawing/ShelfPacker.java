package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.route.GridAxis;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;

/** Sets the unconnected parts of a map in rows, the tallest first, to about the shape of a page. */
final class ShelfPacker {
    private static final double GAP = 40;
    private static final double PAGE_RATIO = 1.6;
    private static final int LARGE = 400;

    private record Part(Diagram diagram, Rect bounds) {}

    private ShelfPacker() {}

    /** The species, lines and compartments of the parts, moved so that the whole has its top left at the corner. */
    static List<Element> pack(List<Diagram> diagrams, Set<String> compartments, Point corner, Progress progress) {
        List<Part> parts = diagrams.stream()
                .map(diagram -> new Part(diagram, bounds(diagram, progress).grown(GAP / 2)))
                .sorted(Comparator.comparingDouble(
                        part -> -GridAxis.snap(part.bounds().height())))
                .toList();
        double area = parts.stream()
                .mapToDouble(part -> part.bounds().width() * part.bounds().height())
                .sum();
        double widest =
                parts.stream().mapToDouble(part -> part.bounds().width()).max().orElse(0);
        double width = Math.max(Math.max(widest, 500), Math.sqrt(area * PAGE_RATIO));
        List<Element> placed = new ArrayList<>();
        double x = 0;
        double y = 0;
        double bottom = 0;
        for (Part part : parts) {
            if (x > 0 && x + part.bounds().width() > width) {
                x = 0;
                y = bottom;
            }
            double dx = GridAxis.snap(corner.x() + x - part.bounds().minX());
            double dy = GridAxis.snap(corner.y() + y - part.bounds().minY());
            part.diagram().species().forEach(species -> placed.add(moved(species, dx, dy)));
            placed.addAll(part.diagram().all(Line.class));
            part.diagram().all(Shape.class).stream()
                    .filter(shape -> compartments.contains(shape.id()))
                    .forEach(shape ->
                            placed.add(shape.withPosition(shape.position().plus(dx, dy))));
            x += part.bounds().width();
            bottom = Math.max(bottom, y + part.bounds().height());
        }
        return placed;
    }

    /** Routing a large part would take as long as laying it out, so only its boxes and the longest stub are measured. */
    private static Rect bounds(Diagram part, Progress progress) {
        if (part.elements().size() <= LARGE) {
            return Drawing.of(part, progress).bounds();
        }
        DrawingOrder order = new DrawingOrder(part);
        List<Line> lines = part.all(Line.class);
        int slots = lines.stream()
                .filter(Attachment::isStub)
                .mapToInt(line -> order.task(order.turn(line.id())).slots(line))
                .max()
                .orElse(0);
        return Drawing.of(part.without(lines.stream().map(Line::id).toList()), progress)
                .bounds()
                .grown(RoutedPath.room(slots) + GAP);
    }

    static Species moved(Species species, double dx, double dy) {
        Point position = species.position();
        return position == null ? species : species.withPosition(position.plus(dx, dy));
    }
}
