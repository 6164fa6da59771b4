package org.mimcanvas.translator.combinatorial;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.network.Law;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.StepKind;
import org.mimcanvas.translator.core.CoreLine;

/** Works out the reactions of numbered species, and numbers their products. */
final class Reactor {
    private static final int NONE = NetworkReaction.NONE;

    private final Rules rules;
    private final SpeciesTable table;
    private final List<Site @Nullable []> openSites = new ArrayList<>();
    private final Merger merger = new Merger();

    Reactor(Rules rules, SpeciesTable table) {
        this.rules = rules;
        this.table = table;
    }

    List<NetworkReaction> spontaneous() {
        return rules.spontaneous().stream()
                .map(each -> reaction(each.line(), NONE, NONE, each.products(), each.law()))
                .toList();
    }

    List<NetworkReaction> alone(int species) {
        Complex complex = table.complex(species);
        List<Site> sites = rules.sites(complex);
        remember(species, sites);
        merger.clear();
        for (Site site : sites) {
            if (!site.port().needsPartner()) {
                Law law = rules.law(site.port());
                for (Outcome outcome : rules.fire(complex, site)) {
                    merger.add(reaction(
                            site.port().line(), species, NONE, outcome.products(), law.times(outcome.share())));
                }
            }
        }
        return merger.reactions();
    }

    /** The reactions of two molecules, which may be of one species. Bonds that would be too large are left out. */
    List<NetworkReaction> between(int one, int other) {
        Site[] few = sites(one);
        Site[] many = sites(other);
        if (few.length > many.length) {
            return between(other, one);
        }
        merger.clear();
        for (Site site : few) {
            if (rules.fit(
                    site.port(),
                    table.complex(one).molecules(),
                    table.complex(other).molecules())) {
                for (Port port : site.port().partners()) {
                    for (int i = firstAt(many, port);
                            i < many.length && many[i].port().equals(port);
                            i++) {
                        pair(one, site, other, many[i]);
                    }
                }
            }
        }
        return merger.reactions();
    }

    /** The sites that need a partner, by the index of their ports. */
    Site[] sites(int species) {
        Site[] known = species < openSites.size() ? openSites.get(species) : null;
        return known != null ? known : remember(species, rules.sites(table.complex(species)));
    }

    void forgetSites() {
        openSites.clear();
    }

    private void pair(int one, Site site, int other, Site partner) {
        if (site.port().isSecond()) {
            pair(other, partner, one, site);
            return;
        }
        Law law = rules.law(site.port(), partner.port());
        if (!law.condition().isNever()) {
            List<Complex> products = rules.fire(table.complex(one), site, table.complex(other), partner);
            merger.add(reaction(site.port().line(), one, other, products, law));
        }
    }

    private Site[] remember(int species, List<Site> all) {
        List<Site> open = new ArrayList<>(all);
        open.removeIf(site -> !site.port().needsPartner());
        open.sort((one, other) -> one.port().index() - other.port().index());
        while (openSites.size() <= species) {
            openSites.add(null);
        }
        Site[] sites = open.toArray(new Site[0]);
        openSites.set(species, sites);
        return sites;
    }

    private static int firstAt(Site[] sites, Port port) {
        int low = 0;
        int high = sites.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sites[middle].port().index() < port.index()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private NetworkReaction reaction(CoreLine line, int first, int second, List<Complex> made, Law law) {
        boolean spared = first != NONE && (line.kind() == StepKind.CLEAVAGE || line.kind() == StepKind.PRODUCTION);
        int[] products = new int[made.size() + (spared ? 1 : 0)];
        int next = 0;
        if (spared) {
            products[next++] = first;
        }
        for (Complex complex : made) {
            products[next++] = table.number(complex);
        }
        return new NetworkReaction(line.id(), line.kind(), first, second, products, law);
    }
}
