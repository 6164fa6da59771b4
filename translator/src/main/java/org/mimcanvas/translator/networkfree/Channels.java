package org.mimcanvas.translator.networkfree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.mimcanvas.model.network.Law;
import org.mimcanvas.model.network.StepKind;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.SumTree;
import org.mimcanvas.translator.combinatorial.Complex;
import org.mimcanvas.translator.combinatorial.Port;
import org.mimcanvas.translator.combinatorial.Rules;

/** The channels met so far, with their bounds kept up to date. */
final class Channels {
    /** The channels that read one number, and what it was when they last did. */
    private static final class Readers {
        final List<Channel> channels = new ArrayList<>();
        long seen = -1;

        List<Channel> staleAt(long value) {
            boolean stale = value != seen;
            seen = value;
            return stale ? channels : List.of();
        }
    }

    private final Rules rules;
    private final Population population;
    private final List<Channel> all = new ArrayList<>();
    private final List<Readers> ofPool = new ArrayList<>();
    private final List<Readers> ofTally;
    private final SumTree bounds = new SumTree();

    Channels(Rules rules, Population population) {
        this.rules = rules;
        this.population = population;
        ofTally = Stream.generate(Readers::new).limit(rules.tallies().size()).toList();
        rules.spontaneous().forEach(source -> open(source.law(), source.line().kind(), List.of(), source.products()));
    }

    List<Channel> all() {
        return all;
    }

    double totalBound() {
        return bounds.total();
    }

    Channel draw(Chance chance) {
        return all.get(bounds.draw(chance));
    }

    /** Takes in the changes to the population. Most cancel: a scaffold that binds at one site keeps all its others. */
    void catchUp() {
        while (ofPool.size() < population.pools().size()) {
            openFor(population.pools().get(ofPool.size()));
        }
        BitSet tallies = population.changedTallies;
        for (int tally = tallies.nextSetBit(0); tally >= 0; tally = tallies.nextSetBit(tally + 1)) {
            ofTally.get(tally).staleAt(population.tally(tally)).forEach(this::refresh);
        }
        BitSet pools = population.changedPools;
        for (int pool = pools.nextSetBit(0); pool >= 0; pool = pools.nextSetBit(pool + 1)) {
            for (Channel channel :
                    ofPool.get(pool).staleAt(population.pools().get(pool).total())) {
                bounds.set(channel.index, channel.bound());
            }
        }
        tallies.clear();
        pools.clear();
    }

    private void openFor(SitePool pool) {
        ofPool.add(new Readers());
        Port port = pool.port;
        StepKind kind = port.line().kind();
        if (!port.needsPartner()) {
            open(rules.law(port), kind, List.of(pool), List.of());
            return;
        }
        for (Port partner : port.partners()) {
            if (partner.index() <= port.index()) {
                SitePool other = population.pools().get(partner.index());
                open(
                        rules.law(port, partner),
                        kind,
                        port.isSecond() ? List.of(other, pool) : List.of(pool, other),
                        List.of());
            }
        }
    }

    private void open(Law law, StepKind kind, List<SitePool> pools, List<Complex> made) {
        if (law.condition().isNever()) {
            return;
        }
        Channel channel = new Channel(all.size(), rules.rates(), law, kind, pools, made);
        all.add(channel);
        pools.forEach(pool -> ofPool.get(pool.port.index()).channels.add(channel));
        channel.tallies().forEach(tally -> ofTally.get(tally).channels.add(channel));
        refresh(channel);
    }

    private void refresh(Channel channel) {
        channel.refresh(population);
        bounds.set(channel.index, channel.bound());
    }
}
