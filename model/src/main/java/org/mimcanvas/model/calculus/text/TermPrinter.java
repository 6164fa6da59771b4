package org.mimcanvas.model.calculus.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.guard.PlainOffers;

/** Prints a whole term as a file, which in LaTeX is a document. A term past its style's limits is refused before any of it is written. */
public final class TermPrinter {
    /** The longest term in a file that can be opened. It leaves room for a few comments. */
    public static final int READABLE_BYTES = Limits.FILE_BYTES - (1 << 16);

    private TermPrinter() {}

    public static String print(Term term) {
        return print(term, Style.DEFINITIONS, Notation.ASCII);
    }

    public static String print(Term term, Style style, Notation notation) {
        StringBuilder text = new StringBuilder();
        write(term, style, notation, text::append);
        return text.toString();
    }

    private static boolean write(Term term, Style style, Notation notation, Consumer<String> sink) {
        TextBuffer out = new TextBuffer(notation, false);
        long[] bytes = {0};
        Runnable flush = () -> {
            String text = out.drain();
            bytes[0] += text.getBytes(UTF_8).length;
            sink.accept(text);
        };
        file(term, style, out, Integer.MAX_VALUE, flush);
        flush.run();
        return bytes[0] <= READABLE_BYTES && out.parts <= PartBudget.LIMIT;
    }

    /**
     * Writes a definition at a time, so that a huge term is never held whole.
     *
     * @return false if the text may be past the limits of the parser
     */
    public static boolean write(Term term, Style style, Notation notation, Writer out, Progress progress)
            throws IOException {
        try {
            return write(term, style, notation, text -> {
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

    /** One line that the parser, or LaTeX, skips. */
    public static String comment(String text, Notation notation) {
        String line = text.replaceAll("[\\p{Cc}\\v]+", " ");
        return (notation == Notation.LATEX ? "% " + Latex.escape(line) : "# " + line) + "\n";
    }

    /** Whether the term can be printed in the style, in at most so many characters of ASCII that can be read back. It stops as soon as it knows. */
    public static boolean fits(Term term, Style style, long length) {
        TextBuffer out = new TextBuffer(Notation.ASCII, false);
        long[] left = {length};
        Runnable measure = () -> {
            left[0] -= out.drain().length();
            if (left[0] < 0 || out.parts > PartBudget.LIMIT) {
                throw new LimitException("Too long.");
            }
        };
        try {
            file(term, style, out, (int) Math.min(length, Integer.MAX_VALUE - 1L), measure);
            measure.run();
            return true;
        } catch (LimitException tooLong) {
            return false;
        }
    }

    /** The definitions style where that takes at most so many characters, and otherwise the compact one. */
    public static Style styleWithin(Term term, long length) {
        return fits(term, Style.DEFINITIONS, length) ? Style.DEFINITIONS : Style.COMPACT;
    }

    /** For the screen: with spans, and cut short at about the given length. */
    public static Text excerpt(Term term, List<String> comments, Style style, Notation notation, int length) {
        TextBuffer out = new TextBuffer(notation, true);
        comments.forEach(text -> out.add(Span.Kind.COMMENT, comment(text, notation)));
        return out.toText(file(term, style, out, length, () -> {}));
    }

    private static boolean file(Term term, Style style, TextBuffer out, int room, Runnable afterDefinition) {
        boolean latex = out.notation == Notation.LATEX;
        out.add(Span.Kind.COMMENT, latex ? Latex.BEGIN : "");
        boolean complete;
        if (style == Style.INLINE) {
            complete = InlineWriter.file(term, out, room);
        } else {
            DefinitionNames names = new DefinitionNames(out.notation, style == Style.COMPACT);
            DefinitionWriter writer = style == Style.COMPACT
                    ? new CompactWriter(out, names)
                    : new DefinitionWriter(
                            out, names, (room == Integer.MAX_VALUE ? PlainOffers.of(term) : new PlainOffers())::of);
            writer.room = room;
            writer.file(term, afterDefinition);
            complete = !writer.cutShort;
        }
        out.add(Span.Kind.COMMENT, latex ? Latex.END : "");
        return complete;
    }
}
