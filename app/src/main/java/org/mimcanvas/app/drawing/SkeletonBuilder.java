package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.layout.Enclosures;
import org.mimcanvas.app.drawing.layout.Skeleton;
import org.mimcanvas.app.drawing.layout.StubSeats;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** Reduces a diagram to the blocks and wires of a {@link Skeleton}. The first blocks are the clusters, in order. */
final class SkeletonBuilder {
    /** A fixed box further off than this, in cells, is taken to be this far off. */
    private static final int HORIZON = 900;

    private static final int MAX_HALF = 200;
    private static final int SEATED_SPAN = 3;
    private static final int SEATED_SLOTS = 7;

    private final Diagram diagram;
    private final List<Skeleton.Block> blocks = new ArrayList<>();
    private final List<Skeleton.Wire> wires = new ArrayList<>();
    private final Map<String, Skeleton.OnBox> boxes = new HashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();

    /** Cells are counted from the origin. Every species outside the clusters is fixed. */
    SkeletonBuilder(Diagram diagram, List<BoxCluster> clusters, Point origin) {
        this.diagram = diagram;
        clusters.forEach(cluster -> addBlock(cluster, true, 0, 0));
        for (Species species : diagram.species()) {
            Point position = species.position();
            if (position != null && !boxes.containsKey(species.id())) {
                Size size = BoxFigures.sizeOf(species);
                addBlock(
                        new BoxCluster(Map.of(species.id(), Rect.around(new Point(0, 0), size.width(), size.height()))),
                        false,
                        cells(position.x() - origin.x()),
                        cells(position.y() - origin.y()));
            }
        }
        DrawingOrder plan = new DrawingOrder(diagram);
        IntStream.range(0, plan.size())
                .mapToObj(plan::task)
                .sorted(Comparator.comparing((DrawTask task) -> task.stage() != DrawTask.Stage.BOX && room(task) == 0))
                .forEachOrdered(this::addWires);
    }

    Skeleton skeleton(Enclosures enclosures) {
        return new Skeleton(blocks, wires, enclosures);
    }

    /** The stubs, each pinned to its seat. */
    List<Line> seated(StubSeats seats) {
        List<Line> pinned = new ArrayList<>();
        lines.forEach((id, wire) -> {
            if (wires.get(wire).room() > 0) {
                Line line = (Line) diagram.get(id);
                StubSeats.Seat seat = seats.of(wire);
                End end = seatedEnd(line);
                double width = BoxFigures.sizeOf((Species) diagram.get(Objects.requireNonNull(line.hostAt(end))))
                        .width();
                pinned.add(line.withRoute(line.route()
                        .withPin(
                                end,
                                new Pin.OnBox(
                                        seat.out().dx + 2.0 * Skeleton.CELL * seat.offset() / width, seat.out().dy))));
            }
        });
        return pinned;
    }

    /** As in {@link Skeleton.Wire}. Only a long stub, or one of a long box, gets a seat, and not a lone sink. */
    private int room(DrawTask task) {
        if (!task.stub()
                || task.stage() == DrawTask.Stage.FILLER
                || !(diagram.get(task.id()) instanceof Reaction line)
                || line.branch() != null
                || !line.route().equals(Route.AUTOMATIC)) {
            return 0;
        }
        String host = line.hostAt(seatedEnd(line));
        Skeleton.OnBox box = boxes.get(host);
        if (box == null
                || (box.halfSpan() < SEATED_SPAN && task.slots(line) < SEATED_SLOTS)
                || !blocks.get(box.block()).free()
                || BoxFigures.isFrame(diagram.get(Objects.requireNonNull(host)))) {
            return 0;
        }
        int label = (int) (Typeface.width(line.modifier(), Attachment.LABEL_SIZE) + 14) / Skeleton.CELL + 1;
        return Math.max(
                label, Math.min(4, 2 + task.demand().onBullet() + task.demand().onLine() / 2));
    }

