package org.mimcanvas.app.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Loaded;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.formats.importing.ImportReport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: the terminal, and reading a file under the flags that change its meaning. */
abstract class Subcommand implements Callable<Integer> {
    @Option(
            names = "--interpretation",
            paramLabel = "NAME",
            description = "explicit, combinatorial or heuristic; overrides the file's own.")
    private @Nullable Interpretation interpretation;

    @Option(
            names = "--max-complex-size",
            paramLabel = "N",
            converter = Positive.class,
            description = "No bond makes a complex of more molecules; overrides the file's own.")
    private @Nullable Integer maxComplexSize;

    @Mixin
    private ChangeFlags changeFlags = new ChangeFlags();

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

    /** Reads a flag's value, and calls a fault in it wrong usage. */
    final <T> T flag(String name, Supplier<T> value) {
        try {
            return value.get();
        } catch (InputException e) {
            throw misuse(name + ": " + e.getMessage());
        }
    }

    /** Reads a file and says nothing, for a command that reports the file's problems itself. */
    final Loaded load(Path file) {
        Loaded loaded = Sources.read(file);
        if (loaded.source() instanceof Source.OfDiagram drawn) {
            return loaded.withSource(new Source.OfDiagram(drawn.name(), changed(overridden(drawn.diagram()))));
        }
        if (!changeFlags.isEmpty() && !readsAMapToo()) {
            throw misuse(
                    "Changes are made to a map, and " + file.getFileName() + " is a term. Convert it to .mim first.");
        }
        return loaded;
    }

    /** Whether changes have a map to go to, although this file is a term. */
    boolean readsAMapToo() {
        return false;
    }

    /** Whether the command runs the map in time. It then takes timed changes, and runs experiments itself. */
    boolean hasClock() {
        return false;
    }

    final ChangeFlags changeFlags() {
        return changeFlags;
    }

    /** Those that the flags put in force. */
    List<Change> changesFor(Diagram diagram) {
        return hasClock()
                ? changeFlags.changes(diagram, this::misuse)
                : changeFlags.withoutClock(diagram, this::misuse);
    }

    /** The flags that made this source from its file, as they would be typed again. */
    final List<String> sourceFlags(Source source) {
        List<String> words = new ArrayList<>();
        if (source instanceof Source.OfDiagram drawn) {
            if (maxComplexSize != null) {
                words.addAll(List.of("--max-complex-size", maxComplexSize.toString()));
            }
            changesFor(drawn.diagram()).forEach(change -> words.addAll(List.of("--with", change.toString())));
        }
        return words;
    }

    private Diagram changed(Diagram diagram) {
        List<Change> saved = diagram.settings().changes();
        if (!saved.isEmpty()) {
            boolean ignored = !hasClock() && saved.stream().anyMatch(Change::isTimed);
            terminal()
                    .note("The file has changes in force: " + ChangeTargets.describe(diagram, saved) + "."
                            + (ignored ? " Those with a time play no part here." : ""));
        }
        return diagram.withChanges(
                Stream.concat(saved.stream(), changesFor(diagram).stream()).toList());
    }

    private Diagram overridden(Diagram diagram) {
        Settings settings = diagram.settings();
        settings = interpretation == null ? settings : settings.withInterpretation(interpretation);
        return diagram.withSettings(maxComplexSize == null ? settings : settings.withMaxComplexSize(maxComplexSize));
    }

    /** A term file's own term or a diagram's translation, with all that must be said of it. */
    final Term term(Source source, int maxSpecies) {
        CompiledModel model = CompiledModel.of(source, maxSpecies);
        model.notes().forEach(terminal()::note);
        Term term = source.blamedFor(() -> model.term(terminal().progress()));
        warnIfTruncated(model);
        return term;
    }

    final void warnIfTruncated(CompiledModel model) {
        terminal()
                .warnOfTruncation(
                        model.truncation().stream().map(Problem::message).toList());
    }

    void reportImport(ImportReport report) {
        terminal().note(report.summary().lines().findFirst().orElse("") + " The command check lists the rest.");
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
