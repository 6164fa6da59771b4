package org.mimcanvas.model.simulation.networkfree;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.network.RateFactor;
import org.mimcanvas.model.network.StochasticRates;
import org.mimcanvas.model.network.StochasticRates.Summand;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.TallyAmount;

/**
 * One law on one pool of matches for each reactant. Its rate depends on the molecules that are drawn, since
 * contingencies look at the rest, and perhaps on the time. Its bound is never below that rate.
 */
final class RuleChannel {

    final int index;
    final ReactionRule rule;
    final MatchPool[] pools;
    final boolean joins;
    /** Whether its rate is its bound, whatever is drawn. */
    final boolean constant;

    final boolean timed;
    /** Whether no reactant asks anything of the rest of its complex. */
    final boolean plain;

    private final StochasticRates rates;
    private final Summand[] summands;
    private final int[][] tallies;
    private final double[][] usedUp;
    private final double symmetry;
    private double rateBound;
    private boolean suspect;

    RuleChannel(int index, ReactionRule rule, MatchPool[] pools, Law law, StochasticRates rates) {
        this.index = index;
        this.rule = rule;
        this.pools = pools;
        this.rates = rates;
        joins = rule.joins();
        plain = rule.reactants().stream().allMatch(each -> !each.once() && !each.looksAtComplex());
        // Two ports of interchangeable reactants have one channel for both their orders.
        symmetry = rule.symmetry() * (rule.isInterchangeable() && !pools[0].equals(pools[1]) ? 2 : 1);
        List<Summand> terms = rates.of(law, pools.length);
        summands = terms.toArray(new Summand[0]);
        constant = terms.stream().allMatch(term -> term.factor().isOne());
        timed = terms.stream().anyMatch(term -> term.factor().dependsOnTime());
        tallies = terms.stream()
                .map(term -> term.factor().inputs().stream()
                        .mapToInt(input -> ((TallyAmount) input).tally())
                        .toArray())
                .toArray(int[][]::new);
        usedUp = Arrays.stream(tallies).map(inputs -> new double[inputs.length]).toArray(double[][]::new);
    }

    IntStream tallies() {
        return Arrays.stream(tallies).flatMapToInt(Arrays::stream).distinct();
    }

    /** The rate of one choice, for any reactants at these times. Its low end is below 0 if that of a summand is. */
    Interval range(double[] values, Interval times) {
        double low = 0;
        double high = 0;
        double lowest = 0;
        for (int i = 0; i < summands.length; i++) {
            Interval factor = summands[i].factor().over(values, tallies[i], null, times);
            low += summands[i].constant() * factor.low();
            high += summands[i].constant() * Math.max(0, factor.high());
            lowest = Math.min(lowest, factor.low());
        }
        return new Interval(lowest < 0 ? lowest : low, high);
    }

    /** To be called whenever one of its tallies has changed, or for a timed one the window. */
    void refresh(double[] values, Interval times) {
        Interval range = range(values, times);
        rateBound = range.high();
        suspect = !(range.low() >= 0 && rateBound < Double.POSITIVE_INFINITY);
    }

    /** Whether its rate may be negative or not finite. */
    boolean isSuspect() {
        return suspect;
    }

    double rateBound() {
        return rateBound;
    }

    double symmetry() {
        return symmetry;
    }

    /** Counts matches in one molecule too. */
    double choices() {
        double choices = symmetry;
        for (MatchPool pool : pools) {
            choices *= (double) pool.total();
        }
        return choices;
    }

    /** Of one choice, which takes so much of each tally out of the rest. */
    double rate(double[] values, IntToDoubleFunction taken, double time) {
        double rate = 0;
        for (int i = 0; i < summands.length; i++) {
            for (int input = 0; input < tallies[i].length; input++) {
                usedUp[i][input] = taken.applyAsDouble(tallies[i][input]);
            }
            RateFactor factor = summands[i].factor();
            rate += summands[i].constant()
                    * rates.requireRate(factor.at(values, tallies[i], usedUp[i], time), summands[i].rate(), time);
        }
        return rate;
    }
}
