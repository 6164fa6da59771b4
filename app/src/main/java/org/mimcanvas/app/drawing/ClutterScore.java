package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.route.ObstacleMap;
import org.mimcanvas.app.drawing.route.RouteEnd;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;

/** How hard a drawing is to read, in the router's own costs. The layout picks among arrangements by it. */
final class ClutterScore {
    private static final double PER_PIXEL = 0.3;
    private static final int BEND = 45;
    private static final int COLLISION = 90;
    private static final int FURTHER_DOT = 25;
    private static final double PAGE_RATIO = 1.8;

    private ClutterScore() {}

    static double of(FigureSheet sheet) {
        Rect page = sheet.bounds();
        double clutter = 0.3 * Math.max(page.width(), PAGE_RATIO * page.height());
        for (PlacedFigure placed : sheet.placed) {
            clutter += placed.isBox() ? ofBox(placed, sheet) : ofLine(placed, sheet) + collisions(placed, sheet);
        }
        return clutter;
    }

    /** Of heads, dots, marks and labels that touch or nearly do. A head may touch the dot that it ends on. */
    private static double collisions(PlacedFigure placed, FigureSheet sheet) {
        List<Rect> own = ornaments(placed.figure());
        List<Point> ends = placed.figure().paths().stream()
                .flatMap(path -> Stream.of(path.start(), path.end()))
                .toList();
        double[] clutter = {0};
        sheet.lines.forEachIn(placed.figure().bounds(), other -> {
            if (DrawTask.compare(other.task(), placed.task()) < 0) {
                for (Rect theirs : ornaments(other.figure())) {
                    if (ends.stream().noneMatch(end -> end.distance(theirs.centre()) < 1)) {
                        clutter[0] += COLLISION
                                * own.stream().filter(theirs::intersects).count();
                    }
                }
            }
        });
        return clutter[0];
    }

    /** The first shapes of a line are the strokes of its paths. */
    private static List<Rect> ornaments(Figure line) {
        List<Rect> ornaments = new ArrayList<>();
        line.shapes()
                .subList(line.paths().size(), line.shapes().size())
                .forEach(shape -> ornaments.add(shape.bounds()));
        line.dots().forEach(dot -> ornaments.add(Rect.around(dot.centre(), 10, 10)));
        return ornaments;
    }

    private static double ofBox(PlacedFigure placed, FigureSheet sheet) {
        if (placed.figure().element() instanceof Shape) {
            return 0;
        }
        Rect room = placed.figure().bounds().grown(14, 26);
        double[] clutter = {0};
        sheet.boxes.forEachIn(room, other -> {
            boolean apart = other.figure().element() instanceof Shape
                    || other.task().id().equals(placed.task().id())
                    || !other.figure().bounds().intersects(room);
            clutter[0] += apart ? 0 : 1000;
        });
        return clutter[0];
    }

    private static double ofLine(PlacedFigure placed, FigureSheet sheet) {
        Figure figure = placed.figure();
        ObstacleMap earlier = new ElementDrawer(sheet, placed.task()).within(figure.bounds());
        double clutter = FURTHER_DOT * figure.dots().size();
        for (Polyline path : figure.paths()) {
            clutter += PER_PIXEL * path.length() + BEND * (path.segments() - 1);
            Polyline own = path.trimmed(inset(path.start(), placed, sheet), inset(path.end(), placed, sheet));
            for (int i = 0; i < own.segments(); i++) {
                clutter += earlier.cost(own.points().get(i), own.points().get(i + 1));
                clutter += 3 * Math.max(0, 20 - path.length(i));
            }
        }
        for (Figure.FreeGlyph glyph : figure.glyphs()) {
            clutter += earlier.cost(glyph.box());
        }
        Polyline path = figure.paths().get(0);
        if (figure.glyphs().isEmpty()) {
            int slots = placed.task().slots((Line) figure.element());
            boolean across = slots > 0 && path.direction(0).isHorizontal();
            clutter += 1.6 * Math.max(0, 40 + 28 * slots + (across ? 20 : 0) - path.length());
            clutter +=
                    figure.bullet() == null ? 0 : Math.min(12, figure.centre().distance(path.pointAt(0.5)));
        }
        return clutter + offCentre(path.start(), placed, sheet) + offCentre(path.end(), placed, sheet);
    }

    /** How much of an end lies within what it is attached to. */
    private static double inset(Point end, PlacedFigure placed, FigureSheet sheet) {
        for (String id : placed.task().hosts()) {
            Figure host = Objects.requireNonNull(sheet.find(id));
            if (end.equals(host.bullet())) {
                return RouteEnd.Along.OWN_BULLET;
            }
            if (host.box() != null && host.box().contains(end)) {
                return RouteEnd.Sides.OWN_BOX;
            }
        }
        return RouteEnd.Along.OWN_LINE;
    }

    private static double offCentre(Point end, PlacedFigure placed, FigureSheet sheet) {
        for (String id : placed.task().hosts()) {
            Rect box = Objects.requireNonNull(sheet.find(id)).box();
            if (box != null && box.contains(end) && box.width() < 120) {
                return end.x() == box.centre().x() || end.y() == box.centre().y() ? 0 : 20;
            }
        }
        return 0;
    }
}
