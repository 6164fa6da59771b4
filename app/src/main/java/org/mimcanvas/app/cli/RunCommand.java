package org.mimcanvas.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.plot.Pens;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.plot.PlotFigure;
import org.mimcanvas.app.plot.Series;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.NodeNames;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.ReportTable;
import org.mimcanvas.translator.analysis.experiment.RunReport;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Runner;
import org.mimcanvas.translator.analysis.experiment.Scan;
import org.mimcanvas.translator.formats.Sources;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code simulate} and {@code scan} share: the flags of a run, and the forms of its result. */
abstract class RunCommand extends FileCommand {
    private static final int MAX_THREADS = 4_096;

    @Option(names = "--until", paramLabel = "T", description = "The time at which each run ends.")
    private @Nullable String until;

    @Option(names = "--steady", description = "Instead, give the state that the differential equations settle in.")
    private boolean steady;

    @Option(
            names = "--runs",
            paramLabel = "R",
            converter = Positive.class,
            description = "Give the mean and standard deviation of so many runs (default 1).")
    private @Nullable Integer runs;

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
            description =
                    "ode for differential equations. Stochastic: listed, free (without a network) or auto (the default: listed if it is small).")
    private @Nullable Method method;

    @Mixin
    private ToleranceFlags tolerances = new ToleranceFlags();

    @Option(names = "--max-events", paramLabel = "N", description = "End a run after so many events (default: never).")
    private @Nullable String maxEvents;

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    @Option(
            names = "--node",
            paramLabel = "NODE",
            description = "Report only this node or observable. It may be repeated.")
    private List<String> nodes = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object, not CSV.")
    private boolean json;

    @Option(names = "--comments", description = "Start the CSV with # lines that give the seed and settings.")
    private boolean comments;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the result, as .svg, .png or .pdf.")
    private @Nullable Path plot;

    @Option(
            names = "--panels",
            description = "In the plot, give each experiment a small panel in place of a line style.")
    private boolean panels;

    abstract int points(RunSettings saved);

    abstract @Nullable Scan scan(Source source, Method method);

    @Override
    final int run(Writer out) throws IOException {
        if (plot != null && !PlotFigure.EXTENSIONS.contains(Sources.extension(plot))) {
            throw misuse("--plot " + plot + ": the name must end in .svg, .png or .pdf.");
        }
        Source source = source();
        long freshSeed = Plan.freshSeed();
        List<RunRequest> requests = experiments(source).stream()
                .map(experiment -> request(source, experiment, freshSeed))
                .toList();
        if (plot != null && steady && requests.get(0).scan() == null) {
            throw misuse("--plot: a steady state has no course to plot. Use --until, or scan.");
        }
        Runner runner = new Runner(species.max());
        try (Interruption interruption = new Interruption(terminal().progress())) {
            List<RunReport> reports = new ArrayList<>();
            try {
                for (RunRequest request : requests) {
                    // The watcher's first call refuses a mistyped node before any run has started.
                    reports.add(runner.run(request, Math.min(threads, MAX_THREADS), interruption, this::columns));
                    interruption.report(1, "");
                }
            } catch (CancellationException stopped) {
                if (reports.isEmpty()) {
                    throw stopped;
                }
            }
            report(reports, freshSeed, out);
            out.flush();
            return reports.stream().filter(one -> one.result().finished()).count() == requests.size()
                    ? Status.DONE
                    : Status.LIMIT;
        }
    }

    @Override
    final boolean hasClock() {
        return true;
    }

    private List<SavedExperiment> experiments(Source source) {
        List<SavedExperiment> named = source instanceof Source.OfDiagram drawn
                ? changeFlags().experiments(drawn.diagram(), this::misuse)
                : List.of();
        return named.isEmpty() ? List.of(RunRequest.NO_EXPERIMENT) : named;
    }

    /** What no flag says is as the experiment was saved, or else the default. */
    private RunRequest request(Source source, SavedExperiment experiment, long freshSeed) {
        RunSettings saved = experiment.run();
        Method chosen = method != null ? method : steady ? Method.ODE : Method.of(saved);
        if (chosen != Method.ODE && (steady || tolerances.given())) {
            throw misuse((steady ? "--steady is" : "--rtol and --atol are") + " for --method ode.");
        }
        OdeSettings solver =
                new OdeSettings(requireNonNullElse(saved.rtol(), OdeSettings.DEFAULT.rtol()), saved.atol(), steady);
        Plan plan = new Plan(
                saved.start(),
                end(saved),
                points(saved),
                runs != null ? runs : requireNonNullElse(saved.runs(), 1),
                seed != null ? seed : requireNonNullElse(saved.seed(), chosen == Method.ODE ? 0 : freshSeed),
                flag("--first-run " + firstRun, () -> TypedNumbers.whole(firstRun, 0, Long.MAX_VALUE / 2)),
                maxEvents == null
                        ? Plan.UNLIMITED
                        : flag("--max-events", () -> TypedNumbers.whole(requireNonNull(maxEvents), 1, Plan.UNLIMITED)));
        return new RunRequest(
                source,
                experiment,
                plan,
                scan(source, chosen),
                chosen,
                tolerances.over(solver, this),
                species.max(),
                sourceFlags(source));
    }

    private double end(RunSettings saved) {
        String typed = until;
        if (typed == null && saved.until() == null && !steady) {
            throw misuse("Missing required option: '--until=T'");
        }
        double end = typed == null
                ? requireNonNullElse(saved.until(), saved.start())
                : flag("--until " + typed, () -> TypedNumbers.nonNegative(typed));
        if (end < saved.start()) {
            throw misuse(
                    "--until " + typed + ": the experiment starts later, at " + Decimals.format(saved.start()) + ".");
        }
        return end;
    }

    /** The ids of what is to be reported. */
    private List<String> columns(RunReport report) {
        Curves curves = report.curves();
        List<Tally> all = IntStream.range(0, curves.columns())
                .mapToObj(column -> new Tally(column, curves.id(column), curves.name(column)))
                .toList();
        return nodes.isEmpty()
                ? curves.ids()
                : nodes.stream()
                        .map(node ->
                                flag("--node", () -> NodeNames.find(node, all).node()))
                        .distinct()
                        .toList();
    }

    private void report(List<RunReport> reports, long freshSeed, Writer out) throws IOException {
        if (seed == null
                && !json
                && !comments
                && reports.stream()
                        .anyMatch(one -> one.method() != Method.ODE
                                && one.request().plan().seed() == freshSeed)) {
            terminal().note("--seed " + freshSeed + " repeats this result.");
        }
        reports.stream().flatMap(one -> one.notes().stream()).distinct().forEach(terminal()::note);
        terminal()
                .warnOfTruncation(reports.stream()
                        .flatMap(one -> one.truncation().stream())
                        .distinct()
                        .toList());
        for (RunReport one : reports) {
            String of = reports.size() == 1 ? "" : one.request().experiment().name() + ": ";
            one.shortfall().ifPresent(why -> terminal().warn(of + why));
        }
        terminal().clearProgress();
        List<String> columns = columns(reports.get(0));
        if (json) {
            RunJson.write(reports, columns, out);
        } else {
            ReportTable.write(reports, columns, comments, out);
        }
        if (plot != null) {
            List<Series> series =
                    new Pens().series(reports.get(0).curves(), nodes.isEmpty() ? Pens.liveliest(reports) : columns);
            AtomicFile.write(
                    plot,
                    PlotFigure.bytes(
                            new Plot(reports, series, List.of(), false, panels, null), Sources.extension(plot)));
        }
    }
}
