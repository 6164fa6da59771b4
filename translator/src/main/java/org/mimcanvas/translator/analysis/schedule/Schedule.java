package org.mimcanvas.translator.analysis.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.ChangedMap;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.simulation.ensemble.Stage;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.NetworkCache;

/**
 * Gives each period of an experiment its network, and carries the amounts from one to the next. It keeps what it has
 * expanded, so that a slider or a fit can ask again with other values. Threads may share it.
 */
public final class Schedule {
    /** The models are equal only by identity. */
    private record Border(CompiledDiagram before, CompiledDiagram after, List<Change> knockOutsAndLocks) {}

    private final NetworkCache networks;
    private final int maxSpecies;
    private final boolean withRemedy;
    private final Map<Border, Handover> handovers = new ConcurrentHashMap<>();

    public Schedule(NetworkCache networks, int maxSpecies) {
        this(networks, maxSpecies, true);
    }

    /** {@code withRemedy} is whether a map that is too large at the start is searched for a complex size that fits. */
    public Schedule(NetworkCache networks, int maxSpecies, boolean withRemedy) {
        this.withRemedy = withRemedy;
        this.networks = networks;
        this.maxSpecies = maxSpecies;
    }

    /** The map as it stands in a period. */
    public CompiledDiagram compile(Diagram map, Period period) {
        return CompiledDiagram.of(ChangedMap.of(map, period.changes()), maxSpecies);
    }

    /** The map must be free of errors. */
    public List<Stage> stages(Diagram map, List<Period> periods, Progress progress) {
        List<Stage> stages = new ArrayList<>();
        CompiledDiagram lastShape = null;
        CompiledDiagram listing = null;
        for (Period period : periods) {
            CompiledDiagram model = compile(map, period);
            CompiledDiagram shape = networks.listing(model);
            List<Change> structural = period.knockOutsAndLocks();
            UnaryOperator<double[]> carry = UnaryOperator.identity();
            if (listing == null) {
                listing = shape;
                if (!withRemedy) {
                    listing.listWithoutRemedy(progress);
                }
            } else if (!shape.equals(lastShape) || !structural.isEmpty()) {
                Handover handover = handovers.computeIfAbsent(
                        new Border(listing, shape, structural),
                        border -> new Handover(border.before, border.after, structural, progress));
                listing = handover.listing();
                carry = handover::carry;
            }
            lastShape = shape;
            Network network = NetworkCache.withValues(listing, model, progress);
            Catalogue catalogue = listing.list(progress);
            AmountChanges<Integer> changes = new AmountChanges<>(
                    map,
                    period,
                    network.kinetics(),
                    id -> species(catalogue, id),
                    network.initialAmounts().amounts());
            stages.add(new Stage(network, period.from(), period.to(), period.shown(), entry(carry, changes)));
        }
        return stages;
    }

    private static @Nullable Integer species(Catalogue catalogue, String node) {
        int species = catalogue.speciesOfNode(node);
        return species == NetworkReaction.NONE ? null : species;
    }

    private static UnaryOperator<double[]> entry(UnaryOperator<double[]> carry, AmountChanges<Integer> changes) {
        return before -> {
            double[] amounts = carry.apply(before).clone();
            changes.make(species -> amounts[species], (species, amount) -> amounts[species] = amount);
            return amounts;
        };
    }

    /** For a run without a network: from the complexes at the end of the period before to those at the start of this one. */
    public static UnaryOperator<Map<Complex, Long>> entry(Diagram map, Period period, CompiledDiagram model) {
        Kinetics values = model.rules().kinetics();
        Catalogue catalogue = model.onDemand();
        AmountChanges<Complex> changes = new AmountChanges<>(
                map,
                period,
                values,
                id -> Optional.ofNullable(species(catalogue, id))
                        .map(catalogue::complex)
                        .orElse(null),
                model.rules().seeds());
        double molecules = values.moleculesPerUnit();
        return before -> {
            ComplexChanges edits = new ComplexChanges(model, period.knockOutsAndLocks());
            Map<Complex, Long> counts = new LinkedHashMap<>();
            before.forEach(
                    (complex, count) -> edits.apply(complex).forEach(piece -> counts.merge(piece, count, Long::sum)));
            changes.make(
                    complex -> counts.getOrDefault(complex, 0L) / molecules,
                    (complex, amount) -> counts.put(complex, Math.round(amount * molecules)));
            return counts;
        };
    }
}
