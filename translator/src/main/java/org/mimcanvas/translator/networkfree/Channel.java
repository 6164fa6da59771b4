package org.mimcanvas.translator.networkfree;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import org.mimcanvas.model.network.Condition;
import org.mimcanvas.model.network.Law;
import org.mimcanvas.model.network.RateTerm;
import org.mimcanvas.model.network.StepKind;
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

    private final boolean massAction;
    private final int firstUsedUp;
    private double rateBound;

    Channel(int index, Law law, StepKind kind, List<SitePool> pools, List<Complex> made) {
        this.index = index;
        this.law = law;
        this.pools = pools;
        this.made = made;
        massAction = law.isMassAction();
        firstUsedUp = kind == StepKind.CLEAVAGE || kind == StepKind.PRODUCTION ? 1 : 0;
    }

    /** 1 where the first molecule is a cleaver or a producer. */
    int firstUsedUp() {
        return firstUsedUp;
    }

    Set<Integer> tallies() {
        Set<Integer> tallies = new TreeSet<>();
        collect(law.condition(), tallies);
        for (RateTerm term : law.rate()) {
            collect(term.when(), tallies);
            tallies.add(term.catalyst());
        }
        tallies.remove(RateTerm.UNCATALYSED);
        return tallies;
    }

    /** To be called whenever one of its {@link #tallies} has changed. */
    void refresh(Population population) {
        rateBound = rate(condition -> mayHold(condition, population), population::tally);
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
        IntToLongFunction rest = tally -> {
            long left = population.tally(tally);
            for (int i = firstUsedUp; i < drawn.size(); i++) {
                left -= drawn.get(i).group.weights.weight(tally);
            }
            return left;
        };
        return rate(condition -> condition.holds(rest, population::tally), rest);
    }

    private double rate(Predicate<Condition> holds, IntToLongFunction catalysts) {
        double rate = 0;
        if (holds.test(law.condition())) {
            for (RateTerm term : law.rate()) {
                if (term.when().isAlways() || holds.test(term.when())) {
                    long count = term.catalyst() == RateTerm.UNCATALYSED ? 1 : catalysts.applyAsLong(term.catalyst());
                    rate += term.constant() * (double) count;
                }
            }
        }
        return rate;
    }

    private static boolean mayHold(Condition condition, Population population) {
        if (condition instanceof Condition.All all) {
            return all.parts().stream().allMatch(part -> mayHold(part, population));
        }
        if (condition instanceof Condition.Any any) {
            return any.parts().stream().anyMatch(part -> mayHold(part, population));
        }
        return condition instanceof Condition.Not || condition.holds(population::tally, population::tally);
    }

    private static void collect(Condition condition, Set<Integer> tallies) {
        if (condition instanceof Condition.Present present) {
            tallies.add(present.tally());
        } else if (condition instanceof Condition.Absent absent) {
            tallies.add(absent.tally());
        } else if (condition instanceof Condition.All all) {
            all.parts().forEach(part -> collect(part, tallies));
        } else if (condition instanceof Condition.Any any) {
            any.parts().forEach(part -> collect(part, tallies));
        }
    }
}
