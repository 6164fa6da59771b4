package org.mimcanvas.app.panels.problems;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.check.Validation;

/** The diagram's errors and warnings, kept up to date. A click selects what a problem is about. */
public final class ProblemsPanel implements Panel {
    private static final long HEAD_START_NANOS_PER_ELEMENT = 50_000;

    private final DiagramDocument document;
    private final Job<List<Problem>> validation = new Job<>();
    private final ObservableList<Problem> problems = FXCollections.observableArrayList();
    private final Label badge = new Label();

    public ProblemsPanel(DiagramDocument document) {
        this.document = document;
        badge.getStyleClass().add("badge");
        validation.whenEnded(this::publish);
        document.valueProperty().subscribe(diagram -> validation.start(progress -> validate(diagram, progress)));
    }

    /** The term and the drawing get the processor first, and a further edit saves the work. */
    private static List<Problem> validate(Diagram diagram, Progress progress) {
        LockSupport.parkNanos(HEAD_START_NANOS_PER_ELEMENT * diagram.elements().size());
        return Validation.problems(diagram, progress);
    }

    /** How many there are, for the panel's tab: red if any is an error. */
    public ObservableValue<@Nullable Node> badge() {
        // A tab ignores a graphic that was hidden when it got it, so with no problems it gets none.
        return Bindings.createObjectBinding(() -> problems.isEmpty() ? null : badge, problems);
    }

    @Override
    public Node createView() {
        ListView<Problem> list = new ListView<>(problems);
        list.setId("problems");
        list.setAccessibleText("Problems");
        list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        list.setPlaceholder(Controls.note("No problems."));
        list.setCellFactory(view -> new ProblemCell(document, validation.runningProperty()));
        list.getSelectionModel().selectedItemProperty().addListener((property, before, problem) -> {
            if (problem != null && !validation.runningProperty().get() && list.isFocused()) {
                document.reveal(problem.ids());
            }
        });
        list.getProperties().put("selectFirstRowByDefault", false);
        problems.subscribe(() -> list.getSelectionModel().clearSelection());
        return list;
    }

    @Override
    public void close() {
        validation.clear();
    }

    private void publish() {
        Throwable failure = validation.failureProperty().get();
        List<Problem> found = failure != null
                ? List.of(Problem.error(Failures.message(failure)))
                : Objects.requireNonNullElse(validation.result(), List.of());
        problems.clear();
        problems.addAll(found);
        badge.setText(String.valueOf(found.size()));
        badge.pseudoClassStateChanged(Styles.STATE_DANGER, found.stream().anyMatch(Problem::isError));
    }
}
