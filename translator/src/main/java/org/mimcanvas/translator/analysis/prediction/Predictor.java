package org.mimcanvas.translator.analysis.prediction;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.translator.NodeNames;
import org.mimcanvas.translator.interpretation.Core;

/**
 * Predicts what changes do to a map, from its drawing alone. It keeps the steady state of each sample under the given
 * changes, so a further prediction costs half of the first. Threads may share it.
 */
public final class Predictor {
    public static final int DEFAULT_SAMPLES = 64;
    public static final int MOST_SAMPLES = 10_000;

    /** The fold of what appears where there was none. */
    public static final double LARGEST_FOLD = 1e6;

    /** So many sets of rates, always the same, are tried for a map that grows without end under some. */
    private static final int PROBES = 8;

    private final Diagram diagram;
    private final Core core;
    private final PlainArrows arrows;
    private final Thresholds thresholds = new Thresholds();
    private final List<Change> given;
    private final long seed;
    private final LevelEquations before;

    /** Where each sample starts: near its own steady state, and on the same side of any switch as the others. */
    private final Resting typical;

    private final List<Resting> baselines;

    /** By id, the node of each element that is reported. */
    private final Map<String, Integer> reported = new LinkedHashMap<>();

    /**
     * @param given changes that hold on both sides of each comparison; those in force in the map play no part
     * @throws org.mimcanvas.model.base.InputException if the map has errors, or a change has no meaning here
     */
    public Predictor(Diagram drawn, List<Change> given, int samples, long seed, Progress progress) {
        Validation.requireTranslatable(drawn.withChanges(List.of()));
        diagram = Copies.merged(drawn).withChanges(List.of());
        this.given = new ChangeTargets(drawn).resolve(given);
        this.seed = seed;
        // With a basal rate, a contingency would be lowered to two.
        core = Core.of(diagram.withAll(diagram.contingencies().stream()
                .map(line -> line.withBasalRate(0))
                .toList()));
        arrows = new PlainArrows(core);
        for (Element element : diagram.elements()) {
            Integer node = core.indexOf().get(element.id());
            if (node != null && !(element instanceof Species box && box.kind() == SpeciesKind.FEATURE)) {
                reported.put(element.id(), node);
            }
        }
        Runnable watch = () -> progress.report(Progress.UNKNOWN, "Finding the resting state");
        calibrate(watch);
        before = equations(List.of());
        Resting rest = settle(before, AssumedRates.TYPICAL, nothing(), watch);
        typical = rest.restless().isEmpty() ? rest : nothing();
        baselines = inParallel(
                samples, (sample, each) -> settle(before, AssumedRates.factors(seed, sample), typical, each), progress);
    }

    private void calibrate(Runnable watch) {
        LevelEquations normal = Balances.of(core, arrows, thresholds, new Scenario(diagram, core, List.of()));
        Resting rest = settle(normal, AssumedRates.TYPICAL, nothing(), watch);
        if (!thresholds.limitsGrowth()
                && (rest.hasRunAway()
                        || IntStream.range(0, PROBES)
                                .anyMatch(probe -> settle(normal, AssumedRates.factors(0, probe), rest, watch)
                                        .hasRunAway()))) {
            thresholds.limitGrowth();
            calibrate(watch);
        } else {
            thresholds.measure(normal.sample(AssumedRates.TYPICAL).allValuesAt(rest.levels()));
        }
    }

    /** Whether nobody has given the map a rate. */
    public static boolean hasNoRates(Diagram map) {
        return map.kinetics().parameters().isEmpty()
                && map.details().cases().isEmpty()
                && map.reactions().stream()
                        .allMatch(line -> line.rates().rate().is(1)
                                && line.rates().reverseRate().is(1))
                && map.contingencies().stream().allMatch(line -> line.rate() == null);
    }

    /** Whether a change that names its target by id means anything in a prediction. */
    public static boolean takes(Diagram map, Change change) {
        return Scenario.whyNot(map, change) == null;
    }

