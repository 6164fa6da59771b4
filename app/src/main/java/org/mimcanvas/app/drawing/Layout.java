package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.route.GridAxis;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;

/** Finds places for species. The same diagram always gets the same layout. */
public final class Layout {
    private static final String STATUS = "Laying out the map";
    private static final double MARGIN = 40;

    private Layout() {}

    /** Places whatever has no position, and moves nothing else. Returns the diagram itself if there is none. */
    public static Diagram complete(Diagram diagram) {
        return complete(diagram, Progress.NONE);
    }

    public static Diagram complete(Diagram diagram, Progress progress) {
        return diagram.species().stream().noneMatch(Layout::lacksPosition)
                ? diagram
                : GroupStandIns.during(diagram, plain -> completed(plain, progress));
    }

    private static Diagram completed(Diagram diagram, Progress progress) {
        List<Species> species = diagram.species();
        Diagram widened = HubWidener.widen(
                diagram, species.stream().filter(Layout::lacksPosition).toList());
        List<Diagram> afloat = new ArrayList<>();
        List<Element> anchored = new ArrayList<>();
        for (Diagram part : parts(widened)) {
            if (part.species().stream().allMatch(each -> each.position() == null)
                    && !part.species().isEmpty()) {
                afloat.add(part);
            } else {
                anchored.addAll(part.elements());
            }
        }
        Diagram fixed = fillIn(Diagram.of(diagram.settings(), anchored), progress);
        Rect taken = Drawing.of(fixed, progress).bounds();
        Point corner = anchored.isEmpty() ? new Point(MARGIN, MARGIN) : new Point(taken.minX(), taken.maxY() + MARGIN);
        return widened.withAll(fixed.elements()).withAll(afresh(afloat, corner, progress));
    }

    /** Lays out the whole map afresh, and hands all its lines back to the router. */
    public static Diagram arrange(Diagram diagram, Progress progress) {
        return GroupStandIns.during(diagram, plain -> arranged(plain, progress));
    }

    private static Diagram arranged(Diagram diagram, Progress progress) {
        Diagram released = release(diagram, diagram.species());
        Diagram widened = HubWidener.widen(released, released.species());
        List<Diagram> parts = parts(widened).stream()
                .filter(part -> !part.species().isEmpty())
                .toList();
        double top = MARGIN;
        List<Element> placed = new ArrayList<>();
        // A caption or a shape belongs to nothing, so there is no telling where it should go, except out of the way.
        for (Caption caption : diagram.all(Caption.class)) {
            Rect box = BoxFigures.caption(caption).bounds();
            placed.add(caption.withPosition(new Point(MARGIN + box.width() / 2, top + box.height() / 2)));
            top += box.height() + MARGIN / 2;
        }
        double left = MARGIN;
        double bottom = top;
        for (Shape shape : diagram.all(Shape.class)) {
            if (BoxFigures.isScenery(shape)) {
                Rect box = BoxFigures.shape(shape).bounds();
                placed.add(shape.withPosition(new Point(left + box.width() / 2, top + box.height() / 2)));
                left += box.width() + MARGIN / 2;
                bottom = Math.max(bottom, top + box.height() + MARGIN / 2);
            }
        }
        List<String> arranged = parts.stream()
                .flatMap(part -> part.elements().stream())
                .map(Element::id)
                .toList();
        Diagram rest = widened.withAll(placed).without(arranged);
        bottom = rest.all(Line.class).isEmpty()
                ? bottom
                : Math.max(bottom, Drawing.of(rest, progress).bounds().maxY() + MARGIN);
        placed.addAll(afresh(parts, new Point(MARGIN, bottom), progress));
        return widened.withAll(placed);
    }

    /** Lays out the species among the ids about their present centre, and hands their lines back to the router. */
    public static Diagram arrange(Diagram diagram, Collection<String> ids, Progress progress) {
        return GroupStandIns.during(diagram, plain -> arranged(plain, ids, progress));
    }

    private static Diagram arranged(Diagram diagram, Collection<String> ids, Progress progress) {
        Set<String> chosen = new HashSet<>(ids);
        diagram.species().stream()
                .filter(species -> ids.contains(species.id()))
                .forEach(species -> chosen.addAll(species.members()));
        List<Species> free = diagram.species().stream()
                .filter(species -> chosen.contains(species.id()))
                .toList();
        if (free.isEmpty()) {
            return diagram;
        }
        if (free.size() == diagram.species().size()) {
            return arranged(diagram, progress);
        }
        Arranger arranger =
                new Arranger(release(diagram, free), free, centre(free), 1, done -> progress.report(done, STATUS));
        return arranger.afresh();
    }

    private static boolean lacksPosition(Species species) {
        return species.position() == null && !BoxFigures.isFrame(species);
    }

    /** The connected parts, in the order of their first elements. */
    private static List<Diagram> parts(Diagram diagram) {
        Map<String, Integer> numbers = new HashMap<>();
        List<Set<String>> sets = new ConnectivityInspector<>(diagram.graph()).connectedSets();
        for (int i = 0; i < sets.size(); i++) {
            for (String id : sets.get(i)) {
                numbers.put(id, i);
            }
        }
        Map<Integer, List<Element>> parts = new LinkedHashMap<>();
        diagram.elements()
                .forEach(element -> parts.computeIfAbsent(numbers.get(element.id()), n -> new ArrayList<>())
                        .add(element));
        return parts.values().stream()
                .map(elements -> Diagram.of(diagram.settings(), elements))
                .toList();
    }

    private static Diagram fillIn(Diagram diagram, Progress progress) {
        List<Species> free =
                diagram.species().stream().filter(Layout::lacksPosition).toList();
        return free.isEmpty()
                ? diagram
                : new Arranger(diagram, free, centre(diagram.species()), 1, done -> progress.report(done, STATUS))
                        .besideNeighbours();
    }

    /** The species of the parts, each part laid out by itself and then set beside the others. */
    private static List<Element> afresh(List<Diagram> parts, Point corner, Progress progress) {
        double total = parts.stream().mapToInt(part -> part.elements().size()).sum();
        double done = 0;
        List<Diagram> arranged = new ArrayList<>();
        for (Diagram part : parts) {
            double before = done;
            double share = part.elements().size() / total;
            progress.report(before, STATUS);
            arranged.add(new Arranger(
                            part,
                            part.species(),
                            new Point(0, 0),
                            share,
                            fraction -> progress.report(before + share * fraction, STATUS))
                    .afresh());
            done += share;
        }
        return ShelfPacker.pack(arranged, corner, progress);
    }

    /** Without the routes of the lines that depend on these species. */
    private static Diagram release(Diagram diagram, List<Species> species) {
        List<Line> released = new ArrayList<>();
        if (!species.isEmpty()) {
            new BreadthFirstIterator<>(
                            diagram.graph(), species.stream().map(Species::id).toList())
                    .forEachRemaining(id -> {
                        if (diagram.get(id) instanceof Line line) {
                            released.add(line.withRoute(Route.AUTOMATIC));
                        }
                    });
        }
        return diagram.withAll(released);
    }

    /** Of those that have a position, on the lattice. */
    private static Point centre(List<Species> species) {
        List<Point> points = species.stream()
                .map(Species::position)
                .filter(Objects::nonNull)
                .map(Coordinates::of)
                .toList();
        Point centre =
                points.isEmpty() ? new Point(0, 0) : Rect.enclosing(points).centre();
        return new Point(GridAxis.snap(centre.x()), GridAxis.snap(centre.y()));
    }
}
