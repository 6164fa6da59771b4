package org.mimcanvas.app.panels.why;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.animation.AnimationPanel;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.document.WhyQuestion;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.explanation.Explainer;
import org.mimcanvas.translator.analysis.explanation.Explanation;
import org.mimcanvas.translator.analysis.explanation.ExplanationText;
import org.mimcanvas.translator.analysis.explanation.Story;
import org.mimcanvas.translator.analysis.stepping.EditImpact;

/** Answers "why?" for a node, a state or a step of a run, and lights the answer up on the map. */
public final class WhyPanel implements Panel {
    private static final String INVITATION =
            "Right-click a species or a bullet on the map, or a step of a run's trace, and choose Why. Or type a name above.";

    private final Document<?> document;
    private final Workbench workbench;
    private final Job<Explanation> job = new Job<>();
    private final StringProperty query = new SimpleStringProperty("");
    private @Nullable WhyQuestion question;
    private @Nullable Source asked;
    private boolean showing;

    public WhyPanel(Document<?> document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
        document.onWhy(wanted -> workbench.show(WhyPanel.class).ask(wanted));
        document.valueProperty().addListener((property, before, now) -> follow());
        job.whenEnded(() -> light(Set.of()));
    }

    @Override
    public Node createView() {
        BorderPane view = new BorderPane();
        view.setTop(bar());
        view.setMinSize(0, 0);
        view.getStyleClass().add("why");
        view.getStylesheets().add(Controls.stylesheet(WhyPanel.class, "why.css"));
        job.runningProperty().subscribe(running -> view.setCenter(answer()));
        return view;
    }

    @Override
    public void setShowing(boolean now) {
        if (!now && document instanceof DiagramDocument map) {
            map.highlightProperty().set(Set.of());
        }
        showing = now;
        follow();
        light(Set.of());
    }

    @Override
    public void close() {
        job.clear();
    }

    private Node bar() {
        TextField field = Controls.describe(
                new TextField(), "A species or bullet, or comparisons of amounts joined by and, or and not");
        field.setId("why-query");
        field.setPromptText("a name, or such as mRNA >= 2");
        field.textProperty().bindBidirectional(query);
        HBox.setHgrow(field, Priority.ALWAYS);
        Button explain = Controls.button(
                "Why?",
                "Find the steps that this needs, or what stands in its way",
                () -> ask(new WhyQuestion.OfState(query.get())));
        explain.disableProperty().bind(query.isEmpty());
        field.setOnAction(event -> explain.fire());
        Button replay = Controls.button("Replay", "Load these steps into the animation", this::replay);
        replay.setId("why-replay");
        replay.getStyleClass().add(Styles.ACCENT);
        replay.disableProperty()
                .bind(job.resultProperty()
                        .map(found ->
                                found.story() == null || found.story().events().isEmpty())
                        .orElse(true));
        Button copy = Controls.button("Copy", "Copy the answer as text", this::copy);
        copy.disableProperty().bind(job.resultProperty().isNull());
        return Controls.bar(field, explain, Controls.spacer(), new JobBar(job), copy, replay);
    }

    private void ask(WhyQuestion wanted) {
        Source source = document.source();
        question = wanted;
        asked = source;
        query.set(wanted instanceof WhyQuestion.OfState state ? state.query() : "");
        job.clear();
        job.start(progress -> {
            Explainer explainer = new Explainer(source, Limits.STATES, Limits.SPECIES, progress);
            return wanted instanceof WhyQuestion.OfStep step
                    ? explainer.whyLastStep(step.run())
                    : explainer.why(((WhyQuestion.OfState) wanted).query());
        });
    }

    /** An edit, or a knock-out, may change the answer. */
    private void follow() {
        if (showing
                && question != null
                && asked != null
                && EditImpact.compare(asked, document.source()) == EditImpact.DIFFERENT) {
            ask(question);
        }
    }

    private Node answer() {
        Explanation found = job.result();
        if (found == null) {
            Throwable failure = job.failureProperty().get();
            Label absence = Controls.note(
                    job.runningProperty().get()
                            ? "Looking for the answer…"
                            : failure == null ? INVITATION : Failures.message(failure));
            absence.setId("why-absence");
            absence.setMinHeight(0);
            return absence;
        }
        Label summary = new Label(found.summary());
        summary.setId("why-summary");
        summary.setWrapText(true);
        summary.setMinHeight(Label.USE_PREF_SIZE);
        VBox page = new VBox(summary);
        page.setMinHeight(0);
        Stream.concat(found.truncation().stream().limit(1), found.notes().stream())
                .map(text -> Controls.describe(new Label(text), text))
                .forEach(page.getChildren()::add);
        Story story = found.story();
        if (story != null ? !story.events().isEmpty() : !found.obstacles().isEmpty()) {
            Node detail = story != null
                    ? new StoryView(story, this::light)
                    : new ObstacleTree(found.obstacles(), this::light);
            VBox.setVgrow(detail, Priority.ALWAYS);
            page.getChildren().add(detail);
        }
        return page;
    }

    /** Lights the part of the answer that is pointed at, or with none all of it. */
    private void light(Set<String> part) {
        Explanation found = job.result();
        if (showing && document instanceof DiagramDocument map) {
            map.highlightProperty().set(!part.isEmpty() || found == null ? part : found.ids());
        }
    }

    private void replay() {
        Story story = requireNonNull(requireNonNull(job.result()).story());
        workbench
                .show(AnimationPanel.class)
                .load(query.get().isBlank() ? "Why the step" : "Why " + query.get(), story.script());
    }

    private void copy() {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, ExplanationText.of(requireNonNull(job.result()))));
        workbench.tell("Copied the answer.");
    }
}
