package org.mimcanvas.app.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import javafx.scene.input.KeyEvent;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.drawing.PaintOrder;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.canvas.Viewport;
import org.mimcanvas.app.editor.tools.Workspace;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.edit.Dependencies;
import org.mimcanvas.model.diagram.edit.Move;
import org.mimcanvas.model.diagram.edit.Routes;

/** The commands that change where things stand. */
final class ArrangeCommands {
    private record Laid(Diagram before, Drawing after, boolean whole) {}

    /** What the canvas showed on one side of a layout. */
    private record View(Drawing drawing, double zoom, Point centre) {}

    private static final int VIEWS_KEPT = 8;

    /** The view before each recent layout, with the diagram that it led to. Undo goes back to it. */
    private final Deque<Map.Entry<View, Drawing>> layouts = new ArrayDeque<>();

    private final Workspace workspace;
    private final DiagramDocument document;
    private final Job<Laid> layout = new Job<>();
    private Object nudge = new Object();

    ArrangeCommands(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
        layout.whenEnded(this::takeLayout);
        document.valueProperty().subscribe(this::followHistory);
        workspace.canvas().addEventHandler(KeyEvent.KEY_PRESSED, this::nudge);
        workspace.canvas().addEventHandler(KeyEvent.KEY_RELEASED, event -> nudge = new Object());
    }

    Job<?> job() {
        return layout;
    }

    void layOutMap() {
        Diagram before = document.value();
        layout.start(progress -> new Laid(before, Drawing.of(Layout.arrange(before, progress), progress), true));
    }

    void layOutSelection() {
        Diagram before = document.value();
        Set<String> ids = document.selection();
        Drawing drawing = workspace.drawing();
        layout.start(
                progress -> new Laid(before, drawing.update(Layout.arrange(before, ids, progress), progress), false));
    }

    /** Of the selected lines, and of those at the selected species. */
    void resetRoutes() {
        Set<String> ids = new HashSet<>(document.selection());
        for (String id : document.selection()) {
            if (document.value().get(id) instanceof Species) {
                Dependencies.lines(document.value(), id).forEach(line -> ids.add(line.id()));
            }
        }
        document.edit("Reset route", diagram -> Routes.reset(diagram, ids));
    }

    void restack(boolean toFront) {
        document.edit(
                toFront ? "Bring to front" : "Send to back",
                diagram -> PaintOrder.restack(diagram, document.selection(), toFront));
    }

    void fitBoxes() {
        document.edit(
                "Fit box to name",
                diagram -> diagram.withAll(diagram.species().stream()
                        .filter(species -> document.selection().contains(species.id()))
                        .map(species -> species.withSize(null))
                        .toList()));
    }

    void align(Alignment alignment) {
        Map<String, Rect> boxes = new LinkedHashMap<>();
        for (String id : document.selection()) {
            Figure figure = workspace.drawing().find(id);
            Rect box = figure == null ? null : figure.box();
            if (box != null) {
                boxes.put(id, box);
            }
        }
        workspace.commit("Align", workspace.landed(Move.each(workspace.placed(), alignment.offsets(boxes))));
    }

    /** A key that is held down is one gesture. With nothing selected the arrows pan. */
    private void nudge(KeyEvent event) {
        Direction direction = switch (event.getCode()) {
            case LEFT -> Direction.WEST;
            case RIGHT -> Direction.EAST;
            case UP -> Direction.NORTH;
            case DOWN -> Direction.SOUTH;
            default -> null;
        };
        if (direction == null || event.isAltDown() || event.isShortcutDown()) {
            return;
        }
        event.consume();
        double step = event.isShiftDown() ? 1 : MapCanvas.GRID;
        if (document.selection().isEmpty()) {
            workspace.canvas().viewport().panBy(-4 * step * direction.dx, -4 * step * direction.dy);
        } else {
            Move move = new Move(workspace.placed(), document.selection());
            document.edit("Move", nudge, old -> workspace.landed(move.by(step * direction.dx, step * direction.dy)));
        }
    }

    private void takeLayout() {
        Laid laid = layout.result();
        Throwable failure = layout.failureProperty().get();
        if (laid == null) {
            if (failure != null && !(failure instanceof CancellationException)) {
                workspace.tell("The map could not be laid out. " + Failures.message(failure));
            }
        } else if (!laid.before().equals(document.value())) {
            workspace.tell("The map was changed while it was being laid out, so the layout was not applied.");
        } else {
            Viewport viewport = workspace.canvas().viewport();
            layouts.addFirst(Map.entry(
                    new View(
                            workspace.drawing(),
                            viewport.zoom(),
                            viewport.visible().centre()),
                    laid.after()));
            if (layouts.size() > VIEWS_KEPT) {
                layouts.removeLast();
            }
            workspace.commit("Lay out", laid.after().diagram());
            if (laid.whole()) {
                workspace.canvas().fit();
            } else {
                document.reveal(document.selection());
            }
        }
    }

    /** A layout that is done, undone or done again brings its drawing and its view along. */
    @SuppressWarnings("ReferenceEquality") // The history keeps the very values.
    private void followHistory(Diagram before, Diagram now) {
        MapCanvas canvas = workspace.canvas();
        for (Map.Entry<View, Drawing> step : layouts) {
            View earlier = step.getKey();
            if (before == step.getValue().diagram() && now == earlier.drawing().diagram()) {
                canvas.startFrom(earlier.drawing());
                canvas.viewport().zoomTo(earlier.zoom());
                canvas.viewport().centreOn(earlier.centre());
            } else if (before == earlier.drawing().diagram()
                    && now == step.getValue().diagram()) {
                canvas.startFrom(step.getValue());
                if (!canvas.viewport().visible().contains(step.getValue().bounds())) {
                    canvas.fit();
                }
            }
        }
    }
}
