package org.mimcanvas.app.panels.inspector;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.event.EventDispatcher;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.ExpressionField;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.check.ExpressionCheck.Use;
import org.mimcanvas.model.expression.Expression;

/**
 * A column of fields over one part of a diagram. Each change is one undoable edit.
 *
 * @param <T> the part: an element, an annotation or the settings
 */
final class Form<T> {
    private final DiagramDocument document;
    private final VBox box;
    private final List<Runnable> refreshers;
    private final Function<Diagram, Optional<T>> getter;
    private final BiFunction<Diagram, T, Diagram> setter;

    private Form(
            DiagramDocument document,
            VBox box,
            List<Runnable> refreshers,
            Function<Diagram, Optional<T>> getter,
            BiFunction<Diagram, T, Diagram> setter) {
        this.document = document;
        this.box = box;
        this.refreshers = refreshers;
        this.getter = getter;
        this.setter = setter;
    }

    static Form<Diagram> of(DiagramDocument document) {
        VBox box = new VBox();
        box.getStyleClass().add("form");
        return new Form<>(document, box, new ArrayList<>(), Optional::of, (old, changed) -> changed);
    }

    /** The same column, for fields over one element. They do nothing once it is gone. */
    <E extends Element> Form<E> element(String id, Class<E> type) {
        return element(id, type, Diagram::with);
    }

    /** Likewise, where a change of the element changes others too. */
    <E extends Element> Form<E> element(String id, Class<E> type, BiFunction<Diagram, E, Diagram> put) {
        return new Form<>(
                document,
                box,
                refreshers,
                diagram -> Optional.ofNullable(diagram.find(id))
                        .filter(type::isInstance)
                        .map(type::cast),
                put);
    }

    /** The same column, for fields over a part of this form's part. */
    <P> Form<P> part(Function<T, P> get, BiFunction<T, P, T> with) {
        return new Form<>(
                document,
                box,
                refreshers,
                diagram -> getter.apply(diagram).map(get),
                (diagram, part) ->
                        setter.apply(diagram, with.apply(getter.apply(diagram).orElseThrow(), part)));
    }

    DiagramDocument document() {
        return document;
    }

    Node view() {
        return box;
    }

    T value() {
        return getter.apply(document.value()).orElseThrow();
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    void edit(String label, @Nullable Object gesture, UnaryOperator<T> change) {
        document.edit(
                label,
                gesture,
                diagram -> getter.apply(diagram)
                        .map(change)
                        .map(changed -> setter.apply(diagram, changed))
                        .orElse(diagram));
    }

    /** Calls {@code show} now, and whenever the value that {@code get} picks has changed. */
    <V> void watch(Function<T, V> get, Consumer<V> show) {
        AtomicReference<V> shown = new AtomicReference<>(get.apply(value()));
        show.accept(get.apply(value()));
        refreshers.add(() -> getter.apply(document.value()).map(get).ifPresent(now -> {
            if (!now.equals(shown.getAndSet(now))) {
                show.accept(now);
            }
        }));
    }

    void add(Node node) {
        box.getChildren().add(node);
    }

    /** A control with its label at its left. Its id, for tests and styles, is "inspect-" and the label. */
    void row(String label, Node control) {
        Label name = new Label(label);
        name.getStyleClass().add("field-name");
        Node input = control instanceof ValueField<?> field
                ? field.field()
                : control instanceof ExpressionField formula ? formula.field() : control;
        name.setLabelFor(input);
        input.setId("inspect-" + label.toLowerCase(Locale.ROOT).replace(' ', '-'));
        HBox.setHgrow(control, Priority.ALWAYS);
        add(new HBox(name, control));
    }

    <V> ValueField<V> field(
            String label,
            String description,
            Function<T, V> get,
            BiFunction<T, V, T> with,
            Function<String, V> parser,
            Function<V, String> printer) {
        ValueField<V> field = new ValueField<>(
                description,
                get.apply(value()),
                parser,
                printer,
                typed -> edit(label, null, old -> with.apply(old, typed)));
        watch(get, field::setValue);
        row(label, field);
        return field;
    }

    void number(String label, String description, Function<T, Expression> get, BiFunction<T, Expression, T> with) {
        expression(label, description, Use.RATE, null, get, (part, value) -> with.apply(part, requireNonNull(value)));
    }

    void amount(String description, Function<T, Expression> get, BiFunction<T, Expression, T> with) {
        expression(
                "Amount", description, Use.AMOUNT, null, get, (part, value) -> with.apply(part, requireNonNull(value)));
    }

    /** With {@code whenEmpty}, which is then its prompt, the field may be left empty. */
    void expression(
            String label,
            String description,
            Use use,
            @Nullable String whenEmpty,
            Function<T, ? extends @Nullable Expression> get,
            BiFunction<T, @Nullable Expression, T> with) {
        ExpressionField field = new ExpressionField(
                document, description, typed -> edit(label, null, old -> with.apply(old, typed.orElse(null))));
        field.setPurpose(use, whenEmpty);
        onEdit(() -> getter.apply(document.value()).ifPresent(part -> field.show(get.apply(part), null)));
        row(label, field);
    }

    /** Runs it now, and after each edit. */
    void onEdit(Runnable refresher) {
        refresher.run();
        refreshers.add(refresher);
    }

    <K extends Enum<K>> void choice(String label, List<K> options, Function<T, K> get, BiFunction<T, K, T> with) {
        MenuButton button = Controls.describe(new MenuButton(), label);
        button.setMaxWidth(Double.MAX_VALUE);
        for (K option : options) {
            MenuItem item = new MenuItem(Keywords.asTitle(option));
            item.setOnAction(event -> edit(label, null, old -> with.apply(old, option)));
            button.getItems().add(item);
        }
        watch(get, kind -> button.setText(Keywords.asTitle(kind)));
        row(label, button);
    }

    CheckBox check(String label, String description, Function<T, Boolean> get, BiFunction<T, Boolean, T> with) {
        CheckBox check = Controls.describe(new CheckBox(label), description);
        check.setMnemonicParsing(false);
        check.setWrapText(true);
        check.setOnAction(event -> edit(label, null, old -> with.apply(old, check.isSelected())));
        watch(get, check::setSelected);
        add(check);
        return check;
    }

    /** Text of several lines. It is taken as it is typed, and undone together. */
    <V> void area(
            String label,
            String prompt,
            Function<T, V> get,
            BiFunction<T, V, T> with,
            Function<String, V> parser,
            Function<V, String> printer) {
        TextArea area = new TextArea();
        area.setId("inspect-" + label.toLowerCase(Locale.ROOT).replace(' ', '-'));
        area.setAccessibleText(label);
        area.setPromptText(prompt);
        area.setWrapText(true);
        // Left to itself the area would type a tab, and keep the focus.
        EventDispatcher own = area.getEventDispatcher();
        area.setEventDispatcher((event, tail) ->
                event instanceof KeyEvent key && key.getCode() == KeyCode.TAB ? event : own.dispatchEvent(event, tail));
        watch(get, stored -> {
            if (!parser.apply(area.getText()).equals(stored)) {
                area.setText(printer.apply(stored));
            }
            area.setPrefRowCount(Math.min(
                    8,
                    1
                            + area.getText()
                                    .lines()
                                    .mapToInt(line -> 1 + line.length() / 34)
                                    .sum()));
        });
        area.textProperty().addListener((property, before, text) -> {
            if (area.isFocused()) {
                edit(label, area, old -> with.apply(old, parser.apply(text)));
            }
        });
        add(Controls.heading(label));
        add(area);
    }
}
