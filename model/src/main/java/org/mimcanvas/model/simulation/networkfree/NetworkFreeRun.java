package org.mimcanvas.model.simulation.networkfree;

import java.util.List;
import java.util.Map;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;

/**
 * A run over rules and molecules, in the manner of NFsim (Sneddon, Faeder and Emonet, 2011). Candidates come at a rate
 * that bounds the propensity, and are thinned to the exact one (Lewis and Shedler, 1979). Where nearly all are rejected,
 * every true propensity is worked out once, which also finds a dead state. Waiting times have no memory, so changing the
 * method between two candidates keeps the run exact.
 */
public final class NetworkFreeRun extends Run {

    /** Candidates, accepted or not, that take a moment. */
    private static final int SLICE = 4_096;

    private static final int PATIENCE = 64;
    /** So many rejections show that the state has left the one for which a window was chosen. */
    private static final int REJECTIONS_IN_WINDOW = 4;

    private final List<Tally> nodes;
    private final Probes probes;
    private final Chance chance;
    private final MatchIndex index;
    private final Stocks stocks;
    private final RuleChannels channels;
    private final MixtureFiring firing;
    private final Candidate coming;
    private final Candidate tried;
    /** Whether {@link #coming} is what happens next; otherwise the search for that goes on then. */
    private boolean chosen;

    private long candidates;
    private long rejections;
    private long patience = PATIENCE;
    private double[] complete = {};
    private long completeAt = -1;

    NetworkFreeRun(NetworkFreeSimulator simulator, Chance chance, double time, Map<Complex, Long> census) {
        RuleModel model = simulator.model;
        this.nodes = model.nodes();
        this.probes = simulator.probes;
        this.chance = chance;
        index = new MatchIndex(model, probes);
        MoleculeMixture mixture = new MoleculeMixture(index, probes);
        stocks = new Stocks(index, mixture, simulator.weigher);
        model.fixed().forEach(complex -> stocks.fix(complex, census.getOrDefault(complex, 0L)));
        census.forEach(stocks::add);
        channels = new RuleChannels(model, index, simulator.rates, time);
        firing = new MixtureFiring(model, index, mixture, stocks, chance);
        int most = model.rules().stream().mapToInt(ReactionRule::arity).max().orElse(0);
        coming = new Candidate(index, model.caps(), most);
        tried = new Candidate(index, model.caps(), most);
        last = time;
        next = time;
        schedule();
    }

    @Override
    public void advance(double until, long budget) {
        candidates = 0;
        for (long limit = events + Math.min(budget, SLICE); events < limit && candidates < SLICE && next <= until; ) {
            if (chosen) {
                rejections = 0;
                patience = PATIENCE;
                if (firing.fire(coming)) {
                    events++;
                    last = next;
                }
                stocks.tidy();
            }
            schedule();
        }
    }

    @Override
    public long amount(int node) {
        return tally(nodes.get(node).index());
    }

    @Override
    public long tally(int tally) {
        if (!probes.live.get(tally) && completeAt != events) {
            complete = index.tallies.complete(index.matcher);
            completeAt = events;
        }
        double amount = probes.live.get(tally) ? index.tallies.values[tally] : complete[tally];
        requireCountable(amount);
        return (long) amount;
    }

    @Override
    public boolean truncated() {
        return coming.truncated || tried.truncated || firing.truncated;
    }

    /** The rate at which candidates come. Two runs in one state agree on it, unless one has stocks that the other lacks. */
    public double candidateRate() {
        return channels.totalBound();
    }

    /** How many molecules there are of each complex now. */
    public Map<Complex, Long> census() {
        return stocks.census();
    }

    /** Looks ahead for the next event, but only so far that the run can be stopped. */
    private void schedule() {
        channels.catchUp(next);
        chosen = false;
        for (int tries = 0; tries < PATIENCE && !chosen; tries++) {
            candidates++;
            next += chance.waitAt(channels.totalBound());
            if (next >= channels.windowEnd()) {
                next = channels.windowEnd();
                return;
            }
            coming.draw(channels.draw(chance), chance);
            double share = coming.share(next);
            chosen = share >= 1 || chance.uniform() < share;
            if (!chosen && ++rejections % REJECTIONS_IN_WINDOW == 0 && channels.anyTimed()) {
                channels.openWindow(next);
            }
        }
        if (!chosen && !channels.anyTimed()) {
            patience = patience == PATIENCE ? PATIENCE + candidateCount() / PATIENCE * PATIENCE : patience;
            if (rejections >= patience) {
                scheduleExactly();
            }
        }
    }

    private long candidateCount() {
        double count = 0;
        for (RuleChannel channel : channels.all()) {
            double choices = channel.rateBound() > 0 ? 1 : 0;
            for (MatchPool pool : channel.pools) {
                choices *= pool.size() + pool.spots.size();
            }
            count += choices;
        }
        return (long) Math.min(count, 1e18);
    }

    private void scheduleExactly() {
        double total = 0;
        for (RuleChannel channel : channels.all()) {
            if (channel.choices() > 0 && channel.rateBound() > 0) {
                tried.channel = channel;
                total = weigh(0, total);
            }
        }
        next += chance.waitAt(total);
        chosen = true;
    }

    /** Goes through every way to complete the draw, and keeps one of all so far by its propensity (a reservoir). */
    private double weigh(int role, double before) {
        RuleChannel channel = tried.channel;
        double total = before;
        if (role < channel.pools.length) {
            for (int place = channel.pools[role].size() + channel.pools[role].spots.size() - 1; place >= 0; place--) {
                tried.set(role, place);
                total = weigh(role + 1, total);
            }
            return total;
        }
        double propensity = tried.share(next) * channel.rateBound() * channel.symmetry() * tried.multiplicity();
        total += propensity;
        if (propensity > 0 && chance.uniform() * total < propensity) {
            coming.copy(tried);
        }
        return total;
    }
}
