package org.mimcanvas.translator.analysis.prediction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.KnockOuts;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.interpretation.Core;

/** What changes mean in a prediction, where each amount and each rate is a multiple of the normal one. */
final class Scenario {
    private record Quantity(String id, String field) {}

    private final Diagram diagram;
    private final Core core;
    private final KnockOuts knockOuts;
    private final double[] fixed;
    private final double[] making;
    private final double[] added;
    private final Map<Quantity, Double> scales = new HashMap<>();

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
            fixed[node] = knockOuts.isGone(core.node(node).id()) ? 0 : fixed[node];
        }
    }

    private void take(Change change) {
        if (change.isTimed()) {
            throw refusal(change, "A prediction compares two steady states, so it has no clock. Leave out \"at\".");
        }
        if (!diagram.contains(change.target())) {
            throw refusal(
                    change,
                    "A prediction makes up its own numbers, and knows only what is drawn. Name a species"
                            + " or a line.");
        }
        if (!change.action().takesValue()) {
            return;
        }
        double value = value(change);
        Integer node =
                diagram.get(change.target()) instanceof Species ? core.indexOf().get(change.target()) : null;
        if (node == null) {
            scale(change, value);
        } else if (change.action() == Change.Action.HOLD) {
            fixed[node] = value;
        } else if (change.action() == Change.Action.ADD) {
            added[node] += value;
        } else {
            making[node] = value;
            added[node] = 0;
        }
    }

    private void scale(Change change, double value) {
        String field = change.field().isEmpty() ? "rate" : change.field();
        if (!List.of("rate", "reverseRate", "basalRate").contains(field)) {
            throw refusal(
                    change,
                    "A prediction has no use for the " + field + " of " + Names.of(diagram, change.target())
                            + ". It can change a species' level or a line's rate.");
        }
        scales.put(new Quantity(change.target(), field), value);
    }

    private static double value(Change change) {
        Expression value = Expression.parse(change.value());
        if (!value.variables().isEmpty()) {
            throw refusal(change, "A prediction ignores the map's parameters. Give a number; 1 is normal.");
        }
        return value.evaluate(unused -> Double.NaN);
    }

    private static InputException refusal(Change change, String reason) {
        return new InputException("\"" + change + "\" cannot be predicted. " + reason);
    }

    /** The level at which each node is kept, or NaN. */
    double[] fixed() {
        return fixed;
    }

    boolean isOff(String line) {
        return knockOuts.isGone(line) || knockOuts.cleavesLocked(line);
    }

    boolean isLocked(String bullet) {
        return knockOuts.locked().contains(bullet);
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
        return scales.isEmpty() ? 1 : scales.getOrDefault(new Quantity(line, field), 1.0);
    }

    /** Whether the map says that the line also goes without its stimulations and catalyses. */
    boolean hasBasalRate(String id) {
        return (diagram.find(id) instanceof Reaction line
                        && !line.rates().basalRate().is(0))
                || (diagram.find(id) instanceof Contingency contingency
                        && !contingency.basalRate().is(0));
    }
}
