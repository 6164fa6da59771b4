package org.mimcanvas.app.panels.term;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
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
import org.mimcanvas.model.calculus.text.Range;
import org.mimcanvas.model.calculus.text.Span;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.formats.TermFile;
import org.mimcanvas.translator.interpretation.TooLargeException;

/** The live term of a diagram, linked both ways to the canvas's selection. */
public final class TermPanel implements Panel {
    private static final String VERDICT_MEANING =
            "That checks the notation, not the biology: each species has one capability, and both partners offer each bond.";
    private static final String TOO_LARGE =
            "This map implies too many complexes to write as a term. It can still be animated and simulated. For the term of a part, select some species and tick Selection only.";

    private final DiagramDocument document;
    private final LiveTerm live;
    private final TermOutput output;
    private final Job<LiveTerm.Checked> part = new Job<>();
    private final Job<Printed> printing = new Job<>();
    private final CheckBox selectionOnly = new CheckBox("Selection only");
    private Set<String> followed = Set.of();
    private final BorderPane page = new BorderPane();
    private final VerdictMark mark = new VerdictMark();
    private final Label remark = Controls.note("");
    private @Nullable TermView view;
    private boolean showing;
    private boolean clicking;

    private record Printed(TermLinks links, Style style) {}

    public TermPanel(DiagramDocument document, Workbench workbench) {
        this.document = document;
        live = new LiveTerm(document);
        output = new TermOutput(document, workbench, this::present);
    }

    private Job.Work<TermFile> present() {
        Diagram diagram = document.value();
        Set<String> ids = followed;
        return ids.isEmpty()
                ? live.present()
                : progress -> LiveTerm.Checked.only(diagram, ids, progress).file();
    }

    /** A click in the term selects on the canvas, and must not change the term under the pointer. */
    private void follow(Set<String> selection) {
        Diagram diagram = document.value();
        Set<String> ids = selection.stream()
                .filter(id -> selectionOnly.isSelected() && (diagram.isNode(id) || diagram.find(id) instanceof Line))
                .collect(Collectors.toSet());
        boolean changed = !ids.isEmpty() || !followed.isEmpty();
        followed = ids;
        if (!ids.isEmpty()) {
            part.start(progress -> LiveTerm.Checked.only(diagram, ids, progress));
        } else if (changed) {
            part.clear();
            print();
        }
    }

    @Override
    public Node createView() {
        TermView made = new TermView();
        made.setId("term-view");
        made.setAccessibleText("The diagram's MIMc term");
        made.onClick(this::select);
        view = made;
        remark.setWrapText(false);
        Controls.describe(mark, VERDICT_MEANING);
        selectionOnly.setId("term-selection-only");
        selectionOnly.setMinWidth(CheckBox.USE_PREF_SIZE);
        Controls.describe(
                selectionOnly,
                "Show the term of the selected species and the lines among them. With nothing selected, the whole map's");
        FlowPane bar = new FlowPane(6, 4, selectionOnly);
        bar.getStyleClass().add("panel-bar");
        bar.getChildren().addAll(output.controls());
        bar.getChildren().addAll(new JobBar(live.job), new JobBar(part));
        page.setTop(bar);
        page.setBottom(Controls.bar(mark, remark));
        page.setCenter(made);
        page.getStylesheets().add(TermStyles.SHEET);

        live.job.whenEnded(this::print);
        part.whenEnded(this::print);
        output.whenChosen(this::print);
        printing.whenEnded(this::printed);
        selectionOnly.selectedProperty().subscribe(() -> follow(document.selection()));
        live.job.runningProperty().subscribe(running -> {
            if (running) {
                follow(followed);
            }
        });
        document.selectionProperty().subscribe(() -> {
            if (!clicking) {
                follow(document.selection());
            }
            markSelection(!clicking);
        });
        return page;
    }

    @Override
    public List<Command> commands() {
        return output.commands();
    }

    @Override
    public void setShowing(boolean now) {
        showing = now;
        live.setShown(now);
        print();
    }

    @Override
    public void close() {
        live.job.clear();
        part.clear();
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
        Job<LiveTerm.Checked> job = followed.isEmpty() ? live.job : part;
        LiveTerm.Checked checked = job.result();
        if (checked == null) {
            mark.clear();
            printing.clear();
            explain(job.failureProperty().get());
            return;
        }
        Function<TermFile, Excerpt> excerpts = output.excerpts();
        mark.show(
                checked.consistency().strong(),
                "The term is " + checked.consistency().summary() + ".");
        TermFile file = checked.file();
        printing.start(progress -> {
            Excerpt excerpt = excerpts.apply(file);
            return new Printed(new TermLinks(checked.diagram(), checked.catalogue(), excerpt.text()), excerpt.style());
        });
    }

    private @Nullable TermLinks links() {
        Printed printed = printing.result();
        return printed == null ? null : printed.links();
    }

    private void printed() {
        Printed printed = printing.result();
        if (printed == null || view == null) {
            explain(printing.failureProperty().get());
            return;
        }
        TermLinks links = printed.links();
        output.show(printed.style());
        remark(remarkOn(links));
        page.setCenter(view);
        view.show(links.text());
        markSelection(false);
    }

    private static String remarkOn(TermLinks links) {
        List<Problem> truncation = links.catalogue().truncation();
        String excerpt = links.text().complete() ? "" : "Only the start is shown; Export gives all of it. ";
        if (!truncation.isEmpty()) {
            return excerpt + truncation.get(0).message();
        }
        if (links.diagram().elements().isEmpty()) {
            return "The term appears here as you draw.";
        }
        boolean heuristic = links.diagram().settings().interpretation() == Interpretation.HEURISTIC;
        return excerpt + (heuristic ? CompiledDiagram.HEURISTIC_NOTE : VERDICT_MEANING);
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
        TermLinks links = links();
        if (showing && links != null && view != null) {
            List<Range> ranges = followed.isEmpty() || clicking ? links.rangesOf(document.selection()) : List.of();
            view.mark(ranges);
            if (scroll && !ranges.isEmpty()) {
                view.reveal(ranges.get(0).start());
            }
        }
    }

    private void select(Span span) {
        TermLinks links = links();
        if (links != null) {
            clicking = true;
            document.reveal(links.elementAt(span).filter(document.value()::contains).stream()
                    .toList());
            clicking = false;
        }
    }
}
