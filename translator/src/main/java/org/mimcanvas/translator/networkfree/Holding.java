package org.mimcanvas.translator.networkfree;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.translator.combinatorial.Site;

/** The sites that one group's complex has at one port. */
final class Holding {
    final Group group;
    final SitePool pool;
    final List<Site> sites = new ArrayList<>(1);
    /** Its place in the pool, while the group has molecules. */
    int slot;

    Holding(Group group, SitePool pool) {
        this.group = group;
        this.pool = pool;
    }

    long weight() {
        return group.count * sites.size();
    }

    Site drawSite(Chance chance) {
        return sites.get(sites.size() == 1 ? 0 : (int) chance.below(sites.size()));
    }
}
