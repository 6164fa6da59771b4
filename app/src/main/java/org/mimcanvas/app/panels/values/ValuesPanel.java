package org.mimcanvas.app.panels.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.panels.values.ValueRow.Part;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.UnitsFields;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.edit.Definitions;
import org.mimcanvas.model.expression.Expression;

/** The units, parameters, observables, amounts and rates. What is typed in one of several selected rows goes to them all. */
public final class ValuesPanel implements Panel {
    private final DiagramDocument document;
    private final ObservableList<ValueRow> rows = FXCollections.observableArrayList();
    private final List<ValueCell> cells = new ArrayList<>();
    private final ListView<ValueRow> list = new ListView<>(rows);
    private final TextField filter = new TextField();
    private @Nullable UnitsFields units;
    private Subscription following = Subscription.EMPTY;

    public ValuesPanel(DiagramDocument document) {
        this.document = document;
    }

    @Override
    public Node createView() {
        list.getStyleClass().add("values");
        list.setAccessibleText("Parameters, observables, amounts and rates");
        list.setPlaceholder(Controls.note("Nothing fits the filter."));
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.getSelectionModel().getSelectedItems().subscribe(() -> {
            if (list.isFocusWithin()) {
                document.select(selected().stream()
                        .map(ValueRow::element)
                        .filter(Objects::nonNull)
                        .toList());
            }
        });
        list.setCellFactory(unused -> {
            ValueCell cell = new ValueCell(document, this);
            cells.add(cell);
            return cell;
        });
        Controls.describe(filter, "Show only the rows that hold this text, in their name or their formula");
        filter.setPromptText("Filter");
        HBox.setHgrow(filter, Priority.ALWAYS);
        UnitsFields fields = new UnitsFields(document);
        units = fields;
        fields.volume.setPrefWidth(72);
        Label litres = new Label("litres");
        HBox bar = Controls.bar(new Label("Time"), fields.time, new Label("Amounts"), fields.amount);
        for (Node part : List.of(new Label("in"), fields.volume, litres)) {
            bar.getChildren()
                    .add(Controls.showWhen(part, fields.volume.disableProperty().not()));
        }
        Label advice = Controls.note("Select several rows to set them all at once.");
        BorderPane view = new BorderPane(list, new VBox(bar, Controls.bar(filter, advice)), null, null, null);
        view.getStylesheets().add(Controls.stylesheet(ValuesPanel.class, "values.css"));
        view.getStyleClass().add("values-panel");
        return view;
    }

    @Override
    public void setShowing(boolean showing) {
        following.unsubscribe();
        following = Subscription.EMPTY;
        if (showing) {
            following = document.valueProperty()
                    .subscribe(this::fill)
                    .and(filter.textProperty().subscribe(this::fill));
            fill();
        }
    }

    private void fill() {
        Diagram diagram = document.value();
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<ValueRow> shown = ValueRow.of(diagram).stream()
                .filter(row -> wanted.isEmpty()
                        || row.isHeading()
                        || (row.label() + " " + Objects.toString(row.value(diagram), ""))
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted))
                .toList();
        if (!shown.equals(rows)) {
            rows.setAll(shown);
        }
        List.copyOf(cells).forEach(ValueCell::refresh);
        if (units != null) {
            units.refresh();
        }
    }

    private List<ValueRow> selected() {
        return List.copyOf(list.getSelectionModel().getSelectedItems());
    }

    void set(ValueRow row, @Nullable Expression value) {
        List<ValueRow> targets = selected().contains(row) ? selected() : List.of(row);
        document.edit(row.part().isDefined() ? row.name() : row.part() == Part.AMOUNTS ? "Amount" : "Rate", map -> {
            Diagram changed = map;
            for (ValueRow target : targets) {
                changed = !target.hasValue() || target.part() != row.part() ? changed : target.with(changed, value);
            }
            return changed;
        });
    }

    void add(Part part) {
        String name = Definitions.freshName(document.value(), part == Part.PARAMETERS ? "k" : "output");
        filter.clear();
        document.edit(
                part == Part.PARAMETERS ? "Add parameter" : "Add observable",
                map -> part == Part.PARAMETERS
                        ? Definitions.addParameter(map, name)
                        : Definitions.addObservable(map, name));
        focus(indexOf(name), true);
    }

    /** With {@code goOn}, its value is the next to be typed. */
    void rename(ValueRow row, String name, boolean goOn) {
        document.edit("Rename " + row.name(), map -> Definitions.rename(map, row.name(), name));
        if (goOn) {
            focus(indexOf(name), false);
        }
    }

    /** Goes to the next row, up or down, that has a value. */
    void step(int from, int direction) {
        int index = from + direction;
        while (index >= 0 && index < rows.size() && !rows.get(index).hasValue()) {
            index += direction;
        }
        focus(index, false);
    }

    private int indexOf(String name) {
        return rows.stream().map(ValueRow::name).toList().indexOf(name);
    }

    private void focus(int index, boolean onName) {
        if (index >= 0 && index < rows.size() && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            // Scrolling may give the cell that has the focus another row.
            list.requestFocus();
            list.layout();
            flow.scrollTo(index);
            flow.layout();
            if (flow.getVisibleCell(index) instanceof ValueCell cell) {
                list.getSelectionModel().clearAndSelect(index);
                cell.focus(onName);
            }
        }
    }
}
