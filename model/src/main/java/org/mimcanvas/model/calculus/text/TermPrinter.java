package org.mimcanvas.model.calculus.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;

/** Prints a whole term as a file, which in LaTeX is a document. An inline term past its limits is refused. */
public final class TermPrinter {
    private TermPrinter() {}

    public static String print(Term term) {
        return print(term, Style.DEFINITIONS, Notation.ASCII);
    }

    public static String print(Term term, Style style, Notation notation) {
        StringBuilder text = new StringBuilder();
        write(term, style, notation, text::append);
        return text.toString();
    }

    private static void write(Term term, Style style, Notation notation, Consumer<String> sink) {
        Output out = new Output(notation, false);
        file(term, style, out, Integer.MAX_VALUE, () -> sink.accept(out.drain()));
        sink.accept(out.drain());
    }

    /** Writes a definition at a time, so that a huge term is never held whole. */
    public static void write(Term term, Style style, Notation notation, Writer out, Progress progress)
            throws IOException {
        try {
            write(term, style, notation, text -> {
                progress.report(Progress.UNKNOWN, "Writing the term");
                try {
                    out.write(text);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** For the screen: with spans, and cut short at about the given length. */
    public static Text excerpt(Term term, Style style, Notation notation, int length) {
        Output out = new Output(notation, true);
        return out.toText(file(term, style, out, length, () -> {}));
    }

    private static boolean file(Term term, Style style, Output out, int room, Runnable afterDefinition) {
        boolean latex = out.notation == Notation.LATEX;
        out.add(Span.Kind.COMMENT, latex ? Latex.BEGIN : "");
        boolean complete;
        if (style == Style.INLINE) {
            complete = InlineWriter.file(term, out, room);
        } else {
            DefinitionWriter writer = new DefinitionWriter(out, new DefinitionNames(out.notation));
            writer.room = room;
            writer.file(term, afterDefinition);
            complete = !writer.cutShort;
        }
        out.add(Span.Kind.COMMENT, latex ? Latex.END : "");
        return complete;
    }
}
