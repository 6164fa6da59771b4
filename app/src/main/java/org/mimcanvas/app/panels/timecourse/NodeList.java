package org.mimcanvas.app.panels.timecourse;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.plot.Series;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.rules.Tally;

/** The legend, in which the user chooses the nodes to plot. After a run the plotted ones come first. */
final class NodeList extends VBox {
    private final TimeCourse course;
    private final ObservableBooleanValue dark;
    private final ListView<Integer> list = new ListView<>();
    private final TextField filter = new TextField();
    private List<Tally> nodes = List.of();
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
            Integer node = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && node != null) {
                choose(List.of(node), course.seriesOf(node).isEmpty());
                event.consume();
            }
        });
        filter.setPromptText("Find a node");
        filter.textProperty().addListener((property, before, now) -> fill());
        HBox.setHgrow(filter, Priority.ALWAYS);
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren()
                .addAll(
                        new HBox(
                                Controls.describe(filter, "Show only the nodes whose names contain this"),
                                Controls.iconButton(
                                        Feather.CHECK_SQUARE,
                                        "Plot all that are listed",
                                        () -> choose(list.getItems(), true)),
                                Controls.iconButton(
                                        Feather.SQUARE,
                                        "Plot none that is listed",
                                        () -> choose(list.getItems(), false))),
                        list);
        course.findings.subscribe(findings -> {
            if (findings != null && !findings.curves().nodes().equals(nodes)) {
                nodes = findings.curves().nodes();
                fill();
            }
        });
        course.series.subscribe(() -> {
            if (!choosing && !course.series.get().isEmpty()) {
                fill();
            }
        });
    }

    /** Rows stay where they are under the user's pointer. */
    private void choose(List<Integer> rows, boolean plotted) {
        choosing = true;
        course.choose(rows, plotted);
        choosing = false;
    }

    private void fill() {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        Set<Integer> plotted = course.series.get().stream().map(Series::node).collect(Collectors.toSet());
        list.getItems()
                .setAll(IntStream.range(0, nodes.size())
                        .filter(node ->
                                nodes.get(node).name().toLowerCase(Locale.ROOT).contains(wanted))
                        .boxed()
                        .sorted(Comparator.comparing(node -> !plotted.contains(node)))
                        .toList());
    }

    private final class Row extends ListCell<Integer> {
        private final CheckBox box = new CheckBox();
        private final Canvas sample = new Canvas(18, 8);

        Row() {
            box.setMnemonicParsing(false);
            box.setGraphic(sample);
            box.setFocusTraversable(false);
            box.setTooltip(new Tooltip());
            box.maxWidthProperty().bind(list.widthProperty().subtract(24));
            box.setOnAction(event -> choose(List.of(getItem()), box.isSelected()));
            setPrefWidth(0);
            course.series.addListener((property, before, now) -> paint());
            dark.addListener((property, before, now) -> paint());
        }

        @Override
        protected void updateItem(@Nullable Integer node, boolean empty) {
            super.updateItem(node, empty);
            setGraphic(empty ? null : box);
            paint();
        }

        private void paint() {
            Integer node = getItem();
            if (isEmpty() || node == null || node >= nodes.size()) {
                return;
            }
            Optional<Series> series = course.seriesOf(node);
            box.setText(nodes.get(node).name());
            box.getTooltip().setText(box.getText());
            box.setSelected(series.isPresent());
            sample.getGraphicsContext2D().clearRect(0, 0, sample.getWidth(), sample.getHeight());
            series.ifPresent(one -> one.paintSample(
                    new ScreenPainter(sample.getGraphicsContext2D()),
                    new Point(0, 4),
                    dark.get() ? Inks.DARK : Inks.LIGHT));
        }
    }
}
