package org.mimcanvas.translator.networkfree;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.network.Law;
import org.mimcanvas.model.network.StepKind;
import org.mimcanvas.model.network.StochasticRates;
import org.mimcanvas.model.network.StochasticRates.Summand;
import org.mimcanvas.model.network.TallyAmount;
import org.mimcanvas.translator.combinatorial.Complex;

/**
 * One law on no, one or two pools of sites. Contingencies look at the rest, which depends on the molecules that are
 * drawn; the channel's bound takes the whole state for the rest, and so is never below its propensity.
 */
final class Channel {
    final int index;
    final Law law;
    /** Of two, the cleaver's or the left end's comes first. */
    final List<SitePool> pools;
    /** What a channel without pools makes from nothing. */
    final List<Complex> made;

    private final StochasticRates rates;
    private final List<Summand> summands;
    private final boolean massAction;
    private final int firstUsedUp;
    private double rateBound;

    Channel(int index, StochasticRates rates, Law law, StepKind kind, List<SitePool> pools, List<Complex> made) {
        this.index = index;
        this.law = law;
        this.pools = pools;
        this.made = made;
        this.rates = rates;
        summands = rates.of(law, pools.size());
        massAction = summands.stream().allMatch(summand -> summand.factor().isOne());
        firstUsedUp = kind == StepKind.CLEAVAGE || kind == StepKind.PRODUCTION ? 1 : 0;
    }

    /** 1 where the first molecule is a cleaver or a producer. */
    int firstUsedUp() {
        return firstUsedUp;
    }

    Set<Integer> tallies() {
        Set<Integer> tallies = new TreeSet<>();
        summands.forEach(
                summand -> summand.factor().inputs().forEach(input -> tallies.add(((TallyAmount) input).tally())));
        return tallies;
    }

    /** To be called whenever one of its {@link #tallies} has changed. */
    void refresh(Population population) {
        rateBound = 0;
        for (Summand summand : summands) {
            double[] values = summand.factor().inputs().stream()
                    .mapToDouble(input -> (double) population.tally(((TallyAmount) input).tally()))
                    .toArray();
            int[] slots = IntStream.range(0, values.length).toArray();
            rateBound += summand.constant()
                    * summand.factor().over(values, slots, null, Interval.of(0)).high();
        }
    }

    double rateBound() {
        return rateBound;
    }

    /** Counts a pair of sites in one molecule too. */
    double bound() {
        double sites = symmetry();
        for (SitePool pool : pools) {
            sites *= (double) pool.total();
        }
        return sites == 0 ? 0 : sites * rateBound;
    }

    /** Two draws from one pool give each pair twice. */
    double symmetry() {
        return pools.size() == 2 && pools.get(0).equals(pools.get(1)) ? 0.5 : 1;
    }

    /** Of one choice of sites in these molecules, which has one holding for each pool. */
    double rate(List<Holding> drawn, Population population) {
        if (massAction) {
            return rateBound;
        }
        IntToDoubleFunction usedUp = tally -> drawn.stream()
                .skip(firstUsedUp)
                .mapToInt(holding -> holding.group.weights.weight(tally))
                .sum();
        return rates.rate(
                law, pools.size(), input -> (double) population.tally(((TallyAmount) input).tally()), usedUp, 0);
    }
}
