package org.mimcanvas.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.consistency.Verdict;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Exploration;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.RunReport;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Runner;
import org.mimcanvas.translator.analysis.fitting.Fit;
import org.mimcanvas.translator.analysis.fitting.FitResult;
import org.mimcanvas.translator.analysis.fitting.MeasuredData;
import org.mimcanvas.translator.analysis.prediction.Predictor;
import org.mimcanvas.translator.formats.Loaded;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.formats.table.DataTable;

/**
 * A diagram or a term. It is immutable and may be shared between threads. Every method throws {@link MimException} for
 * input with errors or past a limit, and a {@link CancellationException} if its thread is interrupted.
 */
public final class MimModel {
    private static final Progress INTERRUPTIBLE = (fraction, status) -> {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted.");
        }
    };

    private final Source source;

    private MimModel(Source source) {
        this.source = source;
    }

    /** Reads a .mim, .mimc, BNGL, MIMML or GPML file. */
    public static MimModel read(Path file) {
        return whole(() -> Sources.read(file));
    }

    /** Takes the text of such a file, and recognises its kind. */
    public static MimModel parse(String text) {
        return whole(() -> Sources.read(text.getBytes(UTF_8), "text"));
    }

    /**
     * The same diagram, read in another way. A term is returned as it is.
     *
     * @param name "explicit", "combinatorial" or "heuristic"
     */
    public MimModel withInterpretation(String name) {
        Interpretation chosen = Interpretation.valueOf(name.toUpperCase(Locale.ROOT));
        return source instanceof Source.OfDiagram drawn
                ? new MimModel(
                        new Source.OfDiagram(drawn.name(), drawn.diagram().withInterpretation(chosen)))
                : this;
    }

    /** The same diagram with more changes in force, each worded as for {@code --with}. Only runs follow one that has a time. */
    public MimModel with(String... changes) {
        Diagram map = map();
        return guarded(() -> new MimModel(new Source.OfDiagram(
                source.name(),
                map.withChanges(Stream.concat(
                                map.settings().changes().stream(), ChangeTargets.parse(map, List.of(changes)).stream())
                        .toList()))));
    }

    /** What these changes do on top of those in force, whatever the rates; as {@code predict} with its defaults. */
    public PredictedEffects predict(String... changes) {
        Diagram map = map();
        return guarded(() -> new PredictedEffects(
                new Predictor(map, map.settings().changes(), Predictor.DEFAULT_SAMPLES, 0, INTERRUPTIBLE)
                        .predict(ChangeTargets.parse(map, List.of(changes)), INTERRUPTIBLE)));
    }

    private Diagram map() {
        if (source instanceof Source.OfDiagram drawn) {
            return drawn.diagram();
        }
        throw new IllegalArgumentException("Changes are made to a diagram, and this is a term.");
    }

    /** The term, in ASCII with definitions. */
    public String term() {
        return guarded(() -> TermPrinter.print(translated()));
    }

    /** Empty if it is undecided, which only a term with infinitely many names can be. */
    public Optional<Boolean> isStronglyConsistent() {
        Verdict strong =
                guarded(() -> Consistency.syntactic(translated(), INTERRUPTIBLE).strong());
        return strong.isUndecided() ? Optional.empty() : Optional.of(strong.holds());
    }

    public boolean isCongruentTo(MimModel other) {
        return guarded(() -> Congruence.holds(translated(), other.translated()));
    }

    /** The names of the species of the network that runs, as in the term. */
    public List<String> species() {
        Network network = guarded(() -> CompiledModel.of(source).network(INTERRUPTIBLE));
        return IntStream.range(0, network.speciesCount())
                .mapToObj(network::name)
                .toList();
    }

    /**
     * The number of steps of a shortest run to a state such as {@code mRNA >= 2}, or empty if there is none. A search
     * that ends at the limit of states throws.
     */
    public OptionalInt stepsToReach(String query) {
        return guarded(() -> {
            Exploration search = Exploration.of(CompiledModel.of(source), query, Limits.STATES, INTERRUPTIBLE);
            if (search.space().found().isPresent()) {
                return OptionalInt.of(search.run().size());
            }
            if (!search.space().complete()) {
                throw new LimitException(search.verdict());
            }
            return OptionalInt.empty();
        });
    }

    /** Exact stochastic runs, on all cores, at {@code points} + 1 even times. The result depends only on the arguments. */
    public Amounts simulate(double until, int points, int runs, long seed) {
        if (!(until > 0 && Double.isFinite(until)) || points < 1 || runs < 1) {
            throw new IllegalArgumentException("The time, the points and the runs must be above 0.");
        }
        return run(RunRequest.of(source, Plan.of(until, points, runs, seed)));
    }

    /** Solves the differential equations, at {@code points} + 1 even times. */
    public Amounts integrate(double until, int points) {
        if (!(until > 0 && Double.isFinite(until)) || points < 1) {
            throw new IllegalArgumentException("The time and the points must be above 0.");
        }
        return run(RunRequest.of(source, Plan.of(until, points, 1, 0)).withOde(OdeSettings.DEFAULT));
    }

    /** The state that the differential equations settle in, at the one time from which it holds. It throws if there is none. */
    public Amounts steadyState() {
        return run(RunRequest.of(source, Plan.of(0, 1, 1, 0)).withOde(OdeSettings.DEFAULT.withSteady(true)));
    }

    /** The same model with another number for a parameter, a rate or an amount, named as for {@code scan --vary}. */
    public MimModel withValue(String name, double value) {
        return guarded(() -> {
            ModelValue found = ModelValue.find(name, ModelValue.of(source));
            if (!Double.isFinite(value) || (value < 0 && !found.field().isEmpty())) {
                throw new IllegalArgumentException("The " + found.label() + " cannot be " + value + ".");
            }
            return new MimModel(found.set(source, value));
        });
    }

    /** Fits these values, named as for {@code scan --vary}, to a CSV, TSV or xlsx table of measurements. */
    public FittedModel fit(Path table, List<String> names) {
        if (names.isEmpty() || !(source instanceof Source.OfDiagram drawn)) {
            throw new IllegalArgumentException("A fit needs a diagram, and at least one value to vary.");
        }
        return guarded(() -> {
            List<ModelValue> all = ModelValue.of(source);
            MeasuredData data = MeasuredData.of(DataTable.read(table), drawn.diagram());
            FitResult result = Fit.run(
                    new Runner(Limits.SPECIES),
                    RunRequest.of(source, Plan.of(data.lastTime(), 1, 1, 0)).withOde(Fit.SOLVER),
                    data,
                    names.stream().map(name -> ModelValue.find(name, all)).toList(),
                    Fit.DEFAULT_STARTS,
                    INTERRUPTIBLE);
            INTERRUPTIBLE.report(1, "");
            return new FittedModel(new MimModel(result.applyTo(source)), names, result, data.notes());
        });
    }

    private static Amounts run(RunRequest request) {
        return guarded(() -> {
            RunReport report = request.run(INTERRUPTIBLE);
            INTERRUPTIBLE.report(1, "");
            report.shortfall().ifPresent(limit -> {
                throw new LimitException(limit);
            });
            return new Amounts(report.curves());
        });
    }

    private Term translated() {
        return CompiledModel.of(source).term(INTERRUPTIBLE);
    }

    private static MimModel whole(Supplier<Loaded> reader) {
        return guarded(() -> new MimModel(reader.get().whole()));
    }

    private static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | LimitException e) {
            throw new MimException(Failures.message(e), e, e instanceof LimitException);
        }
    }
}
