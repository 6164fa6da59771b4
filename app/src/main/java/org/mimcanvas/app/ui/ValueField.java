package org.mimcanvas.app.ui;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;

/**
 * A text field for one value. Enter, or leaving it, commits; Escape takes the typing back; a fault is shown below it.
 *
 * @param <T> the value
 */
public final class ValueField<T> extends VBox {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final TextField field = new TextField();
    private final Label fault = new Label();
    private final Function<String, T> parser;
    private final Function<T, String> printer;
    private final Consumer<T> onCommit;
    private T value;
    private String mark = "";

    /** The parser throws {@link InputException} with the words to show. */
    public ValueField(
            String description,
            T initial,
            Function<String, T> parser,
            Function<T, String> printer,
            Consumer<T> onCommit) {
        this.parser = parser;
        this.printer = printer;
        this.onCommit = onCommit;
        value = initial;
        fault.getStyleClass().add("fault");
        fault.setWrapText(true);
        fault.setMinHeight(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        Controls.describe(field, description),
                        Controls.showWhen(fault, fault.textProperty().isNotEmpty()));
        field.setText(printer.apply(initial));
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                setValue(value);
            }
        });
    }

    /** A whole number in a range. */
    public static ValueField<Long> whole(
            String description, long initial, long min, long max, Consumer<Long> onCommit) {
        return new ValueField<>(
                description, initial, text -> TypedNumbers.whole(text, min, max), String::valueOf, onCommit);
    }

    public TextField field() {
        return field;
    }

    /** The last sound value. */
    public T value() {
        return value;
    }

    /** Shows a value without committing it. */
    public void setValue(T shown) {
        value = shown;
        String text = printer.apply(shown);
        if (!text.equals(field.getText())) {
            field.setText(text);
        }
        showFault(mark);
    }

    /** Shows what is wrong with a value that was nevertheless taken; empty if nothing is. */
    public void setMark(String message) {
        if (!message.equals(mark)) {
            mark = message;
            showFault(mark);
        }
    }

    public boolean isMarked() {
        return !fault.getText().isEmpty();
    }

    /** Takes what has been typed, and says whether that was sound. */
    public boolean commit() {
        try {
            T typed = field.getText().equals(printer.apply(value)) ? value : parser.apply(field.getText());
            boolean changed = !typed.equals(value);
            setValue(typed);
            if (changed) {
                onCommit.accept(typed);
            }
            return true;
        } catch (InputException e) {
            showFault(Failures.message(e));
            return false;
        }
    }

    private void showFault(String message) {
        fault.setText(message);
        field.pseudoClassStateChanged(DANGER, !message.isEmpty());
    }
}
