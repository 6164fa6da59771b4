package org.mimcanvas.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print the MIMc term.")
final class TranslateCommand extends FileCommand {
    @Option(names = "--style", paramLabel = "STYLE", description = "definitions (the default), or inline with rec.")
    private Style style = Style.DEFINITIONS;

    @Option(names = "--notation", paramLabel = "NOTATION", description = "ascii (the default), unicode or latex.")
    private Notation notation = Notation.ASCII;

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    @Override
    int run(Writer out) throws IOException {
        Term term = Meanings.term(source(), species.max(), terminal());
        try {
            TermPrinter.write(term, style, notation, text -> write(out, text));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return Status.DONE;
    }

    private static void write(Writer out, String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
