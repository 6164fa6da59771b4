package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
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
        for (Diagram part : parts(widened, List.of())) {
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
        return widened.withAll(fixed.elements()).withAll(afresh(afloat, List.of(), corner, progress));
    }

    /** Lays out the whole map afresh, and hands all its lines back to the router. Compartments keep what they hold. */
    public static Diagram arrange(Diagram diagram, Progress progress) {
        List<Compartment> compartments = Compartment.all(diagram);
        Set<String> held = new HashSet<>();
        compartments.forEach(each -> held.addAll(each.contents()));
        diagram.all(Line.class).forEach(line -> line.links().forEach(link -> held.add(link.used())));
        return GroupStandIns.during(
                diagram, held, Compartment.ids(compartments), plain -> arranged(plain, compartments, progress));
    }

    private static Diagram arranged(Diagram diagram, List<Compartment> compartments, Progress progress) {
        Diagram released = release(diagram, diagram.species());
        Diagram widened = HubWidener.widen(released, released.species());
        List<Diagram> parts = parts(widened, compartments).stream()
                .filter(part -> !part.species().isEmpty())
                .toList();
        double top = MARGIN;
        List<Element> placed = new ArrayList<>();
        // What no line, group or compartment holds could go anywhere, and so goes out of the way.
        for (Caption caption : diagram.all(Caption.class)) {
            Rect box = BoxFigures.caption(caption).bounds();
            placed.add(caption.withPosition(new Point(MARGIN + box.width() / 2, top + box.height() / 2)));
            top += box.height() + MARGIN / 2;
        }
        Set<String> outlines = Compartment.ids(compartments);
        double left = MARGIN;
        double bottom = top;
        for (Shape shape : diagram.all(Shape.class)) {
            if (BoxFigures.isScenery(shape) && !outlines.contains(shape.id())) {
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
        placed.addAll(afresh(parts, compartments, new Point(MARGIN, bottom), progress));
        return widened.withAll(placed);
    }

    /**
     * Lays out the species among the ids about their present centre, and hands their lines back to the router. A compartment
     * grows where it would lose one of them.
     */
    public static Diagram arrange(Diagram diagram, Collection<String> ids, Progress progress) {
        List<Species> species = diagram.species();
        if (!species.isEmpty() && chosen(diagram, ids).size() == species.size()) {
            return arrange(diagram, progress);
        }
        Diagram laid = GroupStandIns.during(diagram, plain -> {
            List<Species> free = chosen(plain, ids);
            return free.isEmpty()
                    ? plain
                    : new Arranger(
                                    release(plain, free),
                                    free,
                                    List.of(),
                                    centre(free),
                                    1,
                                    done -> progress.report(done, STATUS))
                            .afresh();
        });
        return laid.withAll(Compartment.all(diagram).stream()
                .map(each -> new Compartment((Shape) laid.get(each.shape().id()), each.contents()).stillAround(laid))
                .toList());
    }

    /** The species among the ids, and the members of the complexes and groups among them. */
    private static List<Species> chosen(Diagram diagram, Collection<String> ids) {
        Set<String> chosen = new HashSet<>(ids);
        diagram.elements().stream()
                .filter(element -> ids.contains(element.id()))
                .forEach(element -> chosen.addAll(BoxFigures.membersOf(element)));
        return diagram.species().stream()
                .filter(species -> chosen.contains(species.id()))
                .toList();
    }

    private static boolean lacksPosition(Species species) {
        return species.position() == null && !BoxFigures.isFrame(species);
    }

    /** The parts that lines or compartments hold together, in the order of their first elements. */
    private static List<Diagram> parts(Diagram diagram, List<Compartment> compartments) {
        UnionFind<String> joined = new UnionFind<>(diagram.graph().vertexSet());
        diagram.graph().edgeSet().forEach(link -> joined.union(link.used(), link.user()));
        compartments.forEach(
                each -> each.contents().forEach(id -> joined.union(each.shape().id(), id)));
        Map<String, List<Element>> parts = new LinkedHashMap<>();
        diagram.elements()
                .forEach(element -> parts.computeIfAbsent(joined.find(element.id()), root -> new ArrayList<>())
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
                : new Arranger(
                                diagram,
                                free,
                                List.of(),
                                centre(diagram.species()),
                                1,
                                done -> progress.report(done, STATUS))
                        .besideNeighbours();
    }

    /** The species of the parts, each part laid out by itself and then set beside the others. */
    private static List<Element> afresh(
            List<Diagram> parts, List<Compartment> compartments, Point corner, Progress progress) {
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
                            compartments.stream()
                                    .filter(each -> part.find(each.shape().id()) != null)
                                    .toList(),
                            new Point(0, 0),
                            share,
                            fraction -> progress.report(before + share * fraction, STATUS))
                    .afresh());
            done += share;
        }
        return ShelfPacker.pack(arranged, Compartment.ids(compartments), corner, progress);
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
