package org.mimcanvas.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.plot.PlotFigure;
import org.mimcanvas.app.plot.Series;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.translator.NodeNames;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Experiment;
import org.mimcanvas.translator.analysis.experiment.Findings;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.Scan;
import org.mimcanvas.translator.formats.Sources;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code simulate} and {@code scan} share: the flags of an ensemble, and the forms of its result. */
abstract class ExperimentCommand extends FileCommand {
    private static final int MAX_THREADS = 4_096;

    @Option(names = "--until", required = true, paramLabel = "T", description = "The time at which each run ends.")
    private String until = "";

    @Option(
            names = "--runs",
            paramLabel = "R",
            converter = Positive.class,
            description = "Give the mean and standard deviation of so many runs (default 1).")
    private int runs = 1;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Fixes the result (default: a new one, which is reported).")
    private @Nullable Long seed;

    @Option(
            names = "--first-run",
            paramLabel = "I",
            description = "Make runs I to I + R - 1 of the seed, to share out an ensemble (default 0).")
    private String firstRun = "0";

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Positive.class,
            description = "Makes no difference to the result (default: all cores).")
    private int threads = Ensemble.cores();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "listed, free (without a network) or auto (the default: listed if it is small).")
    private Method method = Method.AUTO;

    @Option(names = "--max-events", paramLabel = "N", description = "End a run after so many events (default: never).")
    private @Nullable String maxEvents;

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    @Option(names = "--node", paramLabel = "NODE", description = "Report only this id or name. It may be repeated.")
    private List<String> nodes = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object, not CSV.")
    private boolean json;

    @Option(names = "--comments", description = "Start the CSV with # lines that give the seed and settings.")
    private boolean comments;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the result, as .svg, .png or .pdf.")
    private @Nullable Path plot;

    abstract int points();

    abstract @Nullable Scan scan(Source source);

    @Override
    final int run(Writer out) throws IOException {
        Plan plan = plan();
        if (plot != null && !PlotFigure.EXTENSIONS.contains(Sources.extension(plot))) {
            throw misuse("--plot " + plot + ": the name must end in .svg, .png or .pdf.");
        }
        Source source = source();
        Experiment experiment = new Experiment(source, plan, scan(source), method, species.max());
        try (Interruption interruption = new Interruption(terminal().progress())) {
            // The watcher's first call refuses a mistyped node before any run has started.
            Findings findings = experiment.run(Math.min(threads, MAX_THREADS), interruption, this::columns);
            report(findings, out);
            out.flush();
            return findings.result().finished() ? Status.DONE : Status.LIMIT;
        }
    }

    /** Reads a flag's value, and calls a fault in it wrong usage. */
    final <T> T flag(String name, Supplier<T> value) {
        try {
            return value.get();
        } catch (InputException e) {
            throw misuse(name + ": " + e.getMessage());
        }
    }

    private Plan plan() {
        return new Plan(
                flag("--until " + until, () -> TypedNumbers.nonNegative(until)),
                points(),
                runs,
                seed == null ? Plan.freshSeed() : seed,
                flag("--first-run " + firstRun, () -> TypedNumbers.whole(firstRun, 0, Long.MAX_VALUE / 2)),
                maxEvents == null
                        ? Plan.UNLIMITED
                        : flag("--max-events", () -> TypedNumbers.whole(requireNonNull(maxEvents), 1, Plan.UNLIMITED)));
    }

    private List<Integer> columns(Findings findings) {
        List<Tally> all = findings.curves().nodes();
        return nodes.isEmpty()
                ? IntStream.range(0, all.size()).boxed().toList()
                : nodes.stream()
                        .map(node -> flag("--node", () -> all.indexOf(NodeNames.find(node, all))))
                        .distinct()
                        .toList();
    }

    private void report(Findings findings, Writer out) throws IOException {
        if (seed == null && !json && !comments) {
            terminal().note("--seed " + findings.experiment().plan().seed() + " repeats this result.");
        }
        findings.notes().forEach(terminal()::note);
        terminal().warnOfTruncation(findings.truncation());
        findings.shortfall().ifPresent(terminal()::warn);
        terminal().clearProgress();
        List<Integer> columns = columns(findings);
        if (json) {
            ExperimentJson.write(findings, columns, out);
        } else {
            findings.writeCsv(columns, comments, out);
        }
        if (plot != null) {
            List<Series> series = nodes.isEmpty() ? Series.liveliest(findings.curves()) : Series.of(columns);
            AtomicFile.write(plot, PlotFigure.bytes(new Plot(findings, series, false, null), Sources.extension(plot)));
        }
    }
}
