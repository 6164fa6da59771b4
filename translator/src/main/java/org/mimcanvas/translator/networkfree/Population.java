package org.mimcanvas.translator.networkfree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.translator.combinatorial.Complex;
import org.mimcanvas.translator.combinatorial.Port;
import org.mimcanvas.translator.combinatorial.Rules;
import org.mimcanvas.translator.combinatorial.Site;

/** The complexes that are present, with their tallies and their sites. It forgets all but a few that have gone. */
final class Population {
    /** Those that went last often come back, and finding a complex's sites is most of an event's cost. */
    private static final int MAX_DEPARTED = 2_048;

    private final Rules rules;
    private final Map<Complex, Group> present = new HashMap<>();
    private final Map<Complex, Group> departed = new LinkedHashMap<>();
    private final List<SitePool> pools = new ArrayList<>();
    private final long[] tallies;
    final BitSet changedPools = new BitSet();
    final BitSet changedTallies = new BitSet();

    Population(Rules rules) {
        this.rules = rules;
        tallies = new long[rules.tallies().size()];
    }

    long tally(int index) {
        return tallies[index];
    }

    /** By the index of their ports. More appear as new complexes do. */
    List<SitePool> pools() {
        return pools;
    }

    void add(Complex complex, long count) {
        if (count == 0) {
            return;
        }
        Group group = present.get(complex);
        if (group == null) {
            group = departed.remove(complex);
            group = group != null ? group : newGroup(complex);
            present.put(complex, group);
            group.holdings.forEach(holding -> holding.pool.enter(holding));
        }
        change(group, count);
    }

    void removeOne(Group group) {
        change(group, -1);
        if (group.count == 0) {
            present.remove(group.complex);
            departed.put(group.complex, group);
            if (departed.size() > MAX_DEPARTED) {
                departed.remove(departed.keySet().iterator().next());
            }
        }
    }

    private void change(Group group, long by) {
        group.count += by;
        for (Holding holding : group.holdings) {
            holding.pool.update(holding);
            changedPools.set(holding.pool.port.index());
        }
        for (int i = 0; i < group.weights.size(); i++) {
            tallies[group.weights.indexAt(i)] += by * group.weights.weightAt(i);
            changedTallies.set(group.weights.indexAt(i));
        }
    }

    private Group newGroup(Complex complex) {
        Group group = new Group(complex, rules.weights(complex));
        List<Site> sites = rules.sites(complex);
        List<Port> ports = rules.ports();
        while (pools.size() < ports.size()) {
            pools.add(new SitePool(ports.get(pools.size())));
        }
        Holding[] byPort = new Holding[ports.size()];
        for (Site site : sites) {
            int port = site.port().index();
            if (byPort[port] == null) {
                byPort[port] = new Holding(group, pools.get(port));
                group.holdings.add(byPort[port]);
            }
            byPort[port].sites.add(site);
        }
        return group;
    }
}
