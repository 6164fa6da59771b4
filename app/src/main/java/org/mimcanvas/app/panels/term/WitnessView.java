package org.mimcanvas.app.panels.term;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.mimcanvas.app.animation.AnimationPanel;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.calculus.consistency.WitnessReport;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.text.ParsedTerm;
import org.mimcanvas.translator.analysis.stepping.Script;

/** A witness's two positions side by side, each with links to its place in the text and to its run. */
final class WitnessView extends HBox {
    private final ParsedTerm parsed;
    private final TextEditor editor;
    private final Workbench workbench;

    WitnessView(WitnessReport explanation, ParsedTerm parsed, TextEditor editor, Workbench workbench) {
        super(8);
        this.parsed = parsed;
        this.editor = editor;
        this.workbench = workbench;
        explanation.sides().forEach(side -> getChildren().add(card(side)));
    }

    private Node card(WitnessReport.Side side) {
        GridPane card = new GridPane();
        card.getStyleClass().add("witness-side");
        card.setPrefWidth(0);
        card.setMinWidth(0);
        setHgrow(card, Priority.ALWAYS);
        card.add(links(side), 0, 0, 2, 1);
        for (WitnessReport.Fact fact : side.facts()) {
            Label label = Controls.note(fact.label());
            label.setMinWidth(USE_PREF_SIZE);
            GridPane.setValignment(label, VPos.TOP);
            Label value = new Label(fact.value());
            value.getStyleClass().add("term-code");
            value.setWrapText(true);
            value.setMinHeight(USE_PREF_SIZE);
            card.addRow(card.getRowCount(), label, value);
        }
        return card;
    }

    private Node links(WitnessReport.Side side) {
        HBox links = new HBox(16);
        parsed.rangeOf(side.position())
                .ifPresent(range -> links.getChildren()
                        .add(link(parsed.place(range), "Select it in the text", () -> editor.point(range))));
        List<Reduction> run = side.run();
        if (run != null && !run.isEmpty()) {
            String title = "The run to " + side.position().name();
            links.getChildren()
                    .add(link(
                            "Animate the run",
                            "Load this run into the animation",
                            () -> workbench.show(AnimationPanel.class).load(title, Script.of(parsed.term(), run))));
        }
        return links;
    }

    private static Hyperlink link(String text, String description, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setOnAction(event -> action.run());
        return Controls.describe(link, description);
    }
}
