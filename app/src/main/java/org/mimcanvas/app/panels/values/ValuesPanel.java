package org.mimcanvas.app.panels.values;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.TypedExpressions;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Quantity;

/** A table of all amounts and rates. A number typed in one of several selected rows goes to them all. */
public final class ValuesPanel implements Panel {
    private final DiagramDocument document;
    private final ObservableList<String> rows = FXCollections.observableArrayList();
    private final StringProperty filter = new SimpleStringProperty("");
    private final StringProperty fault = new SimpleStringProperty("");
    private Subscription following = Subscription.EMPTY;

    public ValuesPanel(DiagramDocument document) {
        this.document = document;
    }

    @Override
    public Node createView() {
        TableView<String> table = new TableView<>(rows);
        table.getStyleClass().addAll("values", Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.setAccessibleText("Amounts and rates");
        table.setPlaceholder(Controls.note("No species or line to show."));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.getSelectionModel().getSelectedItems().subscribe(() -> {
            List<String> selected = List.copyOf(table.getSelectionModel().getSelectedItems());
            if (table.isFocusWithin()) {
                document.select(selected);
            }
        });
        TableColumn<String, String> names =
                column("Species or line", element -> Names.of(document.value(), element.id()));
        names.setMaxWidth(480);
        table.getColumns().add(names);
        for (Quantity quantity : Quantity.values()) {
            TableColumn<String, String> column = column(
                    Keywords.asTitle(quantity),
                    element -> quantity.appliesTo(element) ? Objects.toString(quantity.of(element), "") : null);
            column.setCellFactory(unused ->
                    new QuantityCell(document, quantity, (id, which, text) -> commit(table, id, which, text)));
            column.setMinWidth(120);
            column.setMaxWidth(120);
            table.getColumns().add(column);
        }

        TextField search = Controls.describe(new TextField(), "Show only the rows that hold this text");
        search.setPromptText("Filter");
        filter.bind(search.textProperty());
        Label error = new Label();
        error.setId("values-fault");
        error.getStyleClass().add("fault");
        error.textProperty().bind(fault);
        Label advice = new Label("Enter goes to the next row. Select several rows to set them all at once.");
        advice.getStyleClass().add(Styles.TEXT_MUTED);
        return new BorderPane(table, Controls.bar(search, advice, Controls.spacer(), error), null, null, null);
    }

    @Override
    public void setShowing(boolean showing) {
        following.unsubscribe();
        following = Subscription.EMPTY;
        if (showing) {
            following = document.valueProperty().subscribe(this::fill).and(filter.subscribe(this::fill));
            fill();
        }
    }

    private TableColumn<String, String> column(String title, Function<Element, @Nullable String> text) {
        TableColumn<String, String> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> document.valueProperty()
                .map(diagram -> Optional.ofNullable(diagram.find(cell.getValue()))
                        .map(text)
                        .orElse(null)));
        return column;
    }

    private void fill() {
        Diagram diagram = document.value();
        String wanted = filter.get().strip().toLowerCase(Locale.ROOT);
        List<String> ids = Stream.of(diagram.species(), diagram.reactions(), diagram.contingencies())
                .<Element>flatMap(List::stream)
                .filter(element -> Stream.of(Quantity.values()).anyMatch(quantity -> quantity.appliesTo(element)))
                .map(Element::id)
                .filter(id -> wanted.isEmpty()
                        || Names.of(diagram, id).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        if (!ids.equals(rows)) {
            rows.setAll(ids);
        }
    }

    private void commit(TableView<String> table, String id, Quantity quantity, String text) {
        List<String> selected = List.copyOf(table.getSelectionModel().getSelectedItems());
        List<String> ids = selected.contains(id) ? selected : List.of(id);
        try {
            document.edit(
                    Keywords.asTitle(quantity),
                    diagram -> diagram.withAll(ids.stream()
                            .filter(diagram::contains)
                            .map(diagram::get)
                            .filter(quantity::appliesTo)
                            .map(element -> quantity.with(
                                    element,
                                    text.isBlank() && element instanceof Contingency && quantity != Quantity.BASAL_RATE
                                            ? null
                                            : TypedExpressions.parse(text)))
                            .toList()));
            fault.set("");
        } catch (InputException e) {
            fault.set(Keywords.asTitle(quantity) + " of " + Names.of(document.value(), id) + ": " + e.getMessage());
            throw e;
        }
    }
}
