package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.Port;
import org.mimcanvas.model.rules.Ports.Match;
import org.mimcanvas.model.rules.RuleEnd;
import org.mimcanvas.model.rules.SizeCaps;

/**
 * Finds the species that can react with a given one. They are filed by port and by size, so the cost follows the number
 * of reactions and not that of all pairs.
 */
final class Matchmaker {

    /** All that the caps ask of a complex. */
    private record Bulk(int molecules, List<Integer> copies) {}

    private static final Comparator<Bulk> SMALLEST_FIRST = (one, other) -> {
        int order = Integer.compare(one.molecules(), other.molecules());
        for (int i = 0; order == 0 && i < one.copies().size(); i++) {
            order = one.copies().get(i).compareTo(other.copies().get(i));
        }
        return order;
    };

    private final SizeCaps caps;
    private final ComplexTable table;
    private final Reactor reactor;
    private final Truncation truncation;
    private final Map<Port, NavigableMap<Bulk, List<Integer>>> holders = new HashMap<>();

    Matchmaker(ComplexTable table, Reactor reactor, Truncation truncation) {
        this.caps = reactor.model().caps();
        this.table = table;
        this.reactor = reactor;
        this.truncation = truncation;
    }

    void add(int species) {
        Bulk bulk = bulk(species);
        for (Match match : reactor.matches(species)) {
            List<Integer> alike = holders.computeIfAbsent(match.port(), unused -> new TreeMap<>(SMALLEST_FIRST))
                    .computeIfAbsent(bulk, unused -> new ArrayList<>());
            if (alike.isEmpty() || alike.get(alike.size() - 1) != species) {
                alike.add(species);
            }
        }
    }

    private Bulk bulk(int species) {
        Complex complex = table.complex(species);
        return new Bulk(complex.molecules(), caps.copiesIn(complex));
    }

    /** For rules with two reactants, among those added so far. A bond that is too large is noted as stopped. */
    Set<Integer> partnersOf(int species) {
        Set<Integer> partners = new LinkedHashSet<>();
        Bulk bulk = bulk(species);
        Port previous = null;
        for (Match match : reactor.matches(species)) {
            if (!match.port().equals(previous) && match.port().end().arity() == 2) {
                for (Port port : match.port().partners()) {
                    collect(species, bulk, match, port, partners);
                }
            }
            previous = match.port();
        }
        return partners;
    }

    private void collect(int species, Bulk own, Match match, Port port, Set<Integer> partners) {
        NavigableMap<Bulk, List<Integer>> byBulk = holders.get(port);
        if (byBulk == null
                || reactor.ports().law(match.port(), port).condition().isNever()) {
            return;
        }
        boolean joins = port.end().joins();
        for (Map.Entry<Bulk, List<Integer>> alike : byBulk.entrySet()) {
            Bulk other = alike.getKey();
            if (joins && (long) own.molecules() + other.molecules() > caps.molecules()) {
                noteStopped(species, match, byBulk.lastEntry().getValue().get(0), port);
                return;
            }
            if (!joins || caps.allowCopies(own.copies(), other.copies())) {
                partners.addAll(alike.getValue());
            } else {
                noteStopped(species, match, alike.getValue().get(0), port);
            }
        }
    }

    private void noteStopped(int species, Match match, int partner, Port port) {
        Complex one = table.complex(species);
        Complex other = table.complex(partner);
        truncation.note(
                port.rule().line().id(),
                one.molecules() + other.molecules(),
                () -> reactor.joined(one, match, other, port));
    }

    /**
     * For rules with three reactants or more: the choices of species added so far, each in ascending order, that have
     * this one among them. It has been added.
     */
    List<int[]> groupsWith(int species) {
        Set<List<Integer>> groups = new LinkedHashSet<>();
        Arrays.stream(reactor.matches(species))
                .map(match -> match.port().end())
                .filter(end -> end.rule().arity() > 2)
                .distinct()
                .forEach(end -> complete(end, species, new ArrayList<>(), groups));
        return groups.stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private void complete(RuleEnd own, int species, List<Integer> chosen, Set<List<Integer>> groups) {
        if (chosen.size() == own.rule().arity()) {
            groups.add(chosen.stream().sorted().toList());
            Budget.requireFewGroups(groups.size(), own.rule());
            return;
        }
        Set<Integer> candidates = new LinkedHashSet<>();
        if (chosen.size() == own.role()) {
            candidates.add(species);
        } else {
            for (Port port : own.ends().get(chosen.size()).ports()) {
                holders.getOrDefault(port, Collections.emptyNavigableMap())
                        .values()
                        .forEach(candidates::addAll);
            }
        }
        for (int candidate : candidates) {
            chosen.add(candidate);
            complete(own, species, chosen, groups);
            chosen.remove(chosen.size() - 1);
        }
    }
}
