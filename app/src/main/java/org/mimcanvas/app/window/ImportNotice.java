package org.mimcanvas.app.window;

import atlantafx.base.theme.Tweaks;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.translator.formats.importing.ImportReport;

/** Says above the map what was read from another tool's file. Its items select the elements that they are about. */
final class ImportNotice extends VBox {
    private static final double LIST_HEIGHT = 170;

    ImportNotice(ImportReport report, DiagramDocument document, Runnable dismiss) {
        setId("import-notice");
        getStyleClass().add("import-notice");
        BooleanProperty open = new SimpleBooleanProperty();
        Label summary = Controls.describe(new Label(report.summary().replace('\n', ' ')), report.summary());
        summary.wrapTextProperty().bind(open);
        summary.minHeightProperty().bind(Bindings.when(open).then(USE_PREF_SIZE).otherwise(USE_COMPUTED_SIZE));
        Hyperlink details = new Hyperlink();
        details.setId("import-details");
        details.setMinWidth(USE_PREF_SIZE);
        details.textProperty()
                .bind(Bindings.when(open)
                        .then("Hide")
                        .otherwise(Prose.count(report.items().size(), "remark")));
        details.setOnAction(event -> open.set(!open.get()));
        details.setVisible(!report.items().isEmpty());
        getChildren()
                .addAll(
                        Controls.bar(
                                new FontIcon(Feather.INFO),
                                summary,
                                Controls.spacer(),
                                details,
                                Controls.iconButton(Feather.X, "Dismiss this notice", dismiss)),
                        Controls.showWhen(items(report, document), open));
    }

    private static Node items(ImportReport report, DiagramDocument document) {
        ListView<ImportReport.Item> list = new ListView<>();
        list.setId("import-items");
        list.setAccessibleText("What was assumed or left out");
        list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        list.setPrefHeight(LIST_HEIGHT);
        for (ImportReport.Topic topic : ImportReport.Topic.values()) {
            list.getItems().addAll(report.about(topic));
        }
        list.setCellFactory(view -> new ItemCell());
        list.getSelectionModel().selectedItemProperty().subscribe(item -> {
            if (item != null) {
                document.reveal(item.ids());
            }
        });
        return list;
    }

    private static final class ItemCell extends ListCell<ImportReport.Item> {
        ItemCell() {
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(ImportReport.@Nullable Item item, boolean empty) {
            super.updateItem(item, empty);
            setText(item == null ? null : item.topic().heading() + ": " + item.text());
            setCursor(item == null || item.ids().isEmpty() ? Cursor.DEFAULT : Cursor.HAND);
        }
    }
}
