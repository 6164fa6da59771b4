package org.mimcanvas.translator.exchange.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.exchange.sketch.Box;
import org.mimcanvas.translator.exchange.sketch.Info;
import org.mimcanvas.translator.exchange.sketch.Sketch;
import org.mimcanvas.translator.exchange.sketch.Stroke;

/** What the writers of both formats share. */
final class SketchWriting {
    private static final double MARGIN = 40;

    private final Set<String> ids = new HashSet<>();
    private int count;

    SketchWriting(Sketch sketch) {
        sketch.boxes().forEach(box -> ids.add(box.id()));
        sketch.strokes().forEach(stroke -> ids.add(stroke.id()));
    }

    /** For a citation or a database id. */
    String freshId() {
        String id;
        do {
            id = "ref" + ++count;
        } while (ids.contains(id));
        return id;
    }

    /** The lower right corner of the page. */
    static Point board(Sketch sketch) {
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        sketch.boxes().stream()
                .map(box -> box.at(new Point(1, 1)))
                .filter(Objects::nonNull)
                .forEach(points::add);
        for (Stroke stroke : sketch.strokes()) {
            points.addAll(stroke.waypoints());
            stroke.terminals().forEach(end -> points.add(end.point()));
        }
        return new Point(
                Math.ceil(points.stream().mapToDouble(Point::x).max().orElse(0) + MARGIN),
                Math.ceil(points.stream().mapToDouble(Point::y).max().orElse(0) + MARGIN));
    }

    static String connector(Stroke stroke) {
        return stroke.elbow() ? "Elbow" : stroke.waypoints().isEmpty() ? "Straight" : "Segmented";
    }

    /** The NCI's plugin draws a box by this name, not by its type. */
    static String shape(Box box) {
        return switch (box.type()) {
            case MODIFIER, LABEL -> "None";
            case CONCEPTUAL, SINK, COPY -> box.type().nciName();
            default -> "RoundedRectangle";
        };
    }

    static @Nullable String color(Info info) {
        String color = info.annotation().color();
        return color == null ? null : color.substring(1);
    }
}
