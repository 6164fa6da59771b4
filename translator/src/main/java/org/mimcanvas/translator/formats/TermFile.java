package org.mimcanvas.translator.formats;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.edit.Submap;
import org.mimcanvas.translator.CompiledModel;

/** A term as a file, under comments that say what it leaves out. */
public record TermFile(Term term, List<String> comments) {
    private static final int MOST_NAMED = 12;

    public static TermFile of(CompiledModel model, Progress progress) {
        Term term = model.term(progress);
        return new TermFile(
                term,
                model.truncation().stream()
                        .map(cause ->
                                "This is not the whole term. " + cause.message().split("(?<=\\.) ", 2)[0])
                        .distinct()
                        .toList());
    }

    /** For the term of the {@link Submap} of these elements. */
    public TermFile only(Diagram whole, Collection<String> ids) {
        List<String> names = ids.stream()
                .map(id -> whole.isNode(id) ? Names.ofNode(whole, id) : "the " + Names.of(whole, id))
                .sorted()
                .toList();
        List<String> all = new ArrayList<>(comments);
        all.add(
                0,
                "Only " + (names.size() > MOST_NAMED ? names.size() + " elements of the map" : String.join(", ", names))
                        + (names.size() == 1 ? " and its lines." : " and the lines among them.")
                        + " What those lines depend on is a plain species.");
        return new TermFile(term, all);
    }

    /** Returns a warning for the user, if MIMcanvas might not open what was written. */
    public Optional<String> write(Style style, Notation notation, Writer out, Progress progress) throws IOException {
        // The comments wait for the first of the term, so that one that is refused leaves no output.
        Writer headed = new FilterWriter(out) {
            private boolean started;

            @Override
            public void write(String text, int offset, int length) throws IOException {
                for (String comment : started ? List.<String>of() : comments) {
                    out.write(TermPrinter.comment(comment, notation));
                }
                started = true;
                out.write(text, offset, length);
            }
        };
        if (TermPrinter.write(term, style, notation, headed, progress) || notation == Notation.LATEX) {
            return Optional.empty();
        }
        return Optional.of(
                "The term is too large for MIMcanvas to read back: it opens up to " + (Limits.FILE_BYTES >> 20)
                        + " MB and 1,500,000 molecules, offers and capabilities. "
                        + (style == Style.COMPACT
                                ? "Translate a part of the map (--only), or limit its complexes (--max-complex-size)."
                                : "The compact style (--style compact) is far shorter."));
    }
}
