package org.mimcanvas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** What one run of the command line gave. */
public record Outcome(int status, String out, String err) {
    /** Paths may be given as they are. */
    public static Outcome of(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Cli.run(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new), new Terminal(out, err, () -> false));
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The path of a case by its file's name, such as "paper-e2f1.mim" or "covalent.mimc". */
    public static Path caseFile(String name) {
        return Path.of("../resources/cases", name.endsWith(".mimc") ? "terms" : "diagrams", name);
    }
}
