package org.mimcanvas.app.editor.tools;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Primitive;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.edit.Naming;

/** Types an element's text in place. A new element is only previewed until then, so adding and naming it is one step. */
public final class NameField {
    /** The element, which may be new, and the edit that puts it into a diagram once it has its text. */
    private record Request(String label, Element element, boolean isNew, BiFunction<Diagram, Element, Diagram> edit) {}

    private static final double NARROWEST = 70;

    /** The second half of a double click lands on the field that the first has opened, and must not deselect its text. */
    private static final long DOUBLE_CLICK_NANOS = 350_000_000;

    private final DiagramDocument document;
    private final MapCanvas canvas;
    private final HintBubble bubble;
    private final Consumer<String> notices;
    private final TextField field = new TextField();
    private @Nullable Request request;
    private long opened;

    NameField(DiagramDocument document, MapCanvas canvas, HintBubble bubble, Consumer<String> notices) {
        this.document = document;
        this.canvas = canvas;
        this.bubble = bubble;
        this.notices = notices;
        field.getStyleClass().add("name-field");
        field.setAccessibleText("Name");
        field.setManaged(false);
        field.setVisible(false);
        field.setOnKeyPressed(this::onKey);
        field.addEventFilter(MouseEvent.ANY, event -> {
            if (System.nanoTime() - opened < DOUBLE_CLICK_NANOS) {
                event.consume();
            }
        });
        field.textProperty().subscribe(this::place);
        field.focusedProperty().subscribe(focused -> {
            if (!focused) {
                finish();
            }
        });
        canvas.viewport().onChange(this::place);
        document.valueProperty().subscribe((before, now) -> close());
    }

    Node node() {
        return field;
    }

    public boolean isOpen() {
        return request != null;
    }

    public ObservableValue<Boolean> openProperty() {
        return field.visibleProperty();
    }

    /** Does nothing for an element that shows no text. */
    public void rename(String id) {
        Element element = document.value().find(id);
        if (element != null && Naming.textOf(element) != null) {
            open(new Request(
                    "Rename",
                    element,
                    false,
                    (diagram, named) -> named instanceof Species box ? Copies.put(diagram, box) : diagram.with(named)));
        }
    }

    public void add(String label, Element element) {
        add(label, element, Diagram::with);
    }

    void add(String label, Element element, BiFunction<Diagram, Element, Diagram> edit) {
        open(new Request(label, element, true, edit));
    }

    /** The user has turned to something else: takes the text if it will do, and otherwise says why it did not. */
    public void finish() {
        Request open = request;
        if (open == null) {
            return;
        }
        String reason = Naming.whyNot(document.value(), open.element(), field.getText());
        if (reason == null) {
            commit(open, field.getText());
            return;
        }
        close();
        if (!field.getText().isBlank()) {
            notices.accept(reason);
        }
    }

    private void open(Request wanted) {
        finish();
        if (wanted.isNew()) {
            canvas.preview(wanted.edit().apply(document.value(), wanted.element()));
        } else {
            canvas.viewport().reveal(label(wanted.element()));
        }
        request = wanted;
        opened = System.nanoTime();
        field.setText(requireNonNullElse(Naming.textOf(wanted.element()), "").replace("\n", "\\n"));
        field.setVisible(true);
        place();
        field.requestFocus();
        field.selectAll();
    }

    private void onKey(KeyEvent event) {
        Request open = request;
        if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
            field.replaceSelection("\\n");
            event.consume();
        } else if (open != null && event.getCode() == KeyCode.ENTER) {
            String reason = Naming.whyNot(document.value(), open.element(), field.getText());
            if (reason == null) {
                commit(open, field.getText());
            } else {
                bubble.show(
                        reason,
                        true,
                        new Point(field.getLayoutX(), field.getLayoutY() + field.getHeight() / 2),
                        canvas);
            }
            event.consume();
        } else if (event.getCode() == KeyCode.ESCAPE) {
            close();
            event.consume();
        }
    }

    private void commit(Request open, String text) {
        close();
        Element named = Naming.withText(open.element(), text.replace("\\n", "\n"));
        Element element = open.isNew() && named instanceof Species species
                ? Naming.withIdFromName(document.value(), species)
                : named;
        document.edit(
                open.label(),
                old -> LineDetours.around(canvas.drawing(), open.edit().apply(old, element)));
        document.select(List.of(element.id()));
    }

    private void close() {
        if (request != null) {
            request = null;
            if (field.isFocused()) {
                canvas.requestFocus();
            }
            field.setVisible(false);
            bubble.hide();
            canvas.preview(null);
        }
    }

    private void place() {
        if (request == null) {
            return;
        }
        bubble.hide();
        double zoom = canvas.viewport().zoom();
        double size = BoxFigures.FONT_SIZE * Math.max(1.1, Math.min(3, zoom));
        Rect label = label(request.element());
        double text = Typeface.width(field.getText(), size) + 2 * size;
        double width = Math.min(
                canvas.getWidth(), Math.max(text, Math.max(NARROWEST, Math.min(label.width() * zoom + 4, 300))));
        double height = Math.ceil(size * 1.9);
        Point centre = canvas.viewport().toScreen(label.centre());
        field.setFont(MapCanvas.font(size));
        double x = Math.max(0, Math.min(centre.x() - width / 2, canvas.getWidth() - width));
        field.resizeRelocate(Math.rint(x), Math.rint(centre.y() - height / 2), Math.ceil(width), height);
    }

    /** Where the element's text stands. */
    private Rect label(Element element) {
        Figure figure = canvas.shown().figure(element.id());
        Rect box = figure.box();
        if (box != null) {
            return element instanceof Shape
                    ? figure.shapes().stream()
                            .filter(Primitive.Label.class::isInstance)
                            .map(Primitive::bounds)
                            .reduce(Rect::union)
                            .orElse(Rect.around(box.centre(), 1, 1))
                    : box;
        }
        return figure.glyphs().isEmpty()
                ? figure.bounds()
                : figure.glyphs().get(0).box();
    }
}
