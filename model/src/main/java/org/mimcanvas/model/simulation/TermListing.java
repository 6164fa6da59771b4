package org.mimcanvas.model.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Weights;

/** Lists a term's network. Pairs are found by the names that offers ask for, so the cost is linear in the result. */
final class TermListing {
    private final TermSystem system;
    private final Map<Name, List<Integer>> named = new HashMap<>();
    private final Map<Name, List<Integer>> wanting = new HashMap<>();

    TermListing(TermSystem system) {
        this.system = system;
    }

    /** Goes on until nothing is new or there are more species than asked for. */
    List<NetworkReaction> grow(int maxSpecies, Progress progress) {
        List<NetworkReaction> reactions = new ArrayList<>();
        for (int species = 0; species < system.speciesCount() && system.speciesCount() <= maxSpecies; species++) {
            if (species % 256 == 0) {
                progress.report(Progress.UNKNOWN, String.format(Locale.ROOT, "%,d species", system.speciesCount()));
            }
            reactions.addAll(system.reactionsOf(species));
            for (int partner : partnersUpTo(species)) {
                reactions.addAll(system.reactionsOf(partner, species));
            }
        }
        return reactions;
    }

    Network network(int maxSpecies, Progress progress) {
        List<NetworkReaction> reactions = grow(maxSpecies, progress);
        requireAtMost(maxSpecies);
        return network(reactions, false);
    }

    Network nearest(int maxSpecies, Progress progress) {
        List<NetworkReaction> reactions = grow(maxSpecies, progress);
        return network(reactions, system.speciesCount() > maxSpecies);
    }

    private Network network(List<NetworkReaction> reactions, boolean truncated) {
        int count = system.speciesCount();
        List<String> names = IntStream.range(0, count).mapToObj(system::name).toList();
        List<Weights> weights =
                IntStream.range(0, count).mapToObj(system::weights).toList();
        return new Network(
                new Network.Contents(
                        count,
                        names::get,
                        weights::get,
                        List.copyOf(system.tallies()),
                        system.nodes(),
                        system.initial()),
                reactions,
                truncated);
    }

    private Set<Integer> partnersUpTo(int species) {
        Name name = system.molecule(species).name();
        named.computeIfAbsent(name, key -> new ArrayList<>(1)).add(species);
        Set<Integer> partners = new TreeSet<>(wanting.getOrDefault(name, List.of()));
        for (Name wanted : system.partners(species)) {
            partners.addAll(named.getOrDefault(wanted, List.of()));
            wanting.computeIfAbsent(wanted, key -> new ArrayList<>(1)).add(species);
        }
        return partners;
    }

    private void requireAtMost(int maxSpecies) {
        if (system.speciesCount() > maxSpecies) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "The term makes more than the limit of %,d species, perhaps infinitely many. --max-species raises it.",
                    maxSpecies));
        }
    }
}
