package org.mimcanvas.translator.combinatorial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the species that can react with a given one. They are filed by port and by size, so the cost follows the number
 * of reactions and not that of all pairs.
 */
final class Matchmaker {
    private final Rules rules;
    private final SpeciesTable table;
    private final Reactor reactor;
    private final StoppedBonds stopped;
    private final Map<Port, NavigableMap<Integer, List<Integer>>> holders = new HashMap<>();

    Matchmaker(Rules rules, SpeciesTable table, Reactor reactor, StoppedBonds stopped) {
        this.rules = rules;
        this.table = table;
        this.reactor = reactor;
        this.stopped = stopped;
    }

    void add(int species) {
        for (Site site : reactor.sites(species)) {
            List<Integer> alike = holders.computeIfAbsent(site.port(), unused -> new TreeMap<>())
                    .computeIfAbsent(table.complex(species).molecules(), unused -> new ArrayList<>());
            if (alike.isEmpty() || alike.get(alike.size() - 1) != species) {
                alike.add(species);
            }
        }
    }

    /** Among those added so far. A bond that is too large is noted as stopped. */
    Set<Integer> partnersOf(int species) {
        Set<Integer> partners = new LinkedHashSet<>();
        Port previous = null;
        for (Site site : reactor.sites(species)) {
            if (!site.port().equals(previous)) {
                for (Port port : site.port().partners()) {
                    collect(species, site, port, partners);
                }
            }
            previous = site.port();
        }

        return partners;
    }

    private void collect(int species, Site site, Port port, Set<Integer> partners) {
        NavigableMap<Integer, List<Integer>> bySize = holders.get(port);
        if (bySize == null || rules.law(site.port(), port).condition().isNever()) {
            return;
        }
        Complex complex = table.complex(species);
        for (Map.Entry<Integer, List<Integer>> alike : bySize.entrySet()) {
            if (!rules.fit(port, complex.molecules(), alike.getKey())) {
                stopped.note(
                        complex,
                        site,
                        table.complex(bySize.lastEntry().getValue().get(0)),
                        port);
                return;
            }
            partners.addAll(alike.getValue());
        }
    }
}