    private static End seatedEnd(Line stub) {
        return stub.from() == null ? End.TO : End.FROM;
    }

    private static int cells(double pixels) {
        return (int) Math.max(-HORIZON, Math.min(HORIZON, Math.round(pixels / Skeleton.CELL)));
    }

    private static int whole(double pixels) {
        return (int) Math.max(0, Math.min(MAX_HALF, pixels / Skeleton.CELL));
    }

    private void addBlock(BoxCluster cluster, boolean free, int x, int y) {
        cluster.boxes()
                .forEach((id, box) -> boxes.put(
                        id,
                        new Skeleton.OnBox(
                                blocks.size(),
                                cells(box.centre().x()),
                                cells(box.centre().y()),
                                whole(box.width() / 2),
                                whole(box.height() / 2),
                                whole(box.width() / 2 - 8))));
        Rect bounds = cluster.bounds();
        boolean dna = cluster.boxes().keySet().stream()
                .anyMatch(id -> ((Species) diagram.get(id)).kind() == SpeciesKind.DNA_SITE);
        double halfWidth = Math.max(-bounds.minX(), bounds.maxX()) + (dna ? BoxFigures.DNA_OVERHANG : 0);
        blocks.add(new Skeleton.Block(whole(halfWidth), whole(Math.max(-bounds.minY(), bounds.maxY())), free, x, y));
    }

    private void addWires(DrawTask task) {
        Element element = diagram.get(task.id());
        if (!(element instanceof Line line)) {
            // A feature or member that is not in its owner's cluster is tied to it, so that it ends up close.
            for (String host : task.hosts()) {
                Skeleton.OnBox other = boxes.get(host);
                Skeleton.OnBox own = other == null ? null : boxes.putIfAbsent(task.id(), other);
                if (own != null && other != null && own.block() != other.block()) {
                    wires.add(new Skeleton.Wire(other, own, 0, List.of(), false, 0));
                }
            }
            return;
        }
        Skeleton.Anchor from = anchor(line, End.FROM);
        Skeleton.Anchor to = task.stub() && line.branch() == null && from != null ? null : anchor(line, End.TO);
        Skeleton.Anchor first = from != null ? from : to;
        if (first == null) {
            return;
        }
        List<String> products = line instanceof Reaction reaction
                ? reaction.products().stream().distinct().skip(1).toList()
                : List.of();
        List<Integer> pulls = task.demand().sources().stream()
                .map(source -> boxes.get(source.species().get(0)))
                .filter(Objects::nonNull)
                .map(Skeleton.OnBox::block)
                .toList();
        boolean stub = from == null || to == null;
        boolean upright = stub
                ? line instanceof Reaction reaction && reaction.kind() == ReactionKind.MODIFICATION
                : task.stage() == DrawTask.Stage.CONTINGENCY || from instanceof Skeleton.OnWire;
        int trunk = wires.size();
        lines.put(line.id(), trunk);
        int slots = Math.min(RoutedPath.MAX_SLOTS, task.slots(line));
        wires.add(new Skeleton.Wire(first, stub ? null : to, slots, stub ? pulls : List.of(), upright, room(task)));
        for (String product : products) {
            wires.add(new Skeleton.Wire(
                    new Skeleton.OnWire(trunk, false), anchor(product, true), 0, List.of(), false, 0));
        }
    }

    private Skeleton.@Nullable Anchor anchor(Line line, End end) {
        Branch branch = line.branch();
        return branch != null && branch.shared() == end
                ? anchor(branch.trunk(), false)
                : anchor(line.hostAt(end), Attachment.meansBullet(line, end));
    }

    private Skeleton.@Nullable Anchor anchor(@Nullable String id, boolean bullet) {
        Integer wire = lines.get(id);
        return wire != null ? new Skeleton.OnWire(wire, bullet) : boxes.get(id);
    }
}
