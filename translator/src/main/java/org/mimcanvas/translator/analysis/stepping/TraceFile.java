package org.mimcanvas.translator.analysis.stepping;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.file.TextFiles;

/** The {@code .mimtrace} file: JSON with one step a line. It is streamed, since a trace may have a million steps. */
public final class TraceFile {
    public static final String EXTENSION = "mimtrace";

    static final String FORMAT = "mim-trace";
    static final int VERSION = 1;

    private TraceFile() {}

    public static Script read(Path file) {
        return parse(TextFiles.read(file).text(), String.valueOf(file.getFileName()));
    }

    /** Throws {@link InputException}, with the name and the place of the fault. */
    public static Script parse(String text, String name) {
        return TraceReader.read(text, name);
    }

    /** Throws {@link LimitException} rather than write a file too large to be read again. */
    public static void write(Script script, OutputStream out, Progress progress) throws IOException {
        Interpretation interpretation = script.interpretation();
        long written = put(
                out,
                "{\n  \"format\": " + quoted(FORMAT) + ",\n  \"version\": " + VERSION + ",\n"
                        + (interpretation == null
                                ? ""
                                : "  \"interpretation\": " + quoted(Keywords.of(interpretation)) + ",\n")
                        + "  \"start\": " + counts(script.start()) + ",\n  \"steps\": [");
        double clock = 0;
        for (int i = 0; i < script.cues().size(); i++) {
            progress.report((double) i / script.cues().size(), "Writing the trace");
            Script.Cue cue = script.cues().get(i);
            written += put(out, (i == 0 ? "\n    " : ",\n    ") + step(cue, clock));
            clock = cue.time();
            if (written > Limits.FILE_BYTES - 16) {
                throw new LimitException("The trace passes the limit of 64 MB for a file at step " + (i + 1)
                        + ". Go back to an earlier step and branch from there to shorten it.");
            }
        }
        put(out, "\n  ]\n}\n");
    }

    private static int put(OutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.write(bytes);
        return bytes.length;
    }

    private static String step(Script.Cue cue, double clock) {
        NamedStep move = cue.move();
        String line = move.line();
        return "{" + (line == null ? "" : "\"line\": " + quoted(line) + ", ")
                + "\"kind\": " + quoted(Keywords.of(move.kind()))
                + ", \"reactants\": " + counts(move.reactants())
                + ", \"products\": " + counts(move.products())
                + (move.variant() == 0 ? "" : ", \"variant\": " + move.variant())
                + (move.structure().isEmpty() ? "" : ", \"structure\": " + quoted(move.structure()))
                + (cue.time() > clock ? ", \"time\": " + Decimals.format(cue.time()) : "")
                + "}";
    }

    private static String counts(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .map(each -> quoted(each.getKey()) + ": " + each.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
