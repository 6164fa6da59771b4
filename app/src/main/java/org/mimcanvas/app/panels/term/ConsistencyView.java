package org.mimcanvas.app.panels.term;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.calculus.consistency.Consistency.Kind;
import org.mimcanvas.model.calculus.consistency.Verdict;
import org.mimcanvas.model.calculus.consistency.Witness;
import org.mimcanvas.model.calculus.consistency.WitnessReport;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.diagram.Keywords;

/** The three verdicts in a row, over the reason for each. While the text has a mistake, the last ones are greyed. */
final class ConsistencyView extends BorderPane {
    private final TextEditor editor;
    private final Workbench workbench;
    private final TextAnalysis analysis;
    private final Map<Kind, VerdictMark> marks = new EnumMap<>(Kind.class);
    private final Button repair;
    private final VBox reasons = new VBox();

    ConsistencyView(TextEditor editor, Workbench workbench) {
        this.editor = editor;
        this.workbench = workbench;
        analysis = editor.analysis;
        repair = Controls.button("Repair", "Add every missing mirror offer", editor.actions::repair);
        HBox bar = Controls.bar();
        bar.getStyleClass().add("verdicts");
        for (Kind kind : Kind.values()) {
            marks.put(kind, Controls.describe(new VerdictMark(), definition(kind)));
        }
        bar.getChildren().addAll(marks.values());
        bar.getChildren().addAll(repair, Controls.spacer(), new JobBar(analysis.checking));
        reasons.getStyleClass().add("reasons");
        ScrollPane scroll = new ScrollPane(reasons);
        scroll.setFitToWidth(true);
        setTop(bar);
        setCenter(scroll);
        getStylesheets().add(TermStyles.SHEET);

        analysis.checked.subscribe(this::fill);
        analysis.checking.whenEnded(this::fill);
        analysis.reading.whenEnded(() -> {
            TextAnalysis.Reading reading = analysis.reading.result();
            setDisable(reading == null || reading.parsed() == null);
        });
        fill();
    }

    private void fill() {
        TextAnalysis.Checked checked = analysis.checked.get();
        repair.setVisible(checked != null && checked.consistency().isRepairable());
        if (checked == null) {
            reasons.getChildren().setAll(Controls.note("The three consistencies appear here once the text is a term."));
            return;
        }
        reasons.getChildren().clear();
        Printer printer = new Printer(Notation.UNICODE);
        checked.consistency().byKind().forEach((kind, verdict) -> {
            requireNonNull(marks.get(kind)).show(verdict, Keywords.asTitle(kind) + ": " + verdict.word());
            Label title = new Label(Keywords.asTitle(kind));
            title.getStyleClass().add("kind");
            Node reason = reason(kind, verdict, checked, printer);
            HBox.setHgrow(reason, Priority.ALWAYS);
            reasons.getChildren().add(new HBox(title, reason));
        });
    }

    private Node reason(Kind kind, Verdict verdict, TextAnalysis.Checked checked, Printer printer) {
        Witness witness = verdict.witness();
        if (witness == null) {
            return Controls.note(verdict.holds() ? definition(kind) : whyUndecided(kind, verdict));
        }
        if (kind == Kind.STRONG && checked.consistency().weak().fails()) {
            return Controls.note("It needs weak consistency.");
        }
        WitnessReport explanation = WitnessReport.of(witness, printer);
        Label sentence = new Label(explanation.sentence());
        sentence.setWrapText(true);
        sentence.setMinHeight(USE_PREF_SIZE);
        return new VBox(4, sentence, new WitnessView(explanation, checked.parsed(), editor, workbench));
    }

    private String whyUndecided(Kind kind, Verdict verdict) {
        Throwable failure = analysis.checking.failureProperty().get();
        if (kind == Kind.SEMANTIC && analysis.checking.runningProperty().get()) {
            return "Searching the states…";
        }
        return kind == Kind.SEMANTIC && failure != null ? Failures.message(failure) : String.valueOf(verdict.limit());
    }

    private static String definition(Kind kind) {
        return switch (kind) {
            case SEMANTIC -> "Molecules of one species have one capability in every state that can be reached.";
            case WEAK -> "A species has one capability wherever it is written, inside compounds and offers too.";
            case STRONG -> "The term is weakly consistent, and both partners offer each binding.";
        };
    }
}
