package org.mimcanvas.app.panels.states;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.animation.AnimationPanel;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.simulation.states.Aldebaran;
import org.mimcanvas.model.simulation.states.Dot;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Exploration;
import org.mimcanvas.translator.analysis.stepping.EditImpact;
import org.mimcanvas.translator.analysis.stepping.Script;

/** Explores the state space, and finds shortest runs. While it is in view it follows each edit with a short search. */
public final class StatesPanel implements Panel {
    /** So many take a moment, even where the space is infinite. */
    private static final int GLANCE = 10_000;

    private final Document<?> document;
    private final Workbench workbench;
    private final Job<Survey> search = new Job<>();
    private final Job<Script> scripting = new Job<>();
    private final ObjectProperty<Survey.@Nullable Shown> chosen = new SimpleObjectProperty<>();
    private final StringProperty query = new SimpleStringProperty("");
    private int maxStates = Limits.STATES;
    private @Nullable Source searched;
    private boolean showing;
    private boolean asked;

    public StatesPanel(Document<?> document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
    }

    @Override
    public Node createView() {
        AnswerView answer = new AnswerView(chosen);
        TransitionGraph graph = new TransitionGraph(chosen);
        search.whenEnded(() -> {
            Survey survey = search.result();
            chosen.set(null);
            if (survey != null) {
                graph.show(survey.drawn(), survey.run());
                answer.show(survey);
            }
        });
        scripting.whenEnded(this::loadScript);
        chosen.addListener((property, before, now) -> showOnMap());
        document.valueProperty().addListener((property, before, now) -> follow());
        BorderPane middle = new BorderPane(graph);
        middle.setBottom(stateLine());
        middle.setMinSize(0, 0);
        BorderPane found = new BorderPane(middle);
        found.setLeft(answer);
        found.setMinSize(0, 0);
        found.visibleProperty().bind(search.resultProperty().isNotNull());
        BorderPane view = new BorderPane(new StackPane(found, absence()));
        view.setTop(bar());
        view.setMinSize(0, 0);
        view.getStyleClass().add("states");
        view.getStylesheets().add(Controls.stylesheet(StatesPanel.class, "states.css"));
        return view;
    }

    @Override
    public List<Command> commands() {
        return List.of(
                Command.of(
                                Command.Place.RUN,
                                "States",
                                "Explore the states",
                                () -> workbench.show(StatesPanel.class).explore())
                        .key("F10"),
                export());
    }

    @Override
    public void setShowing(boolean now) {
        if (!now && document instanceof DiagramDocument map) {
            map.overlayProperty().set(Overlay.NONE);
        }
        showing = now;
        follow();
        showOnMap();
    }

    @Override
    public void close() {
        search.clear();
        scripting.clear();
    }

    private HBox bar() {
        ValueField<Long> limit = ValueField.whole(
                "The number of states at which a search gives up",
                maxStates,
                1,
                Integer.MAX_VALUE,
                value -> maxStates = value.intValue());
        limit.field().setId("states-limit");
        limit.field().setMinWidth(84);
        Button explore = Controls.button("Explore", "Count the states and find the dead ones (F10)", this::explore);
        explore.setId("states-explore");
        TextField field = Controls.describe(new TextField(), "Comparisons of amounts, joined by and, or and not");
        field.setId("states-query");
        field.setPromptText("such as mRNA >= 1 and not pRb = 0");
        field.textProperty().bindBidirectional(query);
        field.setOnAction(event -> reach());
        HBox.setHgrow(field, Priority.ALWAYS);
        Button find = Controls.button("Find run", "Find a shortest run to such a state", this::reach);
        find.disableProperty().bind(query.isEmpty());
        return Controls.bar(
                explore,
                caption("up to"),
                limit,
                new Separator(Orientation.VERTICAL),
                caption("Reach"),
                field,
                find,
                Controls.spacer(),
                new JobBar(search),
                export().button(Feather.DOWNLOAD));
    }

    /** Stands in for the answer, and says why there is none. */
    private Label absence() {
        Label note = Controls.note("");
        note.setId("states-absence");
        note.setMinHeight(0);
        search.runningProperty().subscribe(running -> {
            Throwable failure = search.failureProperty().get();
            note.setText(running || failure == null ? "Searching the states…" : Failures.message(failure));
        });
        return Controls.showWhen(note, search.resultProperty().isNull());
    }

    private HBox stateLine() {
        Label text = new Label();
        text.setId("states-chosen");
        text.textProperty()
                .bind(chosen.map(state -> "State " + state.number() + ":  " + state.text())
                        .orElse("Click a state to see it, and the steps that leave it."));
        text.textProperty().subscribe(whole -> Controls.explain(text, whole));
        Button replay =
                Controls.button("Replay the run", "Load a shortest run to this state into the animation", this::replay);
        replay.setId("states-replay");
        replay.getStyleClass().add(Styles.ACCENT);
        replay.disableProperty()
                .bind(chosen.isNull().or(search.runningProperty()).or(scripting.runningProperty()));
        HBox line = new HBox(text, Controls.spacer(), replay);
        line.getStyleClass().add("states-line");
        return line;
    }

    private static Label caption(String text) {
        Label label = new Label(text);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    private void follow() {
        if (showing && (searched == null || EditImpact.compare(searched, document.source()) == EditImpact.DIFFERENT)) {
            start(null, Math.min(GLANCE, maxStates));
        }
    }

    private void explore() {
        start(null, maxStates);
    }

    private void reach() {
        start(query.get().isBlank() ? null : query.get(), maxStates);
    }

    private void start(@Nullable String goal, int limit) {
        Source source = document.source();
        String more = limit < maxStates ? "Explore goes on to the limit." : "Raise the limit to go on.";
        searched = source;
        chosen.set(null);
        // The last answer may stay while an edit is followed, but it is no answer to another question.
        if (goal != null || asked) {
            search.clear();
        }
        asked = goal != null;
        search.start(progress -> Survey.of(source, goal, limit, more, progress));
    }

    private void replay() {
        Exploration exploration = requireNonNull(search.result()).exploration();
        int state = requireNonNull(chosen.get()).number();
        scripting.start(progress -> {
            synchronized (exploration.space()) {
                return exploration.scriptTo(state);
            }
        });
    }

    private void loadScript() {
        Script script = scripting.result();
        Throwable failure = scripting.failureProperty().get();
        if (script != null) {
            workbench.show(AnimationPanel.class).load("Shortest run", script);
        } else if (failure != null) {
            workbench.showError("The run cannot be loaded", Failures.message(failure));
        }
    }

    private void showOnMap() {
        if (showing && document instanceof DiagramDocument map) {
            Survey.Shown state = chosen.get();
            map.overlayProperty().set(state == null ? Overlay.NONE : state.overlay());
        }
    }

    private Command export() {
        List<FileType> types =
                List.of(FileType.of("Graphviz DOT", "dot", "gv"), FileType.of("Aldebaran, for mCRL2 and CADP", "aut"));
        Runnable action = () -> {
            StateSpace space = requireNonNull(search.result()).exploration().space();
            String title = space.complete() ? "Export the transition system" : "Export the part that was explored";
            workbench.export(title, document.stem() + "-states", types, (stream, extension, progress) -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
                synchronized (space) {
                    if (extension.equals("aut")) {
                        Aldebaran.write(space, out, progress);
                    } else {
                        Dot.write(space, out, progress);
                    }
                }
                out.flush();
            });
        };
        return Command.of(Command.Place.RUN, "States", "Export states as DOT or .aut…", action)
                .when(search.resultProperty().isNotNull());
    }
}
