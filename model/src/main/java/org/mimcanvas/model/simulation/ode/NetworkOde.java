package org.mimcanvas.model.simulation.ode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Compiled;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.expression.Expression.Variable;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.Weights;

/** A network's differential equations with its values put in. */
final class NetworkOde implements OdeSystem {

    /**
     * A coefficient that varies.
     *
     * @param slopes by each of its inputs
     */
    private record Formula(int number, Expression expression, Compiled value, Compiled[] slopes, int[] places) {}

    /** An amount that is within so many tolerances of a value may have that value. */
    private static final double DOUBT = 100;

    private final RateEquations equations;
    private final Network network;
    private final Tolerances tolerances;
    private final double[] k;
    private final Formula[] formulas;
    private final TimeJumps jumps = new TimeJumps();

    /** What the formulas read: the tallies, then the time, then single species. */
    private final double[] values;

    private final int timePlace;
    private final int[] speciesRead;

    /** The last coefficient that was not finite where its reactants were there, or 0. */
    private int undefined;

    NetworkOde(RateEquations equations, Network network, List<Expression> resolved, Tolerances tolerances) {
        this.equations = equations;
        this.network = network;
        this.tolerances = tolerances;
        k = new double[resolved.size() + 1];
        timePlace = equations.tallies.size();
        Map<Integer, Integer> placesOfSpecies = new LinkedHashMap<>();
        List<Formula> varying = new ArrayList<>();
        for (int number = 1; number < k.length; number++) {
            Expression expression = resolved.get(number - 1);
            if (equations.varies(number)) {
                varying.add(formula(number, expression, placesOfSpecies));
                jumps.add(expression);
            } else {
                k[number] = expression.evaluate(none -> Double.NaN);
                if (!(k[number] >= 0 && Double.isFinite(k[number]))) {
                    throw badRate(number, k[number], 0);
                }
            }
        }
        formulas = varying.toArray(Formula[]::new);
        speciesRead =
                placesOfSpecies.keySet().stream().mapToInt(Integer::intValue).toArray();
        values = new double[timePlace + 1 + speciesRead.length];
    }

    private Formula formula(int number, Expression expression, Map<Integer, Integer> placesOfSpecies) {
        List<Variable> inputs = equations.inputs.get(number - 1);
        int[] places = inputs.stream()
                .mapToInt(input -> equations.rowOf(input, number))
                .map(row -> row >= size()
                        ? row - size()
                        : placesOfSpecies.computeIfAbsent(row, unseen -> timePlace + 1 + placesOfSpecies.size()))
                .toArray();
        ToIntFunction<Variable> placeOf = input -> placeOf(input, number, places);
        Compiled[] slopes = inputs.stream()
                .map(input -> expression.derivative(input).compile(placeOf))
                .toArray(Compiled[]::new);
        return new Formula(number, expression, expression.compile(placeOf), slopes, places);
    }

    private int placeOf(Variable input, int number, int[] places) {
        return input.equals(Symbol.TIME)
                ? timePlace
                : places[equations.inputs.get(number - 1).indexOf(input)];
    }

    TimeJumps jumps() {
        return jumps;
    }

    @Override
    public int size() {
        return equations.species;
    }

    @Override
    public SparsePattern pattern() {
        return equations.pattern;
    }

    @Override
    public void derivatives(double time, double[] y, double[] slopes) {
        updateCoefficients(time, y);
        Arrays.fill(slopes, 0);
        equations.exchanges.addSlopes(k, y, slopes);
        equations.others.addSlopes(k, y, slopes);
    }

    /** The solver may step a little below 0, where roots and logarithms are undefined, so formulas see 0 there. */
    private void updateCoefficients(double time, double[] y) {
        equations.sums.add(y, values);
        for (int i = 0; i < timePlace; i++) {
            values[i] = Math.max(0, values[i]);
        }
        values[timePlace] = time;
        for (int i = 0; i < speciesRead.length; i++) {
            values[timePlace + 1 + i] = Math.max(0, y[speciesRead[i]]);
        }
        undefined = 0;
        for (Formula formula : formulas) {
            double value = formula.value.at(values);
            if (!Double.isFinite(value)) {
                // As in a stochastic run, a rate such as 1 / S is no fault while there is no S to react.
                boolean needed = equations.varying.hasReactants(formula.number, y, 0);
                undefined = needed ? formula.number : undefined;
                value = needed ? value : 0;
            }
            k[formula.number] = value;
        }
    }

    @Override
    public void jacobian(double time, double[] y, double[] entries) {
        updateCoefficients(time, y);
        int[] slots = equations.slots;
        int slot = equations.exchanges.addJacobian(k, y, entries, slots, 0);
        slot = equations.others.addByReactants(k, y, entries, slots, slot);
        slot = equations.varying.addByCoefficients(y, entries, slots, slot);
        for (int tally : equations.tallies) {
            Weights weights = network.speciesIn(tally);
            for (int w = 0; w < weights.size(); w++) {
                entries[slots[slot++]] += weights.weightAt(w);
            }
        }
        for (Formula formula : formulas) {
            for (Compiled by : formula.slopes) {
                double slope = by.at(values);
                entries[slots[slot++]] += Double.isFinite(slope) ? slope : 0;
            }
        }
    }

    /** Refuses a rate that was negative at the last evaluation, by more than the solver's error can explain. */
    void requireNoNegativeRate(double[] y) {
        for (Formula formula : formulas) {
            if (k[formula.number] < -1e-12
                    && Interval.of(formula.expression, input -> doubt(input, formula))
                                    .high()
                            < 0
                    && equations.varying.hasReactants(formula.number, y, DOUBT * tolerances.absolute())) {
                throw badRate(formula.number, k[formula.number], values[timePlace]);
            }
        }
    }

    private Interval doubt(Variable input, Formula formula) {
        double value = values[placeOf(input, formula.number, formula.places)];
        double margin = input.equals(Symbol.TIME) ? 0 : DOUBT * tolerances.at(value);
        return new Interval(Math.max(0, value - margin), value + margin);
    }

    /** Refuses a rate that was not finite at the last evaluation. */
    void requireFiniteRates() {
        if (undefined > 0) {
            throw badRate(undefined, k[undefined], values[timePlace]);
        }
    }

    /** Of a law's terms, one whose rate is a formula is to blame. */
    private InputException badRate(int number, double value, double time) {
        List<RateTerm> terms =
                equations.coefficients.get(number - 1).example().law().rate();
        Expression blamed = terms.stream()
                .map(RateTerm::rate)
                .filter(rate -> !(network.kinetics().value(rate) >= 0))
                .findFirst()
                .orElse(terms.get(0).rate());
        return network.kinetics().badRate(blamed, value, time);
    }
}
