package org.mimcanvas.model.simulation.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Compiled;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.StochasticRates;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.TallyAmount;

/** What a run reports: the amounts of the nodes, then the observables, all in the model's units. Threads may share it. */
public final class Readings {

    private static final long MAX_CELLS = 10_000_000;

    private final List<Tally> nodes;
    private final List<String> observables;
    private final double moleculesPerUnit;
    private final List<Integer> tallies = new ArrayList<>();
    private final List<Compiled> formulas = new ArrayList<>();

    /** Whole molecules, and no observables. */
    public static Readings of(List<Tally> nodes) {
        return new Readings(nodes, Kinetics.NONE, new StochasticRates(Kinetics.NONE, nodes), List.of());
    }

    /** With the observables that have these ids. */
    public static Readings of(ReactionSystem system, List<String> observables) {
        return new Readings(system.nodes(), system.kinetics(), system.rates(), observables);
    }

    private Readings(List<Tally> nodes, Kinetics kinetics, StochasticRates values, List<String> observables) {
        this.nodes = nodes;
        this.observables = observables;
        moleculesPerUnit = kinetics.moleculesPerUnit();
        Map<Integer, Integer> places = new LinkedHashMap<>();
        for (String id : observables) {
            formulas.add(values.resolve(Expression.symbol(id))
                    .compile(input -> input instanceof TallyAmount amount
                            ? places.computeIfAbsent(amount.tally(), unseen -> places.size() + 1)
                            : 0));
        }
        tallies.addAll(places.keySet());
    }

    public List<Tally> nodes() {
        return nodes;
    }

    /** Their ids. */
    public List<String> observables() {
        return observables;
    }

    public double moleculesPerUnit() {
        return moleculesPerUnit;
    }

    /** Writes each observable, from {@code first} on. One that is undefined, such as a share of nothing, is NaN. */
    public void observe(double time, IntToDoubleFunction amountOfTally, double[] row, int first) {
        double[] inputs = new double[tallies.size() + 1];
        Arrays.setAll(inputs, i -> i == 0 ? time : amountOfTally.applyAsDouble(tallies.get(i - 1)));
        for (int i = 0; i < formulas.size(); i++) {
            double value = formulas.get(i).at(inputs);
            row[first + i] = Double.isFinite(value) ? value + 0.0 : Double.NaN;
        }
    }

    /** Refuses a table that would not fit in memory. */
    public void requireRoomFor(long rows) {
        long width = Math.max(1, nodes.size() + observables.size());
        if (rows * width > MAX_CELLS) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "%,d points for %,d nodes pass the limit of %,d amounts in a table. Ask for fewer with --points.",
                    rows - 1,
                    width,
                    MAX_CELLS));
        }
    }
}
