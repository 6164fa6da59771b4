package org.mimcanvas.app.panels.whatif;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.drawing.Pictures;
import org.mimcanvas.app.effects.EffectFigures;
import org.mimcanvas.app.effects.HeatMap;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.translator.analysis.prediction.KnockOutScreen;
import org.mimcanvas.translator.analysis.prediction.KnockOutScreen.Row;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;

/** Every knock-out of the unchanged map as a heat map, sorted by what it does to one node. */
public final class ScreenPanel implements Panel {
    static final List<FileType> FIGURES = List.of(
            FileType.of("SVG picture", "svg"), FileType.of("PDF picture", "pdf"), FileType.of("PNG picture", "png"));

    private static final int NAMED = 8;
    private static final double NAME_ON_SCREEN = 96;

    private final WhatIfSession session;
    private final DiagramDocument document;
    private final Job<KnockOutScreen> job = new Job<>();
    private @Nullable Diagram screened;
    private boolean showing;

    /** One entry of the list of nodes. */
    private record Column(String id, String name) {
        @Override
        public String toString() {
            return name;
        }
    }

    public ScreenPanel(WhatIfSession session) {
        this.session = session;
        document = session.document();
        document.valueProperty().subscribe((before, now) -> run());
    }

    @Override
    public Node createView() {
        return new ScreenView();
    }

    @Override
    public void setShowing(boolean now) {
        showing = now;
        session.setShowing(now);
        if (job.runningProperty().get() || job.result() == null) {
            screened = null;
            job.clear();
        }
        run();
    }

    private void run() {
        Diagram map = showing ? WhatIfSession.meaning(document.value()) : null;
        if (map != null && !map.equals(screened)) {
            screened = map;
            job.start(progress -> KnockOutScreen.of(session.predictor(map, List.of(), progress), progress));
        }
    }

    private final class ScreenView extends VBox {
        private final ChoiceBox<String> way = new ChoiceBox<>();
        private final ComboBox<Column> node = new ComboBox<>();
        private final Label answer = Controls.note("");
        private final HeatMapView cells = new HeatMapView(session.inks(), this::pointAt, this::click);

        private boolean clicking;

        ScreenView() {
            way.getItems().addAll("lower", "raise");
            way.setValue("lower");
            way.setPrefWidth(84);
            way.setMinWidth(USE_PREF_SIZE);
            node.setId("screen-node");
            node.setPromptText("this?");
            node.setPrefWidth(190);
            node.setMinWidth(60);
            answer.setId("screen-answer");
            answer.getStyleClass().add("answer");
            Label which = new Label("Which knock-outs");
            which.setMinWidth(USE_PREF_SIZE);
            Button export =
                    Controls.button("Export…", "Save the heat map as a figure, or its folds as CSV", this::export);
            export.disableProperty().bind(job.resultProperty().isNull());
            HBox bar = Controls.bar(
                    which,
                    Controls.describe(way, "The direction to look for"),
                    Controls.describe(node, "The node to sort the knock-outs by"),
                    Controls.spacer(),
                    export);
            setVgrow(cells, Priority.ALWAYS);
            JobBar progress = new JobBar(job);
            progress.getStyleClass().add("panel-bar");
            getChildren()
                    .addAll(bar, progress, answer, cells, new LegendView(session.inks()), new AssumptionsNote(session));
            getStylesheets().add(Controls.stylesheet(ScreenPanel.class, "what-if.css"));
            job.whenEnded(this::fill);
            way.valueProperty().subscribe(this::sort);
            node.valueProperty().subscribe(this::sort);
            document.selectionProperty()
                    .subscribe((before, now) ->
                            now.stream().filter(id -> !clicking).forEach(this::choose));
        }

        private void fill() {
            KnockOutScreen screen = job.result();
            if (screen != null) {
                Stream<String> wanted = Stream.concat(
                        document.selection().stream(),
                        Stream.ofNullable(node.getValue()).map(Column::id));
                List<String> ids = wanted.toList();
                node.getItems()
                        .setAll(screen.predictor().nodes().stream()
                                .map(id -> new Column(
                                        id, Names.ofNode(screen.predictor().diagram(), id)))
                                .toList());
                node.setValue(null);
                ids.forEach(this::choose);
            }
            sort();
        }

        private void choose(String id) {
            node.getItems().stream().filter(each -> each.id.equals(id)).forEach(node::setValue);
        }

        private Trend trend() {
            return way.getValue().equals("lower") ? Trend.DOWN : Trend.UP;
        }

        private HeatMap grid(KnockOutScreen screen, double longest) {
            List<String> nodes = screen.predictor().nodes();
            String by = node.getValue() != null && nodes.contains(node.getValue().id) ? node.getValue().id : null;
            return new HeatMap(screen, nodes, by, trend(), longest);
        }

        private void sort() {
            KnockOutScreen screen = job.result();
            Throwable failure = job.failureProperty().get();
            Column column = node.getValue();
            cells.show(screen == null ? null : grid(screen, NAME_ON_SCREEN));
            if (screen == null) {
                answer.setText(failure == null ? "" : Failures.message(failure));
            } else if (column == null || !screen.predictor().nodes().contains(column.id)) {
                answer.setText("Each row is a knock-out. Click one to see it on the map, or a column's name to sort.");
            } else {
                answer.setText(names(screen.moving(column.id, trend()), column.id));
                cells.reveal(column.id);
            }
        }

        private static String names(List<Row> rows, String column) {
            String first = rows.stream()
                    .limit(NAMED)
                    .map(row -> row.name() + " (" + row.on(column).foldText() + ")")
                    .collect(Collectors.joining(", "));
            return rows.isEmpty()
                    ? "No other single knock-out surely does."
                    : first + (rows.size() > NAMED ? ", and " + (rows.size() - NAMED) + " more." : ".");
        }

        private void pointAt(@Nullable Row row, @Nullable String column) {
            String hint = row == null ? "" : "Without " + row.name() + ": ";
            if (row != null) {
                hint += column == null
                        ? "click to see it on the map."
                        : row.on(column).sentence();
            }
            document.hintProperty().set(row == null && column != null ? "Click to sort by this column." : hint);
        }

        private void click(@Nullable Row row, @Nullable String column) {
            if (row != null && document.value().contains(row.id())) {
                session.tryOnly(List.of(Change.knockOut(row.id())));
            } else if (column != null
                    && node.getValue() != null
                    && node.getValue().id.equals(column)) {
                way.getSelectionModel().select(1 - way.getSelectionModel().getSelectedIndex());
            }
            if (column != null) {
                // A click on a cell must not sort the rows away from under the pointer.
                clicking = true;
                document.select(List.of(column));
                clicking = false;
            }
            if (row == null && column != null) {
                choose(column);
            }
        }

        private void export() {
            KnockOutScreen screen = job.result();
            if (screen == null) {
                return;
            }
            HeatMap grid = grid(screen, HeatMap.NAME_IN_FIGURE);
            List<FileType> types = Stream.concat(FIGURES.stream(), Stream.of(FileType.of("Table of folds", "csv")))
                    .toList();
            session.workbench()
                    .export("Export the screen", document.stem() + "-screen", types, (out, extension, progress) -> {
                        if (extension.equals("csv")) {
                            Writer text = new OutputStreamWriter(out, UTF_8);
                            screen.writeCsv(grid.columns(), text);
                            text.flush();
                        } else {
                            out.write(Pictures.bytes(EffectFigures.screen(grid), extension));
                        }
                    });
        }
    }
}
