package org.mimcanvas.app.panels.network;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.animation.IndexList;
import org.mimcanvas.app.animation.RunLabels;
import org.mimcanvas.app.ui.Controls;

/** A titled list of very many items, which are neither copied nor observed. */
final class Rows<T> extends VBox {
    private final String title;
    private final Label heading = Controls.heading("");
    private final ListView<Integer> list = new ListView<>();
    private final ReadOnlyObjectWrapper<@Nullable T> selected = new ReadOnlyObjectWrapper<>();
    private List<T> items = List.of();

    /** Shows one item at a time. */
    interface View<T> {
        Region node();

        /** Gives the text for a tooltip and a screen reader. */
        String show(T item);
    }

    Rows(String title, Supplier<View<T>> views) {
        this.title = title;
        getStyleClass().add("network-rows");
        list.setId("network-" + title.toLowerCase(Locale.ROOT));
        list.setAccessibleText(title);
        list.setPlaceholder(Controls.note("None"));
        list.setCellFactory(unused -> new Cell(views.get()));
        list.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, before, index) ->
                        selected.set(index.intValue() < 0 ? null : items.get(index.intValue())));
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                clearSelection();
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(heading, list);
    }

    ReadOnlyObjectProperty<@Nullable T> selectedProperty() {
        return selected.getReadOnlyProperty();
    }

    void show(List<T> shown, int total) {
        clearSelection();
        items = shown;
        list.setItems(new IndexList(shown.size()));
        list.scrollTo(0);
        refresh();
        heading.setText(
                shown.size() == total
                        ? String.format(Locale.ROOT, "%s: %,d", title, total)
                        : String.format(Locale.ROOT, "%s: %,d of %,d", title, shown.size(), total));
    }

    void clearSelection() {
        list.getSelectionModel().clearSelection();
    }

    void refresh() {
        list.refresh();
    }

    private final class Cell extends ListCell<Integer> {
        private final View<T> view;

        Cell(View<T> view) {
            this.view = view;
            setPrefWidth(0);
            view.node().prefWidthProperty().bind(list.widthProperty().subtract(28));
        }

        @Override
        protected void updateItem(@Nullable Integer index, boolean empty) {
            super.updateItem(index, empty);
            setGraphic(null);
            setMouseTransparent(true);
            if (index != null && index < items.size()) {
                String description = view.show(items.get(index));
                setGraphic(view.node());
                setMouseTransparent(false);
                setAccessibleText(description);
                Controls.explain(this, RunLabels.shortened(description, 1000));
            }
        }
    }
}
