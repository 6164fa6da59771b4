package org.mimcanvas.app.cli;

import java.io.IOException;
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
    @Option(
            names = "--style",
            paramLabel = "STYLE",
            description = "definitions (the default), compact, or inline with rec.")
    private Style style = Style.DEFINITIONS;

    @Option(names = "--notation", paramLabel = "NOTATION", description = "ascii (the default), unicode or latex.")
    private Notation notation = Notation.ASCII;

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    @Override
    int run(Writer out) throws IOException {
        Term term = term(source(), species.max());
        TermPrinter.write(term, style, notation, out, terminal().progress());
        return Status.DONE;
    }
}
