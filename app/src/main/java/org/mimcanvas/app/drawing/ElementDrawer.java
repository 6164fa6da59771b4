package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.route.ObstacleMap;
import org.mimcanvas.app.drawing.route.Pull;
import org.mimcanvas.app.drawing.route.Surroundings;
import org.mimcanvas.app.drawing.route.Zone;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.ComplexLabels;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** Draws one element. It shows the router what was drawn before, and notes where the router looked. */
final class ElementDrawer implements Surroundings {
    private static final int SPARES_IN_ROW = 8;

    private final FigureSheet sheet;
    private final DrawTask task;

    /** The element's own zones, which its later parts have to keep clear of as well. */
    final List<Zone> zones = new ArrayList<>();

    private @Nullable Rect seen;
    /** With what each run costs, since the courses that are tried for a line share many. */
    private final Map<Rect, Integer> passed = new HashMap<>();

    ElementDrawer(FigureSheet sheet, DrawTask task) {
        this.sheet = sheet;
        this.task = task;
    }

    PlacedFigure draw() {
        Element element = sheet.diagram.get(task.id());
        Figure figure = element instanceof Line line ? new LineFigure(line, task, this).draw() : box(element);
        return PlacedFigure.of(task, figure, layer(element), List.copyOf(zones), seen, List.copyOf(passed.keySet()));
    }

    /** A frame never covers what it holds. */
    private int layer(Element element) {
        int layer = PaintOrder.of(element);
        if (BoxFigures.isFrame(element)) {
            for (String member : task.hosts()) {
                layer = Math.min(layer, sheet.placed[sheet.plan.turn(member)].layer());
            }
        }
        return layer;
    }

    private Figure box(Element element) {
        Figure figure = boxFigure(element);
        Rect box = Objects.requireNonNull(figure.box());
        if (BoxFigures.isFrame(element)) {
            Zone.ofFrame(box, zones);
        } else if (BoxFigures.isState(element)) {
            Zone.ofGlyph(box, zones);
        } else if (!BoxFigures.isScenery(element)) {
            Zone.ofBox(box, zones);
        }
        if (element instanceof Species species && species.kind() == SpeciesKind.DNA_SITE) {
            zones.add(Zone.ofMark(Rect.around(box.centre(), box.width() + 2 * BoxFigures.DNA_OVERHANG, 4)));
        }
        figure.paths().forEach(link -> Zone.ofPath(link, false, zones));
        return figure;
    }

    private Figure boxFigure(Element element) {
        List<Rect> members = new ArrayList<>();
        List<String> listed = BoxFigures.membersOf(element);
        for (String id : listed.isEmpty() ? listed : task.hosts()) {
            Figure member = host(id);
            if (member != null
                    && member.box() != null
                    && (listed.contains(id) || ComplexLabels.stated(member.element()) != null)) {
                members.add(member.box());
            }
        }
        if (!members.isEmpty()) {
            return BoxFigures.frame(element, members);
        }
        if (element instanceof Shape shape) {
            Figure owner = host(shape.owner());
            return owner != null && owner.box() != null
                    ? BoxFigures.state(shape, owner.box())
                    : BoxFigures.shape(shape);
        }
        return element instanceof Species species ? species(species) : BoxFigures.caption((Caption) element);
    }

    private Figure species(Species species) {
        Point spare = new Point(80 + task.spare() % SPARES_IN_ROW * 160, -80 - task.spare() / SPARES_IN_ROW * 120);
        return BoxFigures.species(
                species, Objects.requireNonNullElse(species.position(), spare), host(species.owner()), task.marks());
    }

    /** Null for what is missing, or is drawn later because of a cycle. */
    @Nullable
    Figure host(@Nullable String id) {
        return id != null && task.hosts().contains(id) ? sheet.find(id) : null;
    }

    List<Pull> pulls() {
        return task.demand().pulls(id -> Objects.requireNonNull(sheet.find(id)).centre());
    }

    @Override
    public ObstacleMap within(Rect area) {
        seen = seen == null ? area : seen.union(area);
        ObstacleMap obstacles = new ObstacleMap();
        obstacles.add(zones, area);
        sheet.boxes.forEachIn(area, box -> obstacles.add(box.zones(), area));
        sheet.lines.forEachIn(area, line -> {
            if (DrawTask.compare(line.task(), task) < 0) {
                obstacles.add(line.zones(), area);
            }
        });
        return obstacles;
    }

    @Override
    public int costOfBoxes(Point a, Point b) {
        return passed.computeIfAbsent(Rect.spanning(a, b), run -> {
            int[] cost = {0};
            sheet.boxes.forEachIn(run, box -> cost[0] += ObstacleMap.cost(box.zones(), a, b));
            return cost[0];
        });
    }

    @Override
    public int variety() {
        return task.id().hashCode();
    }

    @Override
    public double budget() {
        return sheet.plan.budget();
    }
}
