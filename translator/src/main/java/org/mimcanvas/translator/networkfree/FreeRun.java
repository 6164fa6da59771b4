package org.mimcanvas.translator.networkfree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.network.Tally;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.translator.combinatorial.Complex;
import org.mimcanvas.translator.combinatorial.Outcome;
import org.mimcanvas.translator.combinatorial.Rules;

/**
 * A run over rules and not reactions, in the manner of NFsim (Sneddon, Faeder and Emonet, 2011) but with equal complexes
 * counted together. Candidates come at a rate that bounds the propensity, and are thinned to the exact one (Lewis and
 * Shedler, 1979). Where nearly all are rejected, every true propensity is worked out once, which also finds a dead state.
 * Waiting times have no memory, so changing the method between two candidates keeps the run exact.
 */
final class FreeRun extends Run {
    /** Candidates, accepted or not, that take a moment. */
    private static final int SLICE = 1_024;

    private static final int PATIENCE = 64;

    /** A channel, with a holding for each of its pools. */
    private record Candidate(Channel channel, List<Holding> drawn) {}

    private final Rules rules;
    private final List<Tally> nodes;
    private final Chance chance;
    private final Population population;
    private final Channels channels;
    private @Nullable Candidate coming;
    private long candidates;
    private boolean truncated;

    FreeRun(Rules rules, List<Tally> nodes, Chance chance) {
        this.rules = rules;
        this.nodes = nodes;
        this.chance = chance;
        population = new Population(rules);
        channels = new Channels(rules, population);
        rules.seeds()
                .forEach((complex, amount) ->
                        population.add(complex, rules.core().kinetics().molecules(amount)));
        schedule();
    }

    @Override
    public void advance(double until, long budget) {
        candidates = 0;
        for (long left = budget; left > 0 && candidates < SLICE && next <= until; left--) {
            fire(requireNonNull(coming));
            events++;
            last = next;
            schedule();
        }
    }

    @Override
    public long amount(int node) {
        long amount = population.tally(nodes.get(node).index());
        requireCountable((double) amount);
        return amount;
    }

    @Override
    public long tally(int index) {
        return population.tally(index);
    }

    @Override
    public boolean truncated() {
        return truncated;
    }

    private void schedule() {
        channels.catchUp();
        long patience = PATIENCE;
        for (long tries = 1; tries <= patience; tries++) {
            next += chance.waitAt(channels.totalBound());
            if (isDead() || accepts(draw())) {
                return;
            }
            if (tries == PATIENCE) {
                patience += candidateCount();
            }
        }
        scheduleExactly();
    }

    private Candidate draw() {
        candidates++;
        Channel channel = channels.draw(chance);
        List<Holding> drawn = new ArrayList<>(2);
        channel.pools.forEach(pool -> drawn.add(pool.draw(chance)));
        return new Candidate(channel, drawn);
    }

    private boolean accepts(Candidate candidate) {
        coming = candidate;
        double share = share(candidate);
        return share >= 1 || chance.uniform() < share;
    }

    /** The part of the candidate's bound that is true propensity. */
    private double share(Candidate candidate) {
        double twoMolecules = 1;
        if (candidate.drawn.size() == 2) {
            Holding one = candidate.drawn.get(0);
            Group other = candidate.drawn.get(1).group;
            if (one.group.equals(other)) {
                twoMolecules = 1 - 1.0 / (double) other.count;
            }
            if (twoMolecules == 0) {
                return 0;
            }
            if (!rules.fit(one.pool.port, one.group.complex.molecules(), other.complex.molecules())) {
                truncated = true;
                return 0;
            }
        }
        Channel channel = candidate.channel;
        return twoMolecules * channel.rate(candidate.drawn, population) / channel.rateBound();
    }

    private long candidateCount() {
        long count = 0;
        for (Channel channel : channels.all()) {
            count += channel.bound() == 0
                    ? 0
                    : channel.pools.stream()
                            .mapToLong(pool -> pool.holdings().size())
                            .reduce(1, (a, b) -> a * b);
        }
        return count;
    }

    private void scheduleExactly() {
        double total = 0;
        for (Channel channel : channels.all()) {
            if (channel.bound() > 0) {
                total = weigh(channel, List.of(), total);
            }
        }
        next += chance.waitAt(total);
    }

    /** Goes through every way to complete the draw, and keeps one of all so far by its propensity (a reservoir). */
    private double weigh(Channel channel, List<Holding> drawn, double before) {
        double total = before;
        if (drawn.size() < channel.pools.size()) {
            for (Holding holding : channel.pools.get(drawn.size()).holdings()) {
                total = weigh(channel, drawn.isEmpty() ? List.of(holding) : List.of(drawn.get(0), holding), total);
            }
            return total;
        }
        Candidate candidate = new Candidate(channel, drawn);
        double propensity = share(candidate) * channel.rateBound() * channel.symmetry();
        for (Holding holding : drawn) {
            propensity *= (double) holding.weight();
        }
        total += propensity;
        if (propensity > 0 && chance.uniform() * total < propensity) {
            coming = candidate;
        }
        return total;
    }

    /** Products come before reactants go, so that a complex which is both keeps its place. */
    private void fire(Candidate candidate) {
        products(candidate).forEach(product -> population.add(product, 1));
        for (int i = candidate.channel.firstUsedUp(); i < candidate.drawn.size(); i++) {
            population.removeOne(candidate.drawn.get(i).group);
        }
    }

    private List<Complex> products(Candidate candidate) {
        if (candidate.drawn.isEmpty()) {
            return candidate.channel.made;
        }
        Holding one = candidate.drawn.get(0);
        if (candidate.drawn.size() == 2) {
            Holding other = candidate.drawn.get(1);
            return rules.fire(one.group.complex, one.drawSite(chance), other.group.complex, other.drawSite(chance));
        }
        List<Outcome> outcomes = rules.fire(one.group.complex, one.drawSite(chance));
        double target = outcomes.size() == 1 ? 0 : chance.uniform();
        int chosen = 0;
        for (; chosen < outcomes.size() - 1 && target >= outcomes.get(chosen).share(); chosen++) {
            target -= outcomes.get(chosen).share();
        }
        return outcomes.get(chosen).products();
    }
}
