package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Saturation;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.KnockOuts;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.kinetics.Units;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Runner;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;

/**
 * Compares predictions on a random combinatorial map with the differential equations of its whole network. The
 * prediction's assumptions are drawn into the map as lines and rates, sample by sample.
 */
public final class FullOdeAgreement {
    private static final int MOST_SPECIES = 150;
    private static final String ERASER = "eraser";

    /** What each of the two says of one node under one knock-out. */
    public record Verdict(long seed, String knockOut, NodeEffect predicted, NodeEffect full) {
        public boolean agrees() {
            return predicted.direction() == full.direction();
        }

        public boolean isOpposite() {
            return List.of(predicted.direction(), full.direction()).containsAll(List.of(Trend.UP, Trend.DOWN));
        }
    }

    private final Diagram map;
    private final Predictor predictor;
    private final Runner runner = new Runner(MOST_SPECIES);

    private FullOdeAgreement(Diagram map, int samples) {
        this.map = map;
        predictor = new Predictor(map, List.of(), samples, 0, Progress.NONE);
    }

    /** For each species knocked out, every node that can exist without it. None for a map that polymerises, is large, grows without end, or has a contingency that the simulators cannot grade. */
    public static List<Verdict> of(long seed, int samples) {
        Diagram drawn = RandomDiagrams.of(seed).withInterpretation(Interpretation.COMBINATORIAL);
        Diagram map = drawn.withSettings(drawn.settings().withMaxComplexSize(8));
        try {
            if (CompiledDiagram.of(map, MOST_SPECIES).network(Progress.NONE).truncated()) {
                return List.of();
            }
            return new FullOdeAgreement(map, samples).verdicts(seed);
        } catch (LimitException | InputException refused) {
            return List.of();
        }
    }

    private List<Verdict> verdicts(long seed) {
        if (predictor.thresholds().limitsGrowth()) {
            return List.of();
        }
        List<Diagram> models = new ArrayList<>();
        for (int sample = 0; sample < predictor.samples(); sample++) {
            models.add(assumed(AssumedRates.factors(0, sample)));
        }
        List<Curves> before = models.stream().map(this::rest).toList();
        if (!before.stream().allMatch(run -> predictor.nodes().stream().allMatch(id -> hasSettled(run, id)))) {
            return List.of();
        }
        List<Verdict> verdicts = new ArrayList<>();
        for (Species box : map.species()) {
            List<Change> change = List.of(Change.knockOut(box.id()));
            List<Curves> after = models.stream()
                    .map(model -> rest(model.withChanges(change)))
                    .toList();
            KnockOuts gone = new KnockOuts(map, change);
            for (NodeEffect node :
                    predictor.predict(change, Progress.NONE).nodes().values()) {
                if (!gone.isGone(node.id())) {
                    verdicts.add(new Verdict(seed, box.id(), node, effect(node.id(), before, after)));
                }
            }
        }
        return verdicts;
    }

    private static NodeEffect effect(String id, List<Curves> before, List<Curves> after) {
        double[] ratios = new double[before.size()];
        int unsettled = 0;
        for (int i = 0; i < ratios.length; i++) {
            boolean settled = hasSettled(before.get(i), id) && hasSettled(after.get(i), id);
            ratios[i] = settled ? Predictor.ratio(level(after.get(i), 2, id), level(before.get(i), 2, id)) : 1;
            unsettled += settled ? 0 : 1;
        }
        return NodeEffect.of(id, id, ratios, unsettled);
    }

    private static boolean hasSettled(Curves run, String id) {
        return run.rows() == 3
                && Math.abs(level(run, 2, id) - level(run, 1, id)) <= 1e-3 * level(run, 2, id) + Resting.NOTHING;
    }

    private static double level(Curves run, int row, String id) {
        return run.mean(row, run.ids().indexOf(id));
    }

    private Curves rest(Diagram model) {
        RunRequest request = RunRequest.of(new Source.OfDiagram("map", model), Plan.of(600, 2, 1, 0))
                .withOde(new OdeSettings(1e-5, 1e-13, false));
        return runner.run(request, 1, Progress.NONE, soFar -> {}).curves();
    }

