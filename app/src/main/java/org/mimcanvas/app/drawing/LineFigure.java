package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.app.drawing.route.ObstacleMap;
import org.mimcanvas.app.drawing.route.Spots;
import org.mimcanvas.app.drawing.route.Zone;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.edit.Routes;

/** Routes one line with its forks, and dresses it in heads, bullets and marks. */
final class LineFigure {
    private static final double COUNT_SIZE = 10;
    private static final double SITE_SIZE = 9;

    private final Line line;
    private final DrawTask task;
    private final LineDemand demand;
    private final ElementDrawer bench;
    private final List<Polyline> paths = new ArrayList<>();
    private final List<Primitive> shapes = new ArrayList<>();
    private final List<Figure.Dot> dots = new ArrayList<>();
    private final List<Figure.FreeGlyph> glyphs = new ArrayList<>();

    LineFigure(Line line, DrawTask task, ElementDrawer bench) {
        this.line = line;
        this.task = task;
        this.demand = task.demand();
        this.bench = bench;
    }

    Figure draw() {
        boolean hasBullet = LineMarks.hasBullet(line);
        RoutedPath main = route(
                Attachment.of(line, End.FROM, bench::host),
                line.route(),
                Attachment.of(line, End.TO, bench::host),
                task.slots(line));
        dress(main);
        Point bullet = hasBullet ? bullet(main) : null;
        Point mark = LineMarks.isInTrans(line) && !trunkHasMark() ? mark(main.path()) : null;
        if (task.marks().cases() > 0) {
            cases(main.path(), task.marks().cases());
        }
        Zone.ofPath(main.path(), demand.isBusy(), bench.zones);
        task.marks().siteNames().forEach((end, name) -> site(main, end, name));
        if (line instanceof Reaction reaction && !reaction.products().isEmpty()) {
            forks(reaction, main);
        }
        Rect bounds = main.path().bounds();
        for (Primitive shape : shapes) {
            bounds = bounds.union(shape.bounds());
        }
        for (Figure.Dot dot : dots) {
            bounds = bounds.union(around(dot.centre(), Figure.BULLET_RADIUS));
        }
        return new Figure(
                line,
                null,
                List.copyOf(paths),
                bullet,
                List.copyOf(dots),
                List.copyOf(glyphs),
                mark,
                List.copyOf(shapes),
                bounds);
    }

    private RoutedPath route(Attachment from, Route route, Attachment to, int slots) {
        return RoutedPath.route(from, route, to, slots, demand, bench);
    }

    private Point bullet(RoutedPath main) {
        Route route = line.route();
        Polyline path = main.path();
        // The NCI's maps leave out a bullet that nothing uses, and an imported line says so by having no place for it.
        if (route.bullet() == null
                && route.start() != null
                && route.end() != null
                && demand.onBullet() == 0
                && line instanceof Reaction reaction
                && reaction.amount().is(0)) {
            return path.pointAt(0.5);
        }
        double ideal =
                main.from().kind() == Attachment.Kind.LABEL ? Math.max(0.5, 1 - 20 / path.length()) : middle(path);
        Point bullet = route.bullet() != null
                ? path.pointAt(route.bullet())
                : Spots.choose(
                        path,
                        ideal,
                        bench.pulls().stream().filter(pull -> !pull.vague()).toList(),
                        bench);
        if (task.marks().closesRing()) {
            shapes.add(LineMarks.ring(bullet));
        }
        shapes.add(new Primitive.Circle(bullet, Figure.BULLET_RADIUS, Primitive.Fill.SOLID));
        Zone.ofBullet(around(bullet, Figure.BULLET_RADIUS), bench.zones);
        return bullet;
    }

    /** The fraction at the middle of the longest segment. */
    private static double middle(Polyline path) {
        int longest = 0;
        for (int i = 1; i < path.segments(); i++) {
            longest = path.length(i) > path.length(longest) ? i : longest;
        }
        return path.segments() == 1 || path.isCurve()
                ? 0.5
                : path.nearest(path.bounds(longest).centre()).fraction();
    }

    /** A mark on the trunk holds for its branches, unless one has a place for its own. */
    private boolean trunkHasMark() {
        Branch branch = line.branch();
        Figure trunk = branch == null || line.route().mark() != null ? null : bench.host(branch.trunk());
        return trunk != null && trunk.element() instanceof Line other && LineMarks.isInTrans(other);
    }

    private Point mark(Polyline path) {
        Double pinned = line.route().mark();
        Point mark = pinned != null ? path.pointAt(pinned) : Spots.choose(path, middle(path), List.of(), bench);
        int segment = path.nearest(mark).segment();
        LineTip along =
                LineTip.of(Polyline.of(path.points().get(segment), path.points().get(segment + 1)), End.TO);
        shapes.addAll(LineMarks.inTrans(new LineTip(mark, along.dx(), along.dy())));
        bench.zones.add(Zone.ofMark(around(mark, 7)));
        return mark;
    }

    private void forks(Reaction reaction, RoutedPath main) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        reaction.products().forEach(product -> counts.merge(product, 1, Integer::sum));