    /** The changes name elements by id. */
    public Prediction predict(List<Change> changes, Progress progress) {
        LevelEquations after = equations(changes);
        List<Resting> results = inParallel(
                baselines.size(),
                (sample, watch) -> settle(after, AssumedRates.factors(seed, sample), baselines.get(sample), watch),
                progress);
        int[] unsettled = new int[core.nodes().size()];
        BitSet reached = ChangeReach.of(core, before, after);
        for (int sample = 0; sample < results.size(); sample++) {
            BitSet restless = (BitSet) results.get(sample).restless().clone();
            restless.or(baselines.get(sample).restless());
            restless.and(reached);
            restless.stream().forEach(node -> unsettled[node]++);
        }
        Map<String, NodeEffect> effects = new LinkedHashMap<>();
        reported.forEach((id, node) -> {
            double[] ratios = new double[results.size()];
            for (int i = 0; i < ratios.length; i++) {
                ratios[i] = reached.get(node)
                        ? ratio(results.get(i).levels()[node], baselines.get(i).levels()[node])
                        : 1;
            }
            boolean pinned = after.fixedLevel(node) == 0;
            effects.put(id, NodeEffect.of(id, Names.ofNode(diagram, id), ratios, pinned ? 0 : unsettled[node]));
        });
        return new Prediction(this, changes, effects);
    }

    static double ratio(double after, double before) {
        if (!(after > Resting.NOTHING)) {
            return before > Resting.NOTHING ? 0 : 1;
        }
        return Math.min(LARGEST_FOLD, after / Math.max(Resting.NOTHING, before));
    }

    LevelEquations equations(List<Change> changes) {
        List<Change> all = Stream.concat(given.stream(), changes.stream()).toList();
        return Balances.of(core, arrows, thresholds, new Scenario(diagram, core, all));
    }

    Resting baseline(ToDoubleFunction<String> factors) {
        return settle(before, factors, typical, () -> {});
    }

    private Resting nothing() {
        return new Resting(new double[core.nodes().size()], new BitSet());
    }

    /** What is absent starts with a little, since a bullet that catalyses itself could not start from none. */
    Resting settle(LevelEquations equations, ToDoubleFunction<String> factors, Resting from, Runnable watch) {
        double[] start = from.levels().clone();
        for (CoreNode node : core.nodes()) {
            int index = node.index();
            double room = SiteShares.bases(node).stream()
                    .mapToDouble(end -> start[end.node()])
                    .min()
                    .orElse(Double.NaN);
            if (!Double.isNaN(equations.fixedLevel(index))) {
                start[index] = equations.fixedLevel(index);
            } else if (!(start[index] > Resting.NOTHING)) {
                start[index] = Double.isNaN(room) ? 1 : room / 10;
            } else if (start[index] > room) {
                start[index] = room;
            }
        }
        return Resting.from(equations.sample(factors), start, watch);
    }

    /** On all cores. Progress is reported, and so a stop is noticed, by the calling thread alone. */
    private static <T> List<T> inParallel(int count, BiFunction<Integer, Runnable, T> work, Progress progress) {
        Thread caller = Thread.currentThread();
        AtomicInteger done = new AtomicInteger();
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(sample -> {
                    int finished = done.getAndIncrement();
                    Runnable watch = caller.equals(Thread.currentThread())
                            ? () -> progress.report(
                                    (double) finished / count, finished + " of " + count + " sets of rates")
                            : () -> {};
                    watch.run();
                    return work.apply(sample, watch);
                })
                .toList();
    }

    public Diagram diagram() {
        return diagram;
    }

    public List<Change> given() {
        return given;
    }

    public int samples() {
        return baselines.size();
    }

    public long seed() {
        return seed;
    }

    /** The ids of the species and bullets that a prediction reports, in the order of the file. */
    public List<String> nodes() {
        return List.copyOf(reported.keySet());
    }

    /** The id of the one of those that the user has typed. */
    public String node(String typed) {
        List<Tally> all = nodes().stream()
                .map(id -> new Tally(0, id, Names.ofNode(diagram, id)))
                .toList();
        return NodeNames.find(typed, all).node();
    }

    /** How many plain arrows and bars were read as raising or lowering their target. */
    public int plainLines() {
        return arrows.count();
    }

    Thresholds thresholds() {
        return thresholds;
    }

    Core core() {
        return core;
    }

    LevelEquations before() {
        return before;
    }
}
