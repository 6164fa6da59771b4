package org.mimcanvas.app.animation;

import java.util.List;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.rules.StepKind;
import org.testfx.robot.Motion;

/** The window, with ways to read and work its animation panel. */
public abstract class AnimationFixture extends WindowFixture {
    protected void animate(String caseName) {
        openCase(caseName);
        show(AnimationPanel.class);
        await(() -> lookup("#run-state").tryQuery().isPresent());
    }

    /** On the window's thread. The state as a term, without its capabilities. */
    protected String state() {
        return lookup("#run-state")
                .tryQuery()
                .map(Node::getAccessibleText)
                .orElse("")
                .replaceAll("(μ|mu)\\w*\\.|∅\\.", "");
    }

    /** On the window's thread. */
    protected String text(String id) {
        return lookup("#" + id)
                .tryQueryAs(Label.class)
                .filter(Node::isVisible)
                .map(Label::getText)
                .orElse("");
    }

    /** On the window's thread. */
    List<StepRow> rows() {
        return List.copyOf(lookup("#run-steps").<StepRow>queryListView().getItems());
    }

    /** On the window's thread. */
    protected ListView<Integer> trace() {
        return lookup("#run-trace").queryListView();
    }

    protected void awaitPosition(int position) {
        await(() -> trace().getSelectionModel().getSelectedIndex() == position);
    }

    /** Clicks the row of the line's first step that is no dissociation, and waits for the step. */
    protected void fireFromList(String line) {
        int position = onFx(() -> trace().getSelectionModel().getSelectedIndex());
        Predicate<Object> wanted = row -> row instanceof StepRow.Enabled enabled
                && line.equals(enabled.line())
                && enabled.step().kind() != StepKind.DISSOCIATION;
        clickCell("#run-steps", wanted);
        awaitPosition(position + 1);
    }

    protected void clickCell(String list, Predicate<Object> wanted) {
        Node cell = onFx(() -> {
            ListView<Object> view = lookup(list).queryListView();
            view.scrollTo(view.getItems().stream().filter(wanted).findFirst().orElseThrow());
            view.layout();
            return view.lookupAll(".list-cell").stream()
                    .filter(each -> each.isVisible()
                            && each.getParent().isVisible()
                            && wanted.test(((ListCell<?>) each).getItem()))
                    .findFirst()
                    .orElseThrow();
        });
        clickOn(cell, Motion.DIRECT);
    }

    /** Waits until the molecules have arrived, and the map shows the amount. */
    protected void awaitAmount(String node, double amount) {
        DiagramDocument document = diagramDocument();
        await(() -> Double.valueOf(amount)
                .equals(document.overlayProperty().get().amounts().get(node)));
    }
}
