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
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Experiment;
import org.mimcanvas.translator.analysis.experiment.Exploration;
import org.mimcanvas.translator.analysis.experiment.Findings;
import org.mimcanvas.translator.formats.Loaded;
import org.mimcanvas.translator.formats.Sources;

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
        return guarded(() -> {
            Findings findings = Experiment.of(source, Plan.of(until, points, runs, seed))
                    .run(Runtime.getRuntime().availableProcessors(), INTERRUPTIBLE, partial -> {});
            INTERRUPTIBLE.report(1, "");
            findings.shortfall().ifPresent(limit -> {
                throw new LimitException(limit);
            });
            return new Amounts(findings.curves());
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
