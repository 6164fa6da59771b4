package org.mimcanvas.app.panels.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.panels.term.TermArea.Mark;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.calculus.consistency.Verdict;
import org.mimcanvas.model.calculus.consistency.Witness;
import org.mimcanvas.model.calculus.text.ParsedTerm;
import org.mimcanvas.model.calculus.text.Range;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.SyntaxException;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.translator.formats.TermFile;

/** The editor of a term, with its mistakes, its witnesses and the bracket at the caret marked in place. */
public final class TextEditor implements Panel {
    private static final String HINT =
            "->N mu binds · ==N mu bonds · =>q mu modifies · -/>N cleaves · -*> (P) converts · -o> (P) produces · (promoters; inhibitors)";

    private static final int LISTED_MISTAKES = 3;

    final TextAnalysis analysis;
    final TextActions actions;

    private final TextDocument document;
    private final TermOutput output;
    private final TermArea area = new TermArea(this::lineNumber);
    private final VBox mistakes = new VBox();

    public TextEditor(TextDocument document, Workbench workbench) {
        this.document = document;
        analysis = new TextAnalysis(document);
        actions = new TextActions(document, workbench, this::point);
        output = new TermOutput(document, workbench, () -> {
            String text = document.value();
            return progress -> new TermFile(TermParser.parse(text), List.of());
        });
    }

    @Override
    public Node createView() {
        area.setId("term-editor");
        area.setAccessibleText("The term");
        Typing.connect(area, document);
        area.caretPositionProperty().addListener((property, before, now) -> followCaret());
        analysis.reading.whenEnded(this::showReading);
        analysis.checked.subscribe(this::markWitnesses);
        document.hintProperty().set(HINT);
        followCaret();

        FlowPane bar = new FlowPane(
                6,
                4,
                Controls.button(
                        "Show as diagram", "Open the map whose translation is this term", actions::showAsDiagram),
                Controls.showWhen(
                        Controls.note("Too large to edit here; only its start is shown."),
                        area.editableProperty().not()),
                new JobBar(actions.job),
                Controls.note("Copy or export as"));
        bar.getStyleClass().add("panel-bar");
        bar.getChildren().addAll(output.controls());
        BorderPane page = new BorderPane(new VirtualizedScrollPane<>(area));
        page.setTop(bar);
        page.setBottom(mistakes);
        page.setMinHeight(120);
        page.getStylesheets().add(TermStyles.SHEET);
        return page;
    }

    @Override
    public List<Command> commands() {
        List<Command> commands = new ArrayList<>(Typing.clipboard(area));
        commands.addAll(output.commands());
        commands.addAll(actions.commands());
        return commands;
    }

    @Override
    public void setShowing(boolean showing) {
        if (showing) {
            Controls.focusWhenShown(area);
        }
    }

    @Override
    public void close() {
        analysis.close();
        actions.job.clear();
        output.close();
    }

    /** Selects the range and brings it into view. */
    void point(Range range) {
        if (range.end() <= area.getLength()) {
            area.selectRange(range.end(), range.start());
            area.requestFollowCaret();
            area.requestFocus();
        }
    }

    private Node lineNumber(int line) {
        Label number = new Label();
        number.getStyleClass().add("line-number");
        number.setText(Integer.toString(line + 1));
        number.setMinWidth(Math.max(52, 24 + 8 * number.getText().length()));
        return number;
    }

    private void showReading() {
        TextAnalysis.Reading reading = analysis.reading.result();
        Throwable failure = analysis.reading.failureProperty().get();
        List<? extends Throwable> faults =
                reading != null ? reading.mistakes() : failure == null ? List.of() : List.of(failure);
        mistakes.getChildren().clear();
        faults.stream().limit(LISTED_MISTAKES).forEach(fault -> list(Failures.message(fault), fault));
        if (faults.size() > LISTED_MISTAKES) {
            list("More mistakes are marked in the text.", faults.get(LISTED_MISTAKES));
        }
        if (reading != null) {
            if (reading.parsed() != null) {
                output.show(reading.compact() ? Style.COMPACT : Style.DEFINITIONS);
            }
            area.colour(reading.highlights().spans());
            area.mark(
                    Mark.MISTAKE,
                    faults.stream().flatMap(fault -> place(fault).stream()).toList());
            followCaret();
        }
    }

    private void list(String message, Throwable fault) {
        Label line = new Label(message);
        line.getStyleClass().add("term-mistake");
        line.setWrapText(true);
        line.setOnMouseClicked(event -> place(fault).ifPresent(this::point));
        mistakes.getChildren().add(line);
    }

    private static Optional<Range> place(Throwable fault) {
        return fault instanceof SyntaxException syntax ? Optional.of(visible(syntax.range())) : Optional.empty();
    }

    /** Where something is missing, the character before it is marked. */
    private static Range visible(Range range) {
        return range.start() < range.end() ? range : new Range(Math.max(0, range.start() - 1), range.end());
    }

    private void markWitnesses() {
        TextAnalysis.Checked checked = analysis.checked.get();
        if (checked == null || !analysis.isCurrent()) {
            return;
        }
        ParsedTerm parsed = checked.parsed();
        List<Range> ranges = new ArrayList<>();
        for (Verdict verdict : checked.consistency().verdicts()) {
            Witness witness = verdict.witness();
            if (witness != null) {
                (witness instanceof Witness.MissingMirror missing
                                ? parsed.rangeOf(missing.offer())
                                : parsed.rangeOf(witness.first()))
                        .ifPresent(ranges::add);
                parsed.rangeOf(witness.second()).ifPresent(ranges::add);
            }
        }
        area.mark(Mark.WITNESS, ranges);
    }

    private void followCaret() {
        document.positionProperty()
                .set("line " + (area.getCurrentParagraph() + 1) + ", column " + (area.getCaretColumn() + 1));
        TextAnalysis.Reading reading = analysis.reading.result();
        if (reading == null || analysis.reading.runningProperty().get()) {
            return;
        }
        Map<Integer, Integer> partners = reading.highlights().partners();
        int caret = area.getCaretPosition();
        int bracket = partners.containsKey(caret - 1) ? caret - 1 : caret;
        Integer partner = partners.get(bracket);
        area.mark(
                Mark.BRACKET,
                partner == null
                        ? List.of()
                        : List.of(new Range(bracket, bracket + 1), new Range(partner, partner + 1)));
    }
}
