package org.mimcanvas.translator.analysis.prediction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.diagram.whatif.KnockOuts;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.translator.interpretation.Core;

/** What changes mean in a prediction, where each amount and each rate is a multiple of the normal one. */
final class Scenario {
    private record ScaledRate(String id, String field) {}

    private final Diagram diagram;
    private final Core core;
    private final KnockOuts knockOuts;
    private final double[] fixed;
    private final double[] making;
    private final double[] added;

    /** The bullets that the model starts with and that nothing makes, which would otherwise decay away. */
    private final Set<String> lasting = new HashSet<>();

    private final Map<ScaledRate, Double> scales = new HashMap<>();

    /** The changes name elements by id. */
    Scenario(Diagram diagram, Core core, List<Change> changes) {
        this.diagram = diagram;
        this.core = core;
        knockOuts = new KnockOuts(diagram, changes);
        int size = core.nodes().size();
        fixed = new double[size];
        making = new double[size];
        added = new double[size];
        Arrays.fill(fixed, Double.NaN);
        Arrays.fill(making, 1);
        changes.forEach(this::take);
        for (int node = 0; node < size; node++) {
            CoreNode each = core.node(node);
            fixed[node] = knockOuts.isGone(each.id()) || each.kind() == CoreNode.Kind.SITE ? 0 : fixed[node];
        }
        diagram.details().seeds().stream().flatMap(seed -> seed.complex().ids()).forEach(lasting::add);
        lasting.removeIf(id ->
                !core.hasCases(id) || diagram.details().casesOf(id).stream().anyMatch(each -> !each.isNever()));
    }

    private void take(Change change) {
        if (change.isTimed()) {
            throw refusal(change, "A prediction compares two steady states, so it has no clock. Leave out \"at\".");
        }
        String fault = whyNot(diagram, change);
        if (fault != null) {
            throw refusal(change, fault);
        }
        if (!change.action().takesValue()) {
            return;
        }
        double value = Expression.parse(change.value()).evaluate(unused -> Double.NaN);
        Integer node =
                diagram.get(change.target()) instanceof Species ? core.indexOf().get(change.target()) : null;
        if (node == null) {
            String field =
                    ChangeTargets.quantity(change, diagram.get(change.target())).field();
            scales.put(new ScaledRate(change.target(), field), value);
        } else if (change.action() == Change.Action.HOLD) {
            fixed[node] = value;
        } else if (change.action() == Change.Action.ADD) {
            added[node] += value;
        } else {
            making[node] = value;
            added[node] = 0;
        }
    }

    /** Null if the change has a meaning here. */
    static @Nullable String whyNot(Diagram diagram, Change change) {
        Element element = diagram.find(change.target());
        if (element == null) {
            return "A prediction makes up its own numbers, and knows only what is drawn. Name a species or a line.";
        }
        if (!change.action().takesValue()) {
            return null;
        }
        if (!change.value().matches("[0-9.eE+*/() -]+")) {
            return "A prediction ignores the map's parameters. Give a number; 1 is normal.";
        }
        return element instanceof Species
                        || ChangeTargets.quantity(change, element).isRate()
                ? null
                : "A prediction can change only the level of a species and the rates of a line.";
    }

    private InputException refusal(Change change, String reason) {
        return new InputException("\"" + ChangeTargets.describe(diagram, change) + "\" cannot be predicted. " + reason);
    }

    /** The level at which each node is kept, or NaN. */
    double[] fixed() {
        return fixed;
    }

    boolean isOff(String line) {
        if (diagram.find(line) instanceof Reaction trunk && trunk.kind() == ReactionKind.CONVERSION) {
            // It may run backward into a reactant that is gone. Its side lines are part of it.
            return Stream.concat(Stream.of(trunk), Conversions.sideLines(diagram, trunk).stream())
                    .anyMatch(part -> knockOuts.struck().contains(part.id()));
        }
        return knockOuts.isGone(line) || knockOuts.cleavesLocked(line);
    }

    boolean isLocked(String bullet) {
        return knockOuts.locked().contains(bullet) || (lasting.contains(bullet) && !knockOuts.isGone(bullet));
    }

    /** How many times as fast as normal a species is made. */
    double making(int node) {
        return making[node];
    }

    /** The level that a steady supply adds to a species. */
    double added(int node) {
        return added[node];
    }

    double scale(String line, String field) {
        return scales.isEmpty() ? 1 : scales.getOrDefault(new ScaledRate(line, field), 1.0);
    }

    /** Whether the map says that the line also goes without its stimulations and catalyses. */
    boolean hasBasalRate(String id) {
        return (diagram.find(id) instanceof Reaction line
                        && !line.rates().basalRate().is(0))
                || (diagram.find(id) instanceof Contingency contingency
                        && !contingency.basalRate().is(0));
    }
}
