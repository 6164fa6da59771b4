package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.expression.Expression.Variable;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.TallyAmount;

/** A model's laws with its values put in, converted to whole molecules. Threads may share it. */
public final class StochasticRates {
    /**
     * A summand of the rate of one choice of reactant molecules: the constant times the factor.
     *
     * @param factor the same object wherever it is the same function
     * @param rate as the law has it, for messages
     */
    public record Summand(double constant, RateFactor factor, Expression rate) {}

    private record FactorKey(Condition when, int catalyst, Expression rate) {}

    private record LawKey(Law law, int reactants) {}

    /** A factor's inputs, in the arrays that it takes. */
    private static final class FactorInputs {
        final double[] values;
        final int[] slots;
        final double[] used;

        FactorInputs(List<Variable> inputs, ToDoubleFunction<Variable> counts, IntToDoubleFunction usedUp) {
            values = new double[inputs.size()];
            slots = new int[values.length];
            used = new double[values.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = counts.applyAsDouble(inputs.get(i));
                slots[i] = i;
                used[i] = inputs.get(i) instanceof TallyAmount amount ? usedUp.applyAsDouble(amount.tally()) : 0;
            }
        }
    }

    private final Kinetics kinetics;
    private final Map<String, Integer> talliesByNode = new HashMap<>();
    private final Map<FactorKey, RateFactor> factors = new ConcurrentHashMap<>();
    private final Map<LawKey, List<Summand>> summands = new ConcurrentHashMap<>();

    public StochasticRates(Kinetics kinetics, List<Tally> tallies) {
        this.kinetics = kinetics;
        tallies.forEach(tally -> talliesByNode.putIfAbsent(tally.node(), tally.index()));
    }

    /** With the values put in, and each node's id replaced by its tally. The only symbol left is the time. */
    public Expression resolve(Expression expression) {
        return kinetics.resolve(expression).substitute(variable -> {
            if (!(variable instanceof Symbol symbol) || symbol.equals(Symbol.TIME)) {
                return variable;
            }
            Integer tally = talliesByNode.get(symbol.name());
            if (tally == null) {
                throw new InputException(symbol + " is no parameter, observable or node of this model.");
            }
            return new TallyAmount(tally);
        });
    }

    /** Those whose constant is 0 are left out. */
    public List<Summand> of(Law law, int reactants) {
        return summands.computeIfAbsent(new LawKey(law, reactants), key -> compile(law, reactants));
    }

    /**
     * The rate of one choice of reactant molecules, which are there.
     *
     * @param counts in molecules, of a {@link TallyAmount} or a {@link ReactantAmount}
     * @param usedUp how much of a tally the reactants take out of the rest
     */
    public double rate(
            Law law, int reactants, ToDoubleFunction<Variable> counts, IntToDoubleFunction usedUp, double time) {
        double rate = 0;
        for (Summand summand : of(law, reactants)) {
            FactorInputs read = new FactorInputs(summand.factor.inputs(), counts, usedUp);
            rate += summand.constant
                    * requireRate(summand.factor.at(read.values, read.slots, read.used, time), summand.rate, time);
        }
        return rate;
    }

    /** Holds all values of that {@link #rate} at these times. */
    public Interval rateOver(
            Law law, int reactants, ToDoubleFunction<Variable> counts, IntToDoubleFunction usedUp, Interval times) {
        Interval sum = Interval.of(0);
        for (Summand summand : of(law, reactants)) {
            FactorInputs read = new FactorInputs(summand.factor.inputs(), counts, usedUp);
            sum = sum.plus(summand.factor
                    .over(read.values, read.slots, read.used, times)
                    .times(Interval.of(summand.constant)));
        }
        return sum;
    }

    /** Refuses a factor that is negative or not finite, in the name of the rate that it comes from. */
    public double requireRate(double factor, Expression rate, double time) {
        if (factor >= 0 && factor < Double.POSITIVE_INFINITY) {
            return factor;
        }
        throw kinetics.badRate(rate, factor, time);
    }

    private List<Summand> compile(Law law, int reactants) {
        List<Summand> compiled = new ArrayList<>();
        double molecules = kinetics.moleculesPerUnit();
        for (RateTerm term : law.rate()) {
            Expression rate = resolve(term.rate());
            int order = reactants + (term.catalyst() == RateTerm.UNCATALYSED ? 0 : 1);
            double constant = term.multiplicity() * Math.pow(molecules, 1 - order);
            if (rate instanceof Constant number) {
                constant *= requireRate(number.value(), term.rate(), 0);
                rate = Constant.ONE;
            }
            if (constant > 0) {
                RateFactor factor = factors.computeIfAbsent(
                        new FactorKey(law.gate().and(term.when()), term.catalyst(), rate),
                        key -> new RateFactor(key.when.mapLeaves(this::valued), key.catalyst, key.rate, molecules));
                compiled.add(new Summand(constant, factor, term.rate()));
            }
        }
        return List.copyOf(compiled);
    }

    private Condition valued(Condition leaf) {
        return leaf instanceof Condition.Graded graded
                ? new Condition.Graded(
                        graded.id(), graded.tally(), resolve(graded.half()), resolve(graded.hill()), graded.rising())
                : leaf;
    }
}
