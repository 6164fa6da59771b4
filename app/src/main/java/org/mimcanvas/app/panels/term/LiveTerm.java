package org.mimcanvas.app.panels.term;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.edit.Submap;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.analysis.stepping.EditImpact;
import org.mimcanvas.translator.formats.TermFile;

/** Keeps a diagram's term, and its number of species in the status bar, up to date in the background. */
final class LiveTerm {
    record Checked(Diagram diagram, Catalogue catalogue, TermFile file, Consistency consistency) {
        static Checked of(Diagram diagram, Progress progress) {
            CompiledDiagram model = CompiledDiagram.of(diagram);
            TermFile file = TermFile.of(model, progress);
            return new Checked(diagram, model.list(progress), file, Consistency.syntactic(file.term(), progress));
        }

        static Checked only(Diagram whole, Set<String> ids, Progress progress) {
            Checked part = of(Submap.of(whole, ids), progress);
            return new Checked(part.diagram, part.catalogue, part.file.only(whole, ids), part.consistency);
        }
    }

    final Job<Checked> job = new Job<>();

    private final DiagramDocument document;

    LiveTerm(DiagramDocument document) {
        this.document = document;
        job.whenEnded(() -> document.summaryProperty().set(summary()));
        document.valueProperty().addListener((property, before, now) -> {
            if (EditImpact.compare(before, now) != EditImpact.SAME) {
                restart();
            }
        });
        restart();
    }

    void restart() {
        Diagram diagram = document.value();
        job.start(progress -> Checked.of(diagram, progress));
    }

    Job.Work<TermFile> present() {
        Checked checked = job.runningProperty().get() ? null : job.result();
        Diagram diagram = document.value();
        return progress -> checked != null ? checked.file : TermFile.of(CompiledDiagram.of(diagram), progress);
    }

    private String summary() {
        Checked checked = job.result();
        if (checked != null) {
            return String.format(
                    Locale.ROOT,
                    "%,d species%s",
                    checked.catalogue.network().speciesCount(),
                    checked.catalogue.truncation().isEmpty() ? "" : " (truncated)");
        }
        Throwable failure = job.failureProperty().get();
        if (failure == null || failure instanceof CancellationException) {
            return "";
        }
        return failure instanceof LimitException ? "too large for a term" : "no term: see Problems";
    }
}
