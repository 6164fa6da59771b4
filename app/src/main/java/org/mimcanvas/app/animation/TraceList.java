package org.mimcanvas.app.animation;

import java.util.function.IntConsumer;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.translator.analysis.stepping.Step;
import org.mimcanvas.translator.analysis.stepping.Trace;

/** The positions of the trace. Choosing one goes there. */
final class TraceList extends VBox {
    private static final double ROW_HEIGHT = 22;

    private final Label heading = Controls.heading("");
    private final ListView<Integer> list = new ListView<>();
    private final Printer actions = new Printer(Notation.UNICODE);
    private final IntConsumer why;
    private @Nullable Snapshot shown;
    private boolean following;

    /** The consumer is given the position after the step that the user asks about. */
    TraceList(Player player, IntConsumer why) {
        this.why = why;
        getStyleClass().add("run-trace");
        list.setId("run-trace");
        list.setAccessibleText("The trace; choosing a step goes to the state after it");
        list.setCellFactory(view -> new Cell());
        list.setFixedCellSize(ROW_HEIGHT);
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!following && index.intValue() >= 0) {
                player.moveTo(index.intValue());
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(heading, list);
    }

    void show(Snapshot snapshot) {
        boolean sameTrace = shown != null && shown.trace() == snapshot.trace();
        boolean chosenHere = sameTrace && list.getSelectionModel().getSelectedIndex() == snapshot.position();
        shown = snapshot;
        heading.setText(
                snapshot.trace().size() == 0
                        ? "Trace"
                        : "Trace of " + Prose.count(snapshot.trace().size(), "step"));
        following = true;
        if (!sameTrace) {
            list.getSelectionModel().clearSelection();
            list.setItems(new IndexList(snapshot.trace().size() + 1));
        }
        list.getSelectionModel().select(snapshot.position());
        following = false;
        if (!chosenHere) {
            list.scrollTo(Math.max(0, snapshot.position() + 2 - (int) (list.getHeight() / ROW_HEIGHT)));
        }
        list.refresh();
    }

    private String title(Step step, Snapshot snapshot) {
        return StepRow.Enabled.title(
                step,
                actions.action(step.action()).string(),
                () -> snapshot.descriptions().apply(step.move()));
    }

    private final class Cell extends ListCell<Integer> {
        private final ContextMenu menu =
                new ContextMenu(Command.of(Command.Place.RUN, "", "Why this step?", () -> why.accept(getItem()))
                        .menuItem());

        Cell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Integer position, boolean empty) {
            super.updateItem(position, empty);
            getStyleClass().remove("greyed");
            setMouseTransparent(position == null);
            setContextMenu(position == null || position == 0 ? null : menu);
            if (position == null || shown == null || position > shown.trace().size()) {
                setText(null);
                return;
            }
            Trace trace = shown.trace();
            String text = position == 0 ? "Start" : position + ".  " + title(trace.step(position - 1), shown);
            setText(text);
            setAccessibleText(text);
            Controls.explain(
                    this,
                    text + (trace.time(position) > 0 ? "\nAt time " + RunLabels.number(trace.time(position)) : ""));
            if (position > shown.position()) {
                getStyleClass().add("greyed");
            }
        }
    }
}
