package org.mimcanvas.app.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.translator.source.Loaded;
import org.mimcanvas.translator.source.Source;
import org.mimcanvas.translator.source.Sources;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: the terminal, and reading a file under {@code --interpretation}. */
abstract class Subcommand implements Callable<Integer> {
    @Option(
            names = "--interpretation",
            paramLabel = "NAME",
            description = "explicit, combinatorial or heuristic; overrides the file's own.")
    private @Nullable Interpretation interpretation;

    @Spec
    private @Nullable CommandSpec spec;

    private @Nullable Terminal terminal;

    final void attach(Terminal attached) {
        terminal = attached;
    }

    final Terminal terminal() {
        return requireNonNull(terminal);
    }

    /** To be thrown where the flags do not fit together or a value is out of range. */
    final ParameterException misuse(String message) {
        return new ParameterException(requireNonNull(spec).commandLine(), message);
    }

    /** Reads a file and says nothing, for a command that reports the file's problems itself. */
    final Loaded load(Path file) {
        Loaded loaded = Sources.read(file);
        if (interpretation != null && loaded.source() instanceof Source.OfDiagram drawn) {
            return loaded.withSource(
                    new Source.OfDiagram(drawn.name(), drawn.diagram().withInterpretation(interpretation)));
        }
        return loaded;
    }

    void reportImport(String report) {
        terminal().note(report.lines().findFirst().orElse("") + " The command check lists the rest.");
    }

    /** Reads a file, prints its warnings, and refuses it if any part could not be read. */
    final Source read(Path file) {
        Loaded loaded = load(file);
        if (loaded.imported()) {
            reportImport(loaded.report());
        }
        loaded.problems().stream()
                .filter(problem -> !loaded.imported())
                .filter(problem -> !problem.isError())
                .forEach(problem -> terminal().warn(problem.message()));
        return loaded.whole();
    }
}
