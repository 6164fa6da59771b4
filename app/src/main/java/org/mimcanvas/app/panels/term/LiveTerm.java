package org.mimcanvas.app.panels.term;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;

/** Keeps a diagram's term, and the checker's verdict in the status bar, up to date in the background. */
final class LiveTerm {
    record Checked(Diagram diagram, Catalogue catalogue, Term term, Consistency consistency) {}

    final Job<Checked> job = new Job<>();

    private final DiagramDocument document;

    LiveTerm(DiagramDocument document) {
        this.document = document;
        job.whenEnded(() -> document.summaryProperty().set(summary()));
        document.valueProperty().addListener((property, before, now) -> {
            if (!sameMeaning(before, now)) {
                restart();
            }
        });
        restart();
    }

    void restart() {
        Diagram diagram = document.value();
        job.start(progress -> {
            CompiledDiagram model = CompiledDiagram.of(diagram);
            Term term = model.term(progress);
            return new Checked(diagram, model.list(progress), term, Consistency.syntactic(term, progress));
        });
    }

    Job.Work<Term> present() {
        Checked checked = job.runningProperty().get() ? null : job.result();
        Diagram diagram = document.value();
        return progress ->
                checked != null ? checked.term : CompiledDiagram.of(diagram).term(progress);
    }

    private String summary() {
        Checked checked = job.result();
        if (checked != null) {
            return String.format(
                    Locale.ROOT,
                    "%s · %,d species%s",
                    checked.consistency.summary(),
                    checked.catalogue.network().speciesCount(),
                    checked.catalogue.truncation().isEmpty() ? "" : " (truncated)");
        }
        Throwable failure = job.failureProperty().get();
        if (failure == null || failure instanceof CancellationException) {
            return "";
        }
        return failure instanceof LimitException ? "too large for a term" : "no term: see Problems";
    }

    /** Moving things about must not restart an expansion that takes seconds. */
    @SuppressWarnings("ReferenceEquality") // An edit shares the elements that it leaves alone.
    private static boolean sameMeaning(Diagram before, Diagram now) {
        if (!before.settings().equals(now.settings())
                || before.elements().size() != now.elements().size()) {
            return false;
        }
        for (Element element : now.elements()) {
            Element old = before.find(element.id());
            if (old == null || (old != element && !withoutLooks(old).equals(withoutLooks(element)))) {
                return false;
            }
        }
        return true;
    }

    private static Element withoutLooks(Element element) {
        Element bare = element.withAnnotation(Annotation.NONE);
        if (bare instanceof Species species) {
            return species.withPosition(null).withSize(null);
        }
        return bare instanceof Line line ? line.withRoute(Route.AUTOMATIC) : bare;
    }
}
