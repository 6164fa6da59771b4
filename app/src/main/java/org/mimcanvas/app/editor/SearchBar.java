package org.mimcanvas.app.editor;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.edit.Naming;

/** Finds species, modifiers and labels as their text is typed, whatever the case and the accents. */
final class SearchBar extends HBox {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private final DiagramDocument document;
    private final MapCanvas canvas;
    private final TextField field = new TextField();
    private final Label count = new Label();
    private List<String> found = List.of();
    private int index;

    SearchBar(DiagramDocument document, MapCanvas canvas) {
        this.document = document;
        this.canvas = canvas;
        field.setId("search-field");
        field.setPromptText("Find by name");
        field.setAccessibleText("Find by name");
        field.setPrefColumnCount(11);
        field.textProperty().subscribe(() -> {
            search();
            step(0);
        });
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                step(event.isShiftDown() ? -1 : 1);
            } else if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        count.setId("search-count");
        count.setMinWidth(58);
        getChildren()
                .addAll(
                        field,
                        count,
                        Controls.iconButton(Feather.CHEVRON_UP, "Previous match (Shift+Enter)", () -> step(-1)),
                        Controls.iconButton(Feather.CHEVRON_DOWN, "Next match (Enter)", () -> step(1)),
                        Controls.iconButton(Feather.X, "Close the search (Esc)", this::close));
        getStyleClass().addAll("floating", "panel-bar");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setVisible(false);
        document.valueProperty().subscribe((before, now) -> search());
        canvas.addDecorator(pen -> pen.halos(Set.copyOf(found), Pen.Tone.POINTED_AT));
    }

    void open() {
        setVisible(true);
        search();
        field.requestFocus();
        field.selectAll();
    }

    private void close() {
        canvas.requestFocus();
        setVisible(false);
        search();
    }

    /** Whole names first, then those that begin with the text. */
    private void search() {
        String wanted = isVisible() ? plain(field.getText().strip()) : "";
        found = wanted.isEmpty()
                ? List.of()
                : document.value().elements().stream()
                        .filter(element -> textOf(element).contains(wanted))
                        .sorted(Comparator.comparing(
                                        (Element element) -> !textOf(element).equals(wanted))
                                .thenComparing(element -> !textOf(element).startsWith(wanted)))
                        .map(Element::id)
                        .toList();
        index = 0;
        count.setText(wanted.isEmpty() ? "" : found.isEmpty() ? "No match" : found.size() + " found");
        canvas.redecorate();
    }

    private void step(int by) {
        if (!found.isEmpty()) {
            index = Math.floorMod(index + by, found.size());
            count.setText((index + 1) + " of " + found.size());
            document.reveal(List.of(found.get(index)));
        }
    }

    private static String textOf(Element element) {
        return plain(requireNonNullElse(Naming.textOf(element), ""));
    }

    private static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
