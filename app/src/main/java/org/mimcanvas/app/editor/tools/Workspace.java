package org.mimcanvas.app.editor.tools;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.route.GridAxis;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.edit.Lines;

/** What the tools and commands of one editor work on. */
public final class Workspace {
    /** How near the pointer must come to a thing, in pixels of the screen. */
    private static final double REACH = 6;

    private final DiagramDocument document;
    private final MapCanvas canvas;
    private final Consumer<String> notices;
    private final HintBubble bubble = new HintBubble();
    private final NameField nameField;
    private final BooleanProperty snapping = new SimpleBooleanProperty(true);

    public Workspace(DiagramDocument document, MapCanvas canvas, Consumer<String> notices) {
        this.document = document;
        this.canvas = canvas;
        this.notices = notices;
        nameField = new NameField(document, canvas, bubble, notices);
    }

    /** What floats over the canvas, in its coordinates. */
    public List<Node> floatingNodes() {
        return List.of(nameField.node(), bubble);
    }

    public DiagramDocument document() {
        return document;
    }

    public Diagram diagram() {
        return document.value();
    }

    public MapCanvas canvas() {
        return canvas;
    }

    public Drawing drawing() {
        return canvas.drawing();
    }

    public NameField nameField() {
        return nameField;
    }

    public BooleanProperty snappingProperty() {
        return snapping;
    }

    public void commit(String label, Diagram result) {
        document.edit(label, old -> result);
        canvas.preview(null);
    }

    /** Commits a new or changed line, and selects it. */
    public void put(String label, Line line) {
        commit(label, Lines.put(diagram(), line));
        document.select(List.of(line.id()));
    }

    /** Commits a new element, and selects it. */
    public void add(String label, Element element) {
        commit(label, diagram().with(element));
        document.select(List.of(element.id()));
    }

    public void tell(String message) {
        notices.accept(message);
    }

    public @Nullable Hit hit(Point point) {
        return drawing().hit(point, reach());
    }

    /** The diagram with a position for each species that lacks one: the place where it is drawn. */
    public Diagram placed() {
        List<Species> placed = diagram().species().stream()
                .filter(species ->
                        species.position() == null && species.members().isEmpty())
                .map(species ->
                        species.withPosition(drawing().figure(species.id()).centre()))
                .toList();
        return placed.isEmpty() ? diagram() : diagram().withAll(placed);
    }

    /** An edit that only moves things, with whatever rests on a stretched line kept in its place. */
    Diagram steadied(Diagram moved) {
        return RouteKeeper.of(drawing(), moved);
    }

    /** The same when the move is over, and hand-shaped lines have made way. */
    public Diagram landed(Diagram moved) {
        return LineDetours.around(drawing(), steadied(moved));
    }

    /** In the map's pixels. */
    double reach() {
        return REACH / canvas.viewport().zoom();
    }

    boolean snaps(Pointer pointer) {
        return snapping.get() && !pointer.alt();
    }

    double snap(double coordinate, Pointer pointer) {
        return snaps(pointer) ? GridAxis.snap(coordinate) : Math.round(coordinate);
    }

    Point snap(Pointer pointer) {
        return new Point(snap(pointer.at().x(), pointer), snap(pointer.at().y(), pointer));
    }

    void hint(String hint) {
        document.hintProperty().set(hint);
    }

    void explain(String text, Pointer pointer) {
        bubble.show(text, false, canvas.viewport().toScreen(pointer.at()), canvas);
    }

    void refuse(String reason, Pointer pointer) {
        bubble.show(reason, true, canvas.viewport().toScreen(pointer.at()), canvas);
    }

    void hush() {
        if (!nameField.isOpen()) {
            bubble.hide();
        }
    }
}
