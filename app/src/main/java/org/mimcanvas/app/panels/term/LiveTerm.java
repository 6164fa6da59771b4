package org.mimcanvas.app.panels.term;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import javafx.application.Platform;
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
import org.mimcanvas.translator.interpretation.TooLargeException;

/** Keeps a diagram's term, and its number of species in the status bar, up to date in the background. */
final class LiveTerm {
    record Checked(Diagram diagram, Catalogue catalogue, TermFile file, Consistency consistency) {
        static Checked of(Diagram diagram, boolean withRemedy, Progress progress) {
            CompiledDiagram model = CompiledDiagram.of(diagram);
            Catalogue catalogue = withRemedy ? model.list(progress) : model.listWithoutRemedy(progress);
            TermFile file = TermFile.of(model, progress);
            return new Checked(diagram, catalogue, file, Consistency.syntactic(file.term(), progress));
        }

        static Checked only(Diagram whole, Set<String> ids, Progress progress) {
            Checked part = of(Submap.of(whole, ids), true, progress);
            return new Checked(part.diagram, part.catalogue, part.file.only(whole, ids), part.consistency);
        }
    }

    final Job<Checked> job = new Job<>();

    private final DiagramDocument document;
    private boolean shown;
    private boolean remedyWanted;

    LiveTerm(DiagramDocument document) {
        this.document = document;
        job.whenEnded(() -> {
            document.summaryProperty().set(summary());
            Platform.runLater(this::seekRemedy);
        });
        document.valueProperty().addListener((property, before, now) -> {
            if (EditImpact.compare(before, now) != EditImpact.SAME) {
                restart();
            }
        });
        restart();
    }

    void restart() {
        Diagram diagram = document.value();
        boolean withRemedy = shown;
        remedyWanted = withRemedy;
        job.start(progress -> Checked.of(diagram, withRemedy, progress));
    }

    /** The complex size at which a map that is too large would fit is looked for only while it can be seen. */
    void setShown(boolean now) {
        shown = now;
        seekRemedy();
    }

    private void seekRemedy() {
        if (shown
                && !remedyWanted
                && !job.runningProperty().get()
                && job.failureProperty().get() instanceof TooLargeException) {
            restart();
        }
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