    /** In a large volume, so that no switch is left between 0 and 1 molecule. */
    private Diagram assumed(ToDoubleFunction<String> factors) {
        List<Element> elements = new ArrayList<>(List.of(Species.of(ERASER)));
        for (Species box : map.species()) {
            elements.add(box.withAmount(1));
            elements.add(Reaction.of("decay " + box.id(), ReactionKind.DEGRADATION, box.id(), null)
                    .withRates(Rates.DEFAULT.withRate(AssumedRates.TURNOVER)));
            elements.add(Reaction.of("supply " + box.id(), ReactionKind.PRODUCTION, null, null)
                    .withProducts(List.of(box.id()))
                    .withRates(Rates.DEFAULT.withRate(supply(box.id()))));
        }
        for (Reaction line : map.reactions()) {
            elements.add(rated(line, factors));
            boolean lasting = line.kind() == ReactionKind.MODIFICATION || line.kind() == ReactionKind.COVALENT_BINDING;
            if (lasting && map.reactions().stream().noneMatch(each -> cleaves(each, line))) {
                double rate = AssumedRates.CLEAVAGE * factors.applyAsDouble(line.id() + " back");
                elements.add(Reaction.of("loss " + line.id(), ReactionKind.CLEAVAGE, ERASER, line.id())
                        .withRates(Rates.DEFAULT.withRate(rate)));
            }
        }
        map.contingencies().forEach(line -> elements.add(graded(line, factors)));
        return Diagram.of(map.settings().withKinetics(Kinetics.NONE.withUnits(new Units("", "nM", 1e-6))), elements);
    }

    private static boolean cleaves(Reaction line, Reaction bond) {
        return line.kind() == ReactionKind.CLEAVAGE && bond.id().equals(line.to());
    }

    private double supply(String species) {
        int node = Objects.requireNonNull(predictor.core().indexOf().get(species));
        return predictor.before().fluxes().stream()
                .filter(flux ->
                        flux.node() == node && flux.gain() > 0 && flux.lines().isEmpty())
                .mapToDouble(flux -> predictor.before().tape().get(flux.rate()).number())
                .sum();
    }

    private List<ContingencyKind> kindsOn(String line) {
        return map.contingencies().stream()
                .filter(each -> each.to().equals(line))
                .map(Contingency::kind)
                .toList();
    }

    private double typical(Reaction line) {
        boolean turnover =
                line.products().isEmpty() && kindsOn(line.id()).isEmpty() && map.find(line.from()) instanceof Species;
        return Map.of(
                        ReactionKind.BINDING, AssumedRates.ASSOCIATION,
                        ReactionKind.COVALENT_BINDING, AssumedRates.MODIFICATION,
                        ReactionKind.MODIFICATION, AssumedRates.MODIFICATION,
                        ReactionKind.CLEAVAGE, AssumedRates.CLEAVAGE,
                        ReactionKind.PRODUCTION, AssumedRates.PRODUCTION)
                .getOrDefault(line.kind(), turnover ? AssumedRates.TURNOVER : AssumedRates.DEGRADATION);
    }

    private Reaction rated(Reaction line, ToDoubleFunction<String> factors) {
        double rate = typical(line) * factors.applyAsDouble(line.id());
        boolean basal = !kindsOn(line.id()).contains(ContingencyKind.CATALYSIS)
                || !line.rates().basalRate().is(0);
        return line.withAmount(line.kind().makesBond() ? 0.01 : 0)
                .withRates(Rates.DEFAULT
                        .withRate(rate)
                        .withReverseRate(AssumedRates.DISSOCIATION * factors.applyAsDouble(line.id() + " back"))
                        .withBasalRate(basal ? AssumedRates.BASAL * rate : 0));
    }

    /** A map cannot give a contingency's stimulations a floor of 1 %, so here they have none. */
    private Contingency graded(Contingency line, ToDoubleFunction<String> factors) {
        Contingency plain = line.withBasalRate(0).withRate(null);
        if (map.get(line.to()) instanceof Reaction target && line.kind().activates()) {
            double rate = typical(target) * factors.applyAsDouble(target.id() + " by " + line.id());
            plain = plain.withRate(Expression.of(rate));
        } else if (line.kind() == ContingencyKind.CATALYSIS) {
            plain = plain.withKind(ContingencyKind.STIMULATION);
        }
        Expression half = Expression.of(predictor.thresholds().of(line.id()));
        return plain.kind() == ContingencyKind.CATALYSIS
                ? plain
                : plain.withSaturation(new Saturation(half, Expression.of(2), null));
    }
}
