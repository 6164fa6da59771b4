package org.mimcanvas.app.panels.term;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.consistency.Repair;
import org.mimcanvas.model.calculus.text.ParsedTerm;
import org.mimcanvas.model.calculus.text.Range;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.term.reverse.InexpressibleException;
import org.mimcanvas.translator.term.reverse.TermToDiagram;

/** Repair and Show as diagram. Each works in the background, and ends with what is left for the window's thread. */
final class TextActions {
    final Job<Runnable> job = new Job<>();

    private final TextDocument document;
    private final Workbench workbench;
    private final Consumer<Range> pointer;
    private String failureTitle = "";

    /** The pointer shows the user a place in the text. */
    TextActions(TextDocument document, Workbench workbench, Consumer<Range> pointer) {
        this.document = document;
        this.workbench = workbench;
        this.pointer = pointer;
        document.valueProperty().subscribe(job::clear);
        job.whenEnded(() -> {
            Runnable ending = job.result();
            Throwable failure = job.failureProperty().get();
            if (ending != null) {
                ending.run();
            } else if (failure != null && !(failure instanceof CancellationException)) {
                workbench.showError(failureTitle, Failures.message(failure));
            }
        });
    }

    List<Command> commands() {
        return List.of(
                Command.of(Command.Place.EDIT, "term", "Repair: add the mirror offers", this::repair),
                Command.of(Command.Place.DIAGRAM, "term", "Show as diagram", this::showAsDiagram)
                        .key("Shortcut+D"));
    }

    void repair() {
        start("Could not repair the term", text -> progress -> {
            ParsedTerm parsed = new ParsedTerm(text);
            Repair repair = Repair.of(parsed.term(), progress);
            String repaired = repair.added().isEmpty() ? null : parsed.rewrittenAs(repair.term());
            return () -> {
                if (repaired != null) {
                    document.edit("Repair", old -> repaired);
                }
                workbench.tell(repair.summary());
            };
        });
    }

    void showAsDiagram() {
        start("Could not show the term as a diagram", text -> progress -> draw(new ParsedTerm(text), progress));
    }

    private Runnable draw(ParsedTerm parsed, Progress progress) {
        try {
            Diagram diagram = Layout.complete(TermToDiagram.convert(parsed.term(), progress), progress);
            return () -> workbench.open(new Source.OfDiagram(document.stem() + ".mim", diagram));
        } catch (InexpressibleException e) {
            return () -> {
                e.offer().flatMap(parsed::rangeOf).ifPresent(pointer);
                workbench.showError(failureTitle, Failures.message(e));
            };
        }
    }

    private void start(String title, Function<String, Job.Work<Runnable>> work) {
        failureTitle = title;
        job.start(work.apply(TextAnalysis.withLineFeeds(document.value())));
    }
}
