package org.mimcanvas.model.simulation.networkfree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.network.StochasticRates;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.Port;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleEnd;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.SumTree;
import org.mimcanvas.model.simulation.stochastic.TimeWindow;

/** The channels met so far, with their bounds kept up to date. */
final class RuleChannels {

    private final MatchIndex index;
    private final StochasticRates rates;
    private final double[] values;
    private final List<RuleChannel> all = new ArrayList<>();
    private final List<RuleChannel> timed = new ArrayList<>();
    private final RuleChannel[][] readers;
    private final SumTree bounds = new SumTree();
    private final TimeWindow window = new TimeWindow();
    private double windowEnd = Double.POSITIVE_INFINITY;
    private int pools;
    private double now;

    RuleChannels(RuleModel model, MatchIndex index, StochasticRates rates, double start) {
        this.index = index;
        this.rates = rates;
        values = index.tallies.values;
        readers = new RuleChannel[values.length][0];
        now = start;
        for (ReactionRule rule : model.rules()) {
            if (rule.arity() == 0) {
                open(rule, new MatchPool[0], index.ports.law(rule));
            }
        }
    }

    List<RuleChannel> all() {
        return all;
    }

    boolean anyTimed() {
        return !timed.isEmpty();
    }

    /** Until when the bounds hold. */
    double windowEnd() {
        return windowEnd;
    }

    double totalBound() {
        return bounds.total();
    }

    RuleChannel draw(Chance chance) {
        return all.get(bounds.draw(chance));
    }

    /** Takes in the changes to the mixture and the stocks. */
    void catchUp(double time) {
        now = time;
        for (; pools < index.pools.size(); pools++) {
            MatchPool pool = index.pools.get(pools);
            openWith(pool.port, new Port[pool.port.rule().arity()], 0, false);
        }
        while (index.tallies.changed.size() > 0) {
            for (RuleChannel channel : readers[index.tallies.nextChanged()]) {
                refresh(channel);
            }
        }
        List<MatchPool> changed = index.changedPools;
        for (int i = changed.size() - 1; i >= 0; i--) {
            MatchPool pool = changed.remove(i);
            pool.changed = false;
            if (pool.total() != pool.weighed) {
                pool.weighed = pool.total();
                for (RuleChannel channel : pool.channels) {
                    weigh(channel);
                }
            }
        }
        if (!timed.isEmpty() && (now >= windowEnd || !(bounds.total() < Double.POSITIVE_INFINITY) || isUnwatched())) {
            openWindow(time);
        }
    }

    /** A window without end was chosen for other reactants than there are now. */
    private boolean isUnwatched() {
        return windowEnd == Double.POSITIVE_INFINITY;
    }

    void openWindow(double time) {
        now = time;
        window.open(now, this::timedPropensities);
        windowEnd = window.end();
        timed.forEach(this::refresh);
    }

    private Interval timedPropensities(Interval times) {
        double low = 0;
        double high = 0;
        double lowest = 0;
        for (RuleChannel channel : timed) {
            double choices = channel.choices();
            if (choices > 0) {
                Interval range = channel.range(values, times);
                low += choices * range.low();
                high += choices * range.high();
                lowest = Math.min(lowest, range.low());
            }
        }
        return new Interval(lowest < 0 ? lowest : low, high);
    }

    /** Opens a channel for each choice of ports whose latest is this one. */
    private void openWith(Port latest, Port[] chosen, int role, boolean used) {
        ReactionRule rule = latest.rule();
        if (role == chosen.length) {
            if (used && (!rule.isInterchangeable() || chosen[0].equals(latest))) {
                open(rule, Arrays.stream(chosen).map(index::pool).toArray(MatchPool[]::new), index.ports.law(chosen));
            }
            return;
        }
        RuleEnd end = latest.end().ends().get(role);
        for (Port port : end.ports()) {
            if (port.index() <= latest.index() && !port.isBarred()) {
                chosen[role] = port;
                openWith(latest, chosen, role + 1, used || port.equals(latest));
            }
        }
    }

    private void open(ReactionRule rule, MatchPool[] ofRoles, Law law) {
        if (law.condition().isNever() || rates.of(law, ofRoles.length).isEmpty()) {
            return;
        }
        RuleChannel channel = new RuleChannel(all.size(), rule, ofRoles, law, rates);
        all.add(channel);
        Arrays.stream(ofRoles).distinct().forEach(pool -> pool.channels = Probes.with(pool.channels, channel));
        channel.tallies().forEach(tally -> {
            readers[tally] = Probes.with(readers[tally], channel);
            index.tallies.watch(tally);
        });
        if (channel.timed) {
            timed.add(channel);
        }
        refresh(channel);
    }

    private void refresh(RuleChannel channel) {
        channel.refresh(values, new Interval(now, Math.max(now, windowEnd)));
        weigh(channel);
    }

    private void weigh(RuleChannel channel) {
        double choices = channel.choices();
        if (channel.isSuspect() && choices > 0) {
            channel.rate(values, tally -> 0, now);
        }
        bounds.set(channel.index, choices == 0 ? 0 : choices * channel.rateBound());
    }
}
