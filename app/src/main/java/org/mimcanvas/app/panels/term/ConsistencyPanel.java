package org.mimcanvas.app.panels.term;

import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.consistency.Explanation;
import org.mimcanvas.model.calculus.consistency.Verdict;
import org.mimcanvas.model.calculus.consistency.Witness;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.diagram.Keywords;

/** The three consistencies of a term, with their witnesses. While the text has a mistake the last ones are greyed. */
public final class ConsistencyPanel implements Panel {
    private final TextDocument document;
    private final Workbench workbench;

    public ConsistencyPanel(TextDocument document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
    }

    @Override
    public Node createView() {
        return new Table(workbench.show(TextEditor.class)).view();
    }

    private final class Table {
        private final TextEditor editor;
        private final TextAnalysis analysis;
        private final GridPane grid = new GridPane();
        private final JobBar searching;

        Table(TextEditor editor) {
            this.editor = editor;
            analysis = editor.analysis;
            searching = new JobBar(analysis.checking);
        }

        Node view() {
            grid.getStyleClass().add("consistencies");
            grid.getStylesheets().add(TermStyles.SHEET);
            analysis.checking.whenEnded(this::fill);
            analysis.reading.whenEnded(() -> {
                TextAnalysis.Reading reading = analysis.reading.result();
                grid.setDisable(reading == null || reading.parsed() == null);
            });
            fill();
            ScrollPane scroll = new ScrollPane(grid);
            scroll.setFitToWidth(true);
            return scroll;
        }

        private void fill() {
            TextAnalysis.Checked checked = analysis.checked.get();
            grid.getChildren().clear();
            if (checked == null) {
                grid.add(
                        Controls.note(
                                "The consistencies of " + document.name() + " appear here once it has no mistake."),
                        0,
                        0);
                return;
            }
            Printer printer = new Printer(Notation.UNICODE);
            checked.consistency().byKind().forEach((kind, verdict) -> {
                Label title = Controls.describe(new Label(Keywords.asTitle(kind)), definition(kind));
                title.getStyleClass().add("kind");
                title.setMinWidth(Label.USE_PREF_SIZE);
                VerdictMark mark = new VerdictMark();
                mark.setId(Keywords.of(kind) + "-verdict");
                mark.show(verdict, verdict.word());
                Node detail = detail(kind, verdict, checked, printer);
                grid.addRow(grid.getRowCount(), title, mark, detail);
                GridPane.setValignment(title, VPos.TOP);
                GridPane.setValignment(mark, VPos.TOP);
                GridPane.setHgrow(detail, Priority.ALWAYS);
            });
        }

        private Node detail(Consistency.Kind kind, Verdict verdict, TextAnalysis.Checked checked, Printer printer) {
            Witness witness = verdict.witness();
            if (verdict.isUndecided()) {
                return undecided(kind, verdict);
            }
            if (witness == null) {
                return Controls.note(definition(kind));
            }
            if (kind == Consistency.Kind.STRONG && checked.consistency().weak().fails()) {
                return Controls.note("It needs weak consistency.");
            }
            Explanation explanation = Explanation.of(witness, printer);
            Label sentence = new Label(explanation.sentence());
            sentence.setWrapText(true);
            HBox heading = new HBox(12, sentence);
            if (witness instanceof Witness.MissingMirror) {
                Button repair = Controls.button("Repair", "Add every missing mirror offer", editor.actions::repair);
                repair.setTranslateY(-3);
                heading.getChildren().add(repair);
            }
            return new VBox(4, heading, new WitnessView(explanation, checked.parsed(), editor, workbench));
        }

        private Node undecided(Consistency.Kind kind, Verdict verdict) {
            if (kind == Consistency.Kind.SEMANTIC
                    && analysis.checking.runningProperty().get()) {
                return new HBox(12, Controls.note("Searching the states…"), searching);
            }
            Throwable failure = kind == Consistency.Kind.SEMANTIC
                    ? analysis.checking.failureProperty().get()
                    : null;
            return Controls.note(failure != null ? Failures.message(failure) : String.valueOf(verdict.limit()));
        }
    }

    private static String definition(Consistency.Kind kind) {
        return switch (kind) {
            case SEMANTIC -> "Molecules of one species have one capability in every state that can be reached.";
            case WEAK -> "A species has one capability wherever it is written, inside compounds and offers too.";
            case STRONG -> "The term is weakly consistent, and both partners offer each binding.";
        };
    }
}
