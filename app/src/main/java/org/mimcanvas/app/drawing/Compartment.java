package org.mimcanvas.app.drawing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.layout.Enclosures;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Lettering;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;

/**
 * A shape that encloses species. Only the drawing says which: those whose centres lie within its outline.
 *
 * @param contents the ids of these species, and of the labels and smaller shapes among them
 */
record Compartment(Shape shape, Set<String> contents) {
    /** Between the outline and what it holds. */
    static final double MARGIN = 15;

    private static final Set<Outline> OPEN = Set.of(Outline.NONE, Outline.ARC, Outline.BRACE);

    /** The smallest first. None is among the contents of another. */
    static List<Compartment> all(Diagram diagram) {
        List<Shape> closed = diagram.all(Shape.class).stream()
                .filter(shape -> BoxFigures.isScenery(shape) && !OPEN.contains(outline(shape)))
                .sorted(Comparator.comparingDouble(shape -> area(box(shape))))
                .toList();
        if (closed.isEmpty()) {
            return List.of();
        }
        Map<String, Rect> boxes = diagram.elements().stream()
                .filter(element -> BoxFigures.ownBox(element) != null)
                .collect(Collectors.toMap(Element::id, Compartment::box));
        List<Compartment> found = closed.stream()
                .map(shape -> new Compartment(shape, within(shape, boxes)))
                .filter(each -> each.contents.stream().anyMatch(id -> diagram.get(id) instanceof Species))
                .toList();
        found.forEach(each -> boxes.remove(each.shape.id()));
        return found.stream()
                .map(each -> new Compartment(each.shape, within(each.shape, boxes)))
                .toList();
    }

    static Set<String> ids(List<Compartment> compartments) {
        return compartments.stream().map(each -> each.shape.id()).collect(Collectors.toSet());
    }

    private static Set<String> within(Shape shape, Map<String, Rect> boxes) {
        Path2D inside = inside(shape);
        double most = area(box(shape));
        return boxes.entrySet().stream()
                .filter(box -> area(box.getValue()) < most
                        && holds(inside, box.getValue().centre()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** For the layout. The parent is as for {@link Enclosures.Enclosure}. */
    Enclosures.Enclosure enclosure(int parent) {
        Path2D unit = inside(outline(shape), new Rect(-1, -1, 1, 1), 0);
        double swell = 1;
        while (swell < 4 && !unit.contains(-0.99 / swell, -0.99 / swell, 1.98 / swell, 1.98 / swell)) {
            swell += 0.05;
        }
        Lettering lettering = shape.appearance().lettering();
        TextBlock text = TextBlock.of(shape.text(), lettering, BoxFigures.FONT_SIZE);
        double height = shape.text().isBlank() ? 0 : text.height();
        return new Enclosures.Enclosure(
                parent,
                swell,
                new Rect(
                        0,
                        lettering.verticalAlign() == Lettering.VerticalAlign.TOP ? -height : 0,
                        text.width() + MARGIN,
                        lettering.verticalAlign() == Lettering.VerticalAlign.BOTTOM ? height : 0));
    }

    /** The shape, upright and with these bounds. */
    Shape in(Rect bounds) {
        Shape upright = (Shape) shape.withAppearance(shape.appearance().withRotation(0));
        return upright.withPosition(new Point(
                        Math.rint(bounds.centre().x()),
                        Math.rint(bounds.centre().y())))
                .withSize(new Size(2 * Math.ceil(bounds.width() / 2), 2 * Math.ceil(bounds.height() / 2)));
    }

    /** The shape, grown as far as it must to hold its species where they now are. */
    Shape stillAround(Diagram moved) {
        List<Rect> boxes = contents.stream()
                .map(moved::get)
                .filter(Species.class::isInstance)
                .map(Compartment::box)
                .toList();
        Shape grown = shape;
        Rect bounds = boxes.stream().map(box -> box.grown(MARGIN)).reduce(box(shape), Rect::union);
        for (int tries = 0; tries < 30 && !holdsAll(grown, boxes); tries++) {
            grown = in(bounds);
            bounds = bounds.grown(0.05 * bounds.width(), 0.05 * bounds.height());
        }
        return grown;
    }

    private static boolean holdsAll(Shape shape, List<Rect> boxes) {
        Path2D inside = inside(shape);
        return boxes.stream().allMatch(box -> holds(inside, box.centre()));
    }

    private static boolean holds(Path2D inside, Point point) {
        return inside.contains(point.x(), point.y());
    }

    private static Path2D inside(Shape shape) {
        return inside(
                outline(shape),
                BoxFigures.around(shape.position(), shape.size()),
                shape.appearance().rotation());
    }

    /** A Golgi apparatus is a stack of sacs, and holds what lies between them too. */
    private static Path2D inside(Outline outline, Rect box, double rotation) {
        List<Point> ring = Contours.of(outline == Outline.GOLGI_APPARATUS ? Outline.OVAL : outline, box, 0, rotation)
                .get(0)
                .points();
        Path2D inside = new Path2D.Double();
        inside.moveTo(ring.get(0).x(), ring.get(0).y());
        ring.forEach(point -> inside.lineTo(point.x(), point.y()));
        return inside;
    }

    private static Outline outline(Shape shape) {
        return requireNonNullElse(shape.appearance().outline(), Outline.RECTANGLE);
    }

    private static Rect box(Element element) {
        return requireNonNull(BoxFigures.ownBox(element));
    }

    private static double area(Rect box) {
        return box.width() * box.height();
    }
}