        Figure trunk = new Figure(
                line,
                null,
                List.of(main.path()),
                null,
                List.of(),
                List.of(),
                null,
                List.of(),
                main.path().bounds());
        counts.forEach((product, count) -> {
            RoutedPath strand = main;
            if (!product.equals(reaction.products().get(0))) {
                Route route = Routes.of(reaction, paths.size());
                strand = route(
                        Attachment.on(
                                trunk,
                                line.appearance().fromHead() == null ? Head.BRANCH : Head.NONE,
                                route.start(),
                                false),
                        route,
                        Attachment.on(bench.host(product), Arrowheads.of(reaction), route.end(), true),
                        0);
                dress(strand);
                Zone.ofPath(strand.path(), false, bench.zones);
            }
            if (count > 1) {
                besideEnd(strand, End.TO, Integer.toString(count), COUNT_SIZE);
            }
        });
    }

    /** Beside the head, on the side that has more room. */
    private void besideEnd(RoutedPath strand, End end, String text, double size) {
        double half = Typeface.width(text, size) / 2;
        LineTip tip = LineTip.of(strand.path(), end).backed(strand.end(end).inset());
        double back = Arrowheads.depth(strand.end(end).head()) + 3 + Math.abs(tip.dx()) * half;
        double aside = 4 + Math.abs(tip.dy()) * half + Math.abs(tip.dx()) * 4;
        double side = tip.dx() > 0 || tip.dy() > 0 ? -aside : aside;
        ObstacleMap near = bench.within(around(tip.point(), 50 + half));
        Rect first = Rect.around(tip.at(back, side), 2 * half, 8);
        Rect second = Rect.around(tip.at(back, -side), 2 * half, 8);
        Rect place = near.cost(second) < near.cost(first) ? second : first;
        shapes.add(new Primitive.Label(TextRun.centred(text, place.centre(), size)));
        Zone.ofLabel(place, bench.zones);
    }

    /** A modifier that ends in its site's name gets a frame, and any other line the name beside its end. */
    private void site(RoutedPath main, End end, String name) {
        Rect label = main.glyphs().get(End.FROM);
        if (label != null && line instanceof Reaction state && state.modifier().endsWith(":" + name)) {
            shapes.add(new Primitive.Box(label, 3, Primitive.Fill.OPEN));
        } else {
            besideEnd(main, end, name, SITE_SIZE);
        }
    }

    /** Out of the way of the middle, where other lines like to end. */
    private void cases(Polyline path, int count) {
        Point centre = Spots.choose(path, Math.min(0.5, 18 / Math.max(1, path.length())), List.of(), bench);
        List<Primitive> badge = LineMarks.cases(centre, count);
        shapes.addAll(badge);
        Zone.ofLabel(badge.get(0).bounds(), bench.zones);
    }

    private void dress(RoutedPath strand) {
        Polyline path = strand.path();
        paths.add(path);
        double atStart = dress(strand, End.FROM);
        double atEnd = dress(strand, End.TO);
        LineStyle usual = line instanceof InertLine || task.marks().cases() == 0 ? LineStyle.DASHED : LineStyle.SOLID;
        shapes.addAll(0, Outlines.line(path.trimmed(atStart, atEnd).points(), line.appearance(), usual));
    }

    /** Returns how far short of this end the stroke stops. */
    private double dress(RoutedPath strand, End which) {
        Attachment end = strand.end(which);
        LineTip tip = LineTip.of(strand.path(), which);
        Figure.Dot dot = end.dot(tip.point());
        if (dot != null) {
            dots.add(dot);
            Zone.ofBullet(around(dot.centre(), Figure.BULLET_RADIUS), bench.zones);
        }
        Rect glyph = strand.glyphs().get(which);
        if (glyph != null) {
            glyphs.add(new Figure.FreeGlyph(which, glyph));
            shapes.addAll(end.glyphShapes(glyph.centre()));
        }
        Head head = end.head();
        double inset = end.insetAt(tip);
        LineTip backed = tip.backed(inset);
        if (head != Head.NONE) {
            double beyond = head == Head.CLEAVAGE ? -10 : 0;
            double reach = Arrowheads.reach(head);
            bench.zones.add(Zone.ofMark(
                    Rect.spanning(backed.at(beyond, reach), backed.at(Arrowheads.depth(head) - 3, -reach))));
        }
        return inset + Arrowheads.draw(head, backed, lean(end, which, tip), shapes);
    }

    /** A stub leans towards the end that it shares with its trunk; a template steps towards the middle of its box. */
    private int lean(Attachment end, End which, LineTip tip) {
        Figure host = end.host();
        if (host == null || end.kind() == Attachment.Kind.BOX) {
            return host == null ? 1 : tip.sideOf(host.centre());
        }
        Polyline trunk = host.paths().get(0);
        Direction along = trunk.direction(trunk.nearest(tip.point()).segment());
        boolean sharesHead = which == End.TO && !host.id().equals(line.id());
        String shared = line.hostAt(which);
        if (host.element() instanceof Line other && shared != null && !Objects.equals(other.from(), other.to())) {
            sharesHead = shared.equals(other.hostAt(End.TO)) && !shared.equals(other.from());
        }
        return tip.sideOf(along.move(tip.point(), sharesHead ? 1 : -1));
    }

    private static Rect around(Point centre, double radius) {
        return Rect.around(centre, 2 * radius, 2 * radius);
    }
}
