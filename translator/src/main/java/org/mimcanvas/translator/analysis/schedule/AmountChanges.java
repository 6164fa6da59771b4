package org.mimcanvas.translator.analysis.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.Change.Action;
import org.mimcanvas.model.diagram.whatif.BulletParts;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.diagram.whatif.KnockOuts;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Kinetics;

/** What is added, set, held or locked as a period starts, whatever stands for a species. */
final class AmountChanges<S> {
    private final Diagram map;
    private final Kinetics values;
    private final Function<String, @Nullable S> nodes;
    private final Map<S, Expression> seeds;
    private final List<BiConsumer<ToDoubleFunction<S>, ObjDoubleConsumer<S>>> steps = new ArrayList<>();

    /** @param nodes the species that is exactly a node, if there is one */
    AmountChanges(
            Diagram map,
            Period period,
            Kinetics values,
            Function<String, @Nullable S> nodes,
            Map<S, Expression> seeds) {
        this.map = map;
        this.values = values;
        this.nodes = nodes;
        this.seeds = seeds;
        KnockOuts knockOuts = new KnockOuts(map, period.changes());
        for (Change change : period.entering()) {
            if (change.action() == Action.LOCK && knockOuts.locked().contains(change.target())) {
                form((Reaction) map.get(change.target()));
            } else if (ChangeTargets.altersAnAmount(map, change) && !isGone(change.target(), knockOuts)) {
                alter(change);
            }
        }
    }

    private boolean isGone(String target, KnockOuts knockOuts) {
        return knockOuts.isGone(target)
                || map.details().seeds().stream()
                        .filter(seed -> seed.id().equals(target))
                        .anyMatch(seed -> seed.complex().molecules().stream()
                                .allMatch(molecule -> knockOuts.isGone(molecule.species())));
    }

    private void alter(Change change) {
        S species = map.contains(change.target()) ? nodes.apply(change.target()) : seed(change.target());
        double value = values.value(Expression.parse(change.value()));
        if (species == null || !(value >= 0 && Double.isFinite(value))) {
            throw new InputException("\"" + ChangeTargets.describe(map, change) + "\" cannot be done. "
                    + (species == null
                            ? "That species is not in the network."
                            : "Its value must be a number, 0 or more."));
        }
        boolean adds = change.action() == Action.ADD;
        steps.add((get, set) -> set.accept(species, value + (adds ? get.applyAsDouble(species) : 0)));
    }

    private @Nullable S seed(String id) {
        return seeds.entrySet().stream()
                .filter(entry -> entry.getValue().variables().contains(Quantity.AMOUNT.symbol(id)))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(null);
    }

    /** As far as the free amounts of its parts allow. A modification that every molecule got has none left to use. */
    private void form(Reaction bullet) {
        S made = nodes.apply(bullet.id());
        List<String> parts = new BulletParts(map).of(bullet);
        S first = nodes.apply(parts.get(0));
        S last = nodes.apply(parts.get(parts.size() - 1));
        if (made == null || first == null || last == null || made.equals(first)) {
            return;
        }
        steps.add((get, set) -> {
            double most = Math.min(get.applyAsDouble(first), get.applyAsDouble(last));
            if (parts.size() == 2 && first.equals(last)) {
                // An odd molecule stays single, and a stochastic run must not round it into being.
                most = most == Math.rint(most) ? Math.floor(most / 2) : most / 2;
            }
            for (S part : List.of(first, last).subList(0, parts.size())) {
                set.accept(part, get.applyAsDouble(part) - most);
            }
            set.accept(made, get.applyAsDouble(made) + most);
        });
    }

    /** The amounts are in the model's units. */
    void make(ToDoubleFunction<S> get, ObjDoubleConsumer<S> set) {
        steps.forEach(step -> step.accept(get, set));
    }
}
