package org.mimcanvas.app.editor.tools;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.edit.Routes;

/**
 * Makes hand-shaped lines step aside for a box that an edit has put in their way. The router does that for its own
 * lines, but leaves these alone, since a published map has to look as it was drawn.
 */
final class LineDetours {
    /** A line that steps aside takes along those that end on it, which may then have to step aside too. */
    private static final int ROUNDS = 3;

    /** Of the ways round that look clear, so many are drawn to see whether they are. */
    private static final int MOST_TRIED = 6;

    /** The least gap between a new course and a box. */
    private static final double GAP = 3;

    private final Drawing before;
    private Drawing now;

    private LineDetours(Drawing before, Diagram edited) {
        this.before = before;
        now = before.preview(edited);
    }

    /** The drawing is that from before the edit. */
    static Diagram around(Drawing before, Diagram edited) {
        List<Element> changed = edited.changedFrom(before.diagram()).stream()
                .filter(LineDetours::isSolid)
                .toList();
        if (changed.isEmpty()) {
            return edited;
        }
        LineDetours detours = new LineDetours(before, edited);
        for (Element species : changed) {
            int round = 1;
            while (detours.makeWayFor(species.id()) && round < ROUNDS) {
                round++;
            }
        }
        return detours.now.diagram();
    }

    private static boolean isSolid(Element element) {
        return element instanceof Species && !BoxFigures.isFrame(element);
    }

    /** Returns whether any line has moved. */
    private boolean makeWayFor(String species) {
        Figure was = before.find(species);
        Rect old = was == null ? null : was.box();
        Rect box = Objects.requireNonNull(now.figure(species).box());
        boolean moved = false;
        for (Figure figure : box.equals(old) ? List.<Figure>of() : now.figuresIn(box)) {
            Figure earlier = before.find(figure.id());
            if (figure.element() instanceof Line line
                    && !isMembrane(line)
                    && line.links().stream().noneMatch(link -> link.used().equals(species))
                    && earlier != null
                    && (old == null || earlier.paths().stream().noneMatch(path -> path.crosses(old.grown(-1))))) {
                for (int path = 0; path < figure.paths().size(); path++) {
                    // The router keeps the corners of its own curves clear, but not the curves.
                    Route route = Routes.of(line, path);
                    if ((Routes.isHandShaped(route) || route.curved())
                            && figure.paths().get(path).crosses(box.grown(-1))) {
                        Optional<Drawing> aside = stepAside((Line) now.diagram().get(line.id()), path, box);
                        now = aside.orElse(now);
                        moved |= aside.isPresent();
                    }
                }
            }
        }
        return moved;
    }

    /** Pathways draw a membrane as a bare line that joins nothing, and a box is put on it on purpose. */
    private static boolean isMembrane(Line line) {
        return line instanceof InertLine bare
                && bare.links().isEmpty()
                && bare.fromHead() == Head.NONE
                && bare.toHead() == Head.NONE;
    }

    /**
     * By a short way round that meets no other box. Failing that, the router takes an orthogonal line back, and any
     * other stays, since the router would change its style.
     */
    private Optional<Drawing> stepAside(Line line, int path, Rect box) {
        Route route = Routes.of(line, path);
        Polyline drawn = now.figure(line.id()).paths().get(path);
        if (!drawn.crosses(box.grown(-1))) {
            return Optional.empty();
        }
        List<Rect> obstacles = obstacles(drawn, box);
        Polyline course =
                RoutePinning.angular(now, line, path).figure(line.id()).paths().get(path);
        return new WaysRound(course, box, obstacles)
                .inStyleOf(route)
                .filter(way -> isClear(way.shapedBy(route), obstacles))
                .limit(MOST_TRIED)
                .map(way -> now.preview(along(way, line, path)))
                .filter(result -> isClear(result.figure(line.id()).paths().get(path), obstacles))
                .findFirst()
                .or(() -> route.straight() || route.curved()
                        ? Optional.empty()
                        : Optional.of(now.preview(released(line, path))));
    }

    /** A curve's corners are not seen, so they may leave their right angles where that spares it a kink. */
    private Diagram along(Polyline way, Line line, int path) {
        Route route = Routes.of(line, path);
        boolean slants = IntStream.range(0, way.segments())
                .mapToObj(way::bounds)
                .anyMatch(run -> Math.min(run.width(), run.height()) >= 1);
        Line freed = route.curved() && slants ? Routes.with(line, path, route.withStraight(true)) : line;
        return RoutePinning.rerouted(now, freed, path, way.bends(), way.shapedBy(route));
    }

    private Diagram released(Line line, int path) {
        return path == 0
                ? Routes.reset(now.diagram(), List.of(line.id()))
                : now.diagram().with(Routes.with(line, path, Route.AUTOMATIC));
    }

    /** The line may still touch a box that it touches now, such as those at its ends, and cross one that it crosses. */
    private List<Rect> obstacles(Polyline drawn, Rect box) {
        Stream<Rect> others = now.figuresIn(drawn.bounds().union(box).grown(WaysRound.REACH)).stream()
                .filter(figure -> isSolid(figure.element()))
                .map(figure -> Objects.requireNonNull(figure.box()))
                .flatMap(other -> Stream.of(other.grown(GAP), other.grown(-1))
                        .filter(kept -> !drawn.crosses(kept))
                        .limit(1));
        return Stream.concat(Stream.of(box.grown(GAP)), others).toList();
    }

    private static boolean isClear(Polyline way, List<Rect> obstacles) {
        return obstacles.stream().noneMatch(way::crosses);
    }
}
