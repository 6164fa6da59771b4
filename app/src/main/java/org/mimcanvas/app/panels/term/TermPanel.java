package org.mimcanvas.app.panels.term;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Range;
import org.mimcanvas.model.calculus.text.Span;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.combinatorial.TooLargeException;

/** The live term of a diagram, linked both ways to the canvas's selection. */
public final class TermPanel implements Panel {
    private static final int SHOWN_CHARACTERS = 2_000_000;
    private static final String TOO_LARGE = "This map implies too many complexes to write as a term. It can still be"
            + " animated and simulated, and it has a term under the explicit interpretation.";

    private final DiagramDocument document;
    private final LiveTerm live;
    private final TermOutput output;
    private final Job<Links> printing = new Job<>();
    private final BorderPane page = new BorderPane();
    private final VerdictMark mark = new VerdictMark();
    private final Label remark = Controls.note("");
    private @Nullable TermView view;
    private boolean showing;
    private boolean clicking;

    public TermPanel(DiagramDocument document, Workbench workbench) {
        this.document = document;
        live = new LiveTerm(document);
        output = new TermOutput(document, workbench, live::present);
    }

    @Override
    public Node createView() {
        TermView made = new TermView();
        made.setId("term-view");
        made.setAccessibleText("The diagram's MIMc term");
        made.onClick(this::select);
        view = made;
        remark.setWrapText(false);
        Controls.describe(mark, "The checker's verdict on the term below");
        HBox bar = Controls.bar(mark, remark, Controls.spacer(), new JobBar(live.job));
        bar.getChildren().addAll(output.controls());
        page.setTop(bar);
        page.setCenter(made);
        page.getStylesheets().add(TermStyles.SHEET);

        live.job.whenEnded(this::print);
        output.style.subscribe(this::print);
        output.notation.subscribe(this::print);
        printing.whenEnded(this::printed);
        document.selectionProperty().subscribe(() -> markSelection(!clicking));
        return page;
    }

    @Override
    public List<Command> commands() {
        return output.commands();
    }

    @Override
    public void setShowing(boolean now) {
        showing = now;
        print();
    }

    @Override
    public void close() {
        live.job.clear();
        printing.clear();
        output.close();
    }

    /** Asks for a file and writes the term to it. The panel need not have been shown. */
    public void export() {
        output.export();
    }

    private void print() {
        if (!showing) {
            return;
        }
        LiveTerm.Checked checked = live.job.result();
        if (checked == null) {
            mark.clear();
            printing.clear();
            explain(live.job.failureProperty().get());
            return;
        }
        Style style = output.style.get();
        Notation notation = output.notation.get();
        mark.show(checked.consistency().strong(), checked.consistency().summary());
        printing.start(progress -> new Links(
                checked.diagram(),
                checked.catalogue(),
                TermPrinter.excerpt(checked.term(), style, notation, SHOWN_CHARACTERS)));
    }

    private void printed() {
        Links links = printing.result();
        if (links == null || view == null) {
            explain(printing.failureProperty().get());
            return;
        }
        remark(remarkOn(links));
        page.setCenter(view);
        view.show(links.text());
        markSelection(false);
    }

    private static String remarkOn(Links links) {
        List<Problem> truncation = links.catalogue().truncation();
        String excerpt = links.text().complete() ? "" : "Only the start is shown; Export gives all of it. ";
        if (!truncation.isEmpty()) {
            return excerpt + truncation.get(0).message();
        }
        if (links.diagram().elements().isEmpty()) {
            return "The term appears here as you draw.";
        }
        boolean heuristic = links.diagram().settings().interpretation() == Interpretation.HEURISTIC;
        return excerpt + (heuristic ? CompiledDiagram.HEURISTIC_NOTE : "");
    }

    private void remark(String text) {
        remark.setText(text);
        Controls.describe(remark, text.isEmpty() ? "Remarks on the term" : text);
    }

    private void explain(@Nullable Throwable failure) {
        if (failure == null) {
            return;
        }
        List<Problem> causes = failure instanceof TooLargeException tooLarge ? tooLarge.causes() : List.of();
        VBox notice =
                new VBox(Controls.note(failure instanceof TooLargeException ? TOO_LARGE : Failures.message(failure)));
        notice.getStyleClass().add("term-notice");
        if (failure instanceof CancellationException) {
            notice.getChildren().add(Controls.button("Translate again", "Work out the term after all", live::restart));
        }
        Stream.concat(
                        failure instanceof TooLargeException large ? large.remedy().stream() : Stream.empty(),
                        causes.stream().limit(3))
                .forEach(cause -> notice.getChildren().addAll(Controls.note(cause.message()), remedies(cause)));
        ScrollPane scroll = new ScrollPane(notice);
        scroll.setFitToWidth(true);
        remark("");
        page.setCenter(scroll);
    }

    private Node remedies(Problem cause) {
        HBox row = Controls.bar();
        if (!cause.ids().isEmpty()) {
            row.getChildren()
                    .add(Controls.button("Show the lines", cause.message(), () -> document.reveal(cause.ids())));
        }
        Problem.Fix fix = cause.fix();
        if (fix != null) {
            row.getChildren()
                    .add(Controls.button(fix.label(), cause.message(), () -> document.edit(fix.label(), fix.edit())));
        }
        return row;
    }

    private void markSelection(boolean scroll) {
        Links links = printing.result();
        if (showing && links != null && view != null) {
            List<Range> ranges = links.rangesOf(document.selection());
            view.mark(ranges);
            if (scroll && !ranges.isEmpty()) {
                view.reveal(ranges.get(0).start());
            }
        }
    }

    private void select(Span span) {
        Links links = printing.result();
        if (links != null) {
            clicking = true;
            document.reveal(links.elementAt(span).stream().toList());
            clicking = false;
        }
    }
}
