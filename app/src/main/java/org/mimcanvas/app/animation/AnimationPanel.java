package org.mimcanvas.app.animation;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.translator.analysis.stepping.Script;

/** Steps the reductions of a document. */
public final class AnimationPanel implements Panel {
    private final Document<?> document;
    private final RunSession session;
    private final Player player;
    private final RunCommands runCommands;
    private final TraceCommands traceCommands;
    private final @Nullable MapLink map;

    public AnimationPanel(Document<?> document, Workbench workbench) {
        this.document = document;
        session = new RunSession(document);
        player = new Player(session);
        runCommands = RunCommands.of(session, player, () -> workbench.show(AnimationPanel.class));
        traceCommands = new TraceCommands(document, workbench, session, player);
        map = document instanceof DiagramDocument drawn ? new MapLink(drawn, workbench, session, player) : null;
    }

    /**
     * Puts a run that was found elsewhere in the trace, ready to be played from its start.
     *
     * @param title what the panel calls it, such as "Shortest run to mRNA >= 1"
     */
    public void load(String title, Script script) {
        traceCommands.load(title, () -> script);
    }

    @Override
    public Node createView() {
        StepList steps = new StepList(player, this::highlight, this::switchToCombinatorial);
        StateView state = new StateView(map != null);
        TraceList trace = new TraceList(player, traceCommands::why);
        SplitPane columns = Controls.columns(steps, state, trace);
        columns.setDividerPositions(0.27, 0.82);
        Node absence = absence();
        BorderPane view = new BorderPane();
        view.setTop(RunBar.of(session, player, runCommands, traceCommands.all()));
        view.getStyleClass().add("animation");
        view.getStylesheets().add(Controls.stylesheet(AnimationPanel.class, "animation.css"));
        session.snapshotProperty().subscribe(now -> {
            view.setCenter(now == null ? absence : columns);
            if (now != null) {
                steps.show(now);
                state.show(now);
                trace.show(now);
            }
        });
        return view;
    }

    /** Stands in for the columns, and says why there is no run. */
    private Node absence() {
        Label why = Controls.note("");
        why.setId("run-absence");
        Button retry = Controls.button("Start the run", "Set the run up again", session::retry);
        retry.managedProperty().bind(retry.visibleProperty());
        session.job().failureProperty().subscribe(failure -> {
            retry.setVisible(failure instanceof CancellationException);
            why.setText(
                    failure == null
                            ? "Setting up the run…"
                            : retry.isVisible()
                                    ? "Stopped."
                                    : "Nothing can run until this is mended:\n" + Failures.message(failure));
        });
        VBox box = new VBox(why, retry);
        box.getStyleClass().add("run-absence");
        return box;
    }

    private void highlight(Set<String> ids) {
        if (document instanceof DiagramDocument drawn) {
            drawn.highlightProperty().set(ids);
        }
    }

    private void switchToCombinatorial() {
        if (document instanceof DiagramDocument drawn) {
            drawn.edit("Change interpretation", diagram -> diagram.withInterpretation(Interpretation.COMBINATORIAL));
        }
    }

    @Override
    public List<Command> commands() {
        return Stream.concat(runCommands.all().stream(), traceCommands.all().stream())
                .toList();
    }

    @Override
    public void setShowing(boolean showing) {
        player.halt();
        session.setShowing(showing);
        if (map != null) {
            map.setShowing(showing);
        }
    }

    @Override
    public void close() {
        session.close();
    }
}
