package org.mimcanvas.app.panels.timecourse;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.plot.Series;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.translator.analysis.experiment.RunReport;

/** The legend, in which the user chooses what to plot. After a run the plotted ones come first. */
final class NodeList extends VBox {
    private final TimeCourse course;
    private final ObservableBooleanValue dark;
    private final ListView<String> list = new ListView<>();
    private final TextField filter = new TextField();
    private Map<String, String> labels = Map.of();
    private boolean choosing;

    NodeList(TimeCourse course, ObservableBooleanValue dark) {
        this.course = course;
        this.dark = dark;
        getStyleClass().add("course-nodes");
        list.setId("course-nodes");
        list.setAccessibleText("Nodes to plot");
        list.setCellFactory(view -> new Row());
        list.setMinHeight(0);
        list.setOnKeyPressed(event -> {
            String node = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && node != null) {
                choose(List.of(node), course.seriesOf(node).isEmpty());
                event.consume();
            }
        });
        filter.setPromptText("Find a curve");
        filter.setPrefWidth(60);
        filter.textProperty().addListener((property, before, now) -> fill());
        HBox.setHgrow(filter, Priority.ALWAYS);
        ToggleButton log = new ToggleButton("Log");
        log.setId("course-log");
        log.setMinWidth(USE_PREF_SIZE);
        log.selectedProperty().bindBidirectional(course.logarithmic);
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren()
                .addAll(
                        new HBox(
                                Controls.describe(
                                        filter, "List only the nodes and observables whose names contain this"),
                                Controls.button("All", "Plot all that are listed", () -> choose(list.getItems(), true)),
                                Controls.button(
                                        "None", "Plot none that is listed", () -> choose(list.getItems(), false)),
                                Controls.describe(log, "Plot the amounts on a logarithmic scale")),
                        list);
        getChildren().get(0).getStyleClass().add("course-head");
        course.reports.subscribe(reports -> {
            if (!reports.isEmpty()) {
                label(reports.get(0));
            }
        });
        course.series.subscribe(() -> {
            if (!choosing && !course.series.get().isEmpty()) {
                fill();
            }
        });
    }

    /** The observables come before the nodes. */
    private void label(RunReport report) {
        Curves curves = report.curves();
        Map<String, String> next = new LinkedHashMap<>();
        IntStream.concat(
                        IntStream.range(curves.nodes().size(), curves.columns()),
                        IntStream.range(0, curves.nodes().size()))
                .forEach(column -> next.put(curves.id(column), Plot.label(report, column)));
        if (!next.equals(labels)) {
            labels = next;
            fill();
            list.refresh();
        }
    }

    /** Rows stay where they are under the user's pointer. */
    private void choose(List<String> rows, boolean plotted) {
        choosing = true;
        course.choose(rows, plotted);
        choosing = false;
    }

    private void fill() {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        Set<String> plotted = course.series.get().stream().map(Series::id).collect(Collectors.toSet());
        list.getItems()
                .setAll(labels.entrySet().stream()
                        .filter(entry ->
                                entry.getValue().toLowerCase(Locale.ROOT).contains(wanted))
                        .map(Map.Entry::getKey)
                        .sorted(Comparator.comparing(id -> !plotted.contains(id)))
                        .toList());
    }

    private final class Row extends ListCell<String> {
        private final CheckBox box = new CheckBox();
        private final Canvas sample = new Canvas(18, 8);

        Row() {
            box.setMnemonicParsing(false);
            box.setGraphic(sample);
            box.setFocusTraversable(false);

            box.maxWidthProperty().bind(list.widthProperty().subtract(24));
            box.setOnAction(event -> choose(List.of(getItem()), box.isSelected()));
            setPrefWidth(0);
            course.series.addListener((property, before, now) -> paint());
            dark.addListener((property, before, now) -> paint());
        }

        @Override
        protected void updateItem(@Nullable String node, boolean empty) {
            super.updateItem(node, empty);
            setGraphic(empty ? null : box);
            paint();
        }

        private void paint() {
            String node = getItem();
            if (isEmpty() || node == null || !labels.containsKey(node)) {
                return;
            }
            Optional<Series> series = course.seriesOf(node);
            box.setText(labels.get(node));
            Controls.explain(box, box.getText());
            box.setSelected(series.isPresent());
            sample.getGraphicsContext2D().clearRect(0, 0, sample.getWidth(), sample.getHeight());
            series.ifPresent(one -> one.paintSample(
                    new ScreenPainter(sample.getGraphicsContext2D()),
                    new Point(0, 4),
                    dark.get() ? Inks.DARK : Inks.LIGHT));
        }
    }
}
