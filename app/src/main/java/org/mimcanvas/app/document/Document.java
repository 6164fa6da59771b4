package org.mimcanvas.app.document;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.History;
import org.mimcanvas.translator.Source;

/**
 * One tab's content. It is used from the window's thread only; its values are immutable, and can be handed to a {@link
 * Job}.
 *
 * @param <T> the value that is edited
 */
public abstract sealed class Document<T> permits DiagramDocument, TextDocument {
    private final History<T> history;
    private final ReadOnlyObjectWrapper<T> value;
    private final ReadOnlyStringWrapper name;
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
    private final StringProperty hint = new SimpleStringProperty("");
    private final StringProperty summary = new SimpleStringProperty("");
    private final StringProperty position = new SimpleStringProperty("");
    private Consumer<WhyQuestion> answerer = question -> {};
    private @Nullable T saved;

    Document(String name, T initial) {
        this.name = new ReadOnlyStringWrapper(name);
        history = new History<>(initial);
        value = new ReadOnlyObjectWrapper<>(initial);
        saved = initial;
    }

    /** The present value, for the functions that the command line calls too. */
    public abstract Source source();

    /** Takes the value of a source of this document's own kind, as one undoable step. */
    public abstract void replace(String label, Source source);

    public final T value() {
        return value.get();
    }

    public final ReadOnlyObjectProperty<T> valueProperty() {
        return value.getReadOnlyProperty();
    }

    /**
     * Applies an edit as one undoable step.
     *
     * @param label completes "Undo …", such as "Move"
     */
    public final void edit(String label, UnaryOperator<T> change) {
        edit(label, null, change);
    }

    /** Applies an edit; successive ones with an equal {@code gesture}, such as keystrokes, undo together. */
    public final void edit(String label, @Nullable Object gesture, UnaryOperator<T> change) {
        history.push(label, change.apply(value()), gesture);
        refresh();
    }

    public final void undo() {
        history.undo();
        refresh();
    }

    public final void redo() {
        history.redo();
        refresh();
    }

    /** Empty when there is nothing to undo. */
    public final ReadOnlyStringProperty undoLabelProperty() {
        return undoLabel.getReadOnlyProperty();
    }

    public final ReadOnlyStringProperty redoLabelProperty() {
        return redoLabel.getReadOnlyProperty();
    }

    public final String name() {
        return name.get();
    }

    /** The name without its extension, from which exports take theirs. */
    public final String stem() {
        int dot = name().lastIndexOf('.');
        return dot > 0 ? name().substring(0, dot) : name();
    }

    public final ReadOnlyStringProperty nameProperty() {
        return name.getReadOnlyProperty();
    }

    public final ReadOnlyBooleanProperty modifiedProperty() {
        return modified.getReadOnlyProperty();
    }

    /** Records that the present value is on disk under this name. */
    public final void markSaved(String fileName) {
        name.set(fileName);
        saved = value();
        refresh();
    }

    /** Records that no file holds any of this document's values. */
    public final void markUnsaved() {
        saved = null;
        refresh();
    }

    /** The status bar's left side: what the current tool expects next. */
    public final StringProperty hintProperty() {
        return hint;
    }

    /** What the status bar says of the whole document, such as "10 species". */
    public final StringProperty summaryProperty() {
        return summary;
    }

    /** The status bar's right end: the zoom, or the caret's line and column. */
    public final StringProperty positionProperty() {
        return position;
    }

    /** Hands a question to the panel that answers such. */
    public final void askWhy(WhyQuestion question) {
        answerer.accept(question);
    }

    public final void onWhy(Consumer<WhyQuestion> listener) {
        answerer = listener;
    }

    /** Stops the work that follows the document. */
    public void close() {}

    private void refresh() {
        value.set(history.present());
        modified.set(!history.present().equals(saved));
        undoLabel.set(history.undoLabel().orElse(""));
        redoLabel.set(history.redoLabel().orElse(""));
    }
}
