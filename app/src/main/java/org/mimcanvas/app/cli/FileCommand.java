package org.mimcanvas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.translator.Source;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads one file and writes text, to standard output or to {@code -o FILE}. */
abstract class FileCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A diagram (.mim, BNGL, MIMML or GPML), or a .mimc term where no map is needed.")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result here, not to standard output.")
    private @Nullable Path output;

    /** Writes the result, with "\n" as its line end, and gives a {@link Status}. */
    abstract int run(Writer out) throws IOException;

    final Path file() {
        return requireNonNull(file);
    }

    /** Reads the file. Call it once. */
    final Source source() {
        return read(file());
    }

    @Override
    public final Integer call() throws IOException {
        if (output == null) {
            return runInto(terminal().out());
        }
        AtomicInteger status = new AtomicInteger();
        AtomicFile.write(output, out -> status.set(runInto(out)));
        return status.get();
    }

    private int runInto(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
        try {
            return run(out);
        } finally {
            terminal().clearProgress();
            out.flush();
        }
    }
}
