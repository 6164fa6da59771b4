package org.mimcanvas.app.cli;

import java.util.List;
import java.util.function.Supplier;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.Translation;
import org.mimcanvas.translator.Translator;
import org.mimcanvas.translator.source.Source;

/** What a command needs to know of its file's meaning, with the file's name in every error and the notes said. */
final class Meanings {
    private Meanings() {}

    /** A term file's own term, or a diagram's translation. */
    static Term term(Source source, int maxSpecies, Terminal terminal) {
        if (source instanceof Source.OfTerm written) {
            return about(source, () -> TermParser.parse(written.text()));
        }
        Translator translator = translator((Source.OfDiagram) source, terminal);
        Translation translation = about(source, () -> translator.translate(maxSpecies, terminal.progress()));
        warn(translation.truncation(), terminal);
        return translation.term();
    }

    /** For a command that runs or translates the diagram, and so leaves out what is only possible. */
    static Translator translator(Source.OfDiagram source, Terminal terminal) {
        Translator translator = about(source, () -> Translator.of(source.diagram()));
        if (translator.interpretation() == Interpretation.HEURISTIC) {
            terminal.note(Translator.HEURISTIC_NOTE);
        }
        return translator;
    }

    static void warn(List<Problem> truncation, Terminal terminal) {
        terminal.warnOfTruncation(truncation.stream().map(Problem::message).toList());
    }

    /** Puts the file's name before the message of any refusal. */
    static <T> T about(Source source, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(source.name() + ": " + e.getMessage(), e);
        } catch (LimitException e) {
            throw new LimitException(source.name() + ": " + e.getMessage());
        }
    }
}
