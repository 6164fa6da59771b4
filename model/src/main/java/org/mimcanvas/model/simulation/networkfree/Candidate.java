package org.mimcanvas.model.simulation.networkfree;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.rules.ReactionRule.Reactant;
import org.mimcanvas.model.rules.SizeCaps;
import org.mimcanvas.model.simulation.stochastic.Chance;

/** A channel with a match for each of its reactants, in the mixture or in a stock. One object serves for many draws. */
final class Candidate {

    final int[] anchors;
    /** Null where the match is in the mixture. */
    final Stock.@Nullable Spot[] spots;

    RuleChannel channel;
    /** Whether a cap has ever been all that stopped one. */
    boolean truncated;

    private final MatchIndex index;
    private final SizeCaps caps;
    private final IntToDoubleFunction usedUp = this::usedUp;

    @SuppressWarnings("NullAway.Init") // The channel is set with the first draw.
    Candidate(MatchIndex index, SizeCaps caps, int mostReactants) {
        this.index = index;
        this.caps = caps;
        anchors = new int[mostReactants];
        spots = new Stock.Spot[mostReactants];
    }

    void draw(RuleChannel from, Chance chance) {
        channel = from;
        for (int role = 0; role < from.pools.length; role++) {
            MatchPool pool = from.pools[role];
            long drawn = chance.below(pool.total());
            int place = (int) Math.min(drawn, pool.size());
            for (long left = drawn - pool.size(); left >= 0; ) {
                left -= pool.spots.get(place - pool.size()).stock().count;
                place += left >= 0 ? 1 : 0;
            }
            set(role, place);
        }
    }

    /** The matches of a pool are those in the mixture, and then its spots. */
    void set(int role, int place) {
        MatchPool pool = channel.pools[role];
        if (place < pool.size()) {
            anchors[role] = index.anchor(pool, place);
            spots[role] = null;
        } else {
            spots[role] = pool.spots.get(place - pool.size());
        }
    }

    void copy(Candidate other) {
        channel = other.channel;
        System.arraycopy(other.anchors, 0, anchors, 0, anchors.length);
        System.arraycopy(other.spots, 0, spots, 0, spots.length);
    }

    /** How many choices of molecules it stands for. */
    double multiplicity() {
        double ways = 1;
        for (int role = 0; role < channel.pools.length; role++) {
            Stock.Spot spot = spots[role];
            ways *= spot == null ? 1 : (double) spot.stock().count;
        }
        return ways;
    }

    /** The part of its channel's bound that is true propensity. */
    double share(double time) {
        if (channel.constant && channel.plain && channel.pools.length < 2) {
            return 1;
        }
        double share = 1;
        for (int role = 0; role < channel.pools.length && share > 0; role++) {
            Stock.Spot spot = spots[role];
            share *= spot == null ? shareInMixture(role) : shareInStock(role, spot.stock());
        }
        if (share == 0) {
            return 0;
        }
        if (channel.joins && !fits()) {
            truncated = true;
            return 0;
        }
        return channel.constant
                ? share
                : share * channel.rate(index.tallies.values, usedUp, time) / channel.rateBound();
    }

    private double shareInMixture(int role) {
        int label = index.graph.label(anchors[role]);
        for (int earlier = 0; earlier < role; earlier++) {
            if (spots[earlier] == null && index.graph.label(anchors[earlier]) == label) {
                return 0;
            }
        }
        if (channel.plain) {
            return 1;
        }
        Reactant reactant = channel.rule.reactant(role);
        if (!index.suits(reactant, anchors[role])) {
            return 0;
        }
        return reactant.once() ? 1.0 / index.matchesInComplex(channel.pools[role], label) : 1;
    }

    private double shareInStock(int role, Stock stock) {
        long left = stock.count;
        for (int earlier = 0; earlier < role; earlier++) {
            Stock.Spot spot = spots[earlier];
            left -= spot != null && spot.stock().equals(stock) ? 1 : 0;
        }
        return left <= 0 ? 0 : (double) left / (double) stock.count;
    }

    private boolean fits() {
        for (int i = 0; i < caps.copies().size(); i++) {
            SizeCaps.Copies cap = caps.copies().get(i);
            if (weight(0, cap.node()) + weight(1, cap.node()) > cap.most()) {
                return false;
            }
        }
        return caps.molecules() == Integer.MAX_VALUE || molecules(0) + molecules(1) <= caps.molecules();
    }

    private int molecules(int role) {
        Stock.Spot spot = spots[role];
        return spot != null
                ? spot.stock().complex.molecules()
                : index.aggregates.molecules(index.graph.label(anchors[role]));
    }

    private int weight(int role, int tally) {
        Stock.Spot spot = spots[role];
        return spot != null
                ? spot.stock().weights.weight(tally)
                : index.aggregates.count(index.graph.label(anchors[role]), tally);
    }

    private double usedUp(int tally) {
        int used = 0;
        for (int role = channel.rule.line().sparesFirst() ? 1 : 0; role < channel.pools.length; role++) {
            used += weight(role, tally);
        }
        return used;
    }
}
