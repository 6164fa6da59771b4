package org.mimcanvas.translator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.translator.combinatorial.Assembler;
import org.mimcanvas.translator.combinatorial.ComplexAnatomy;
import org.mimcanvas.translator.combinatorial.Expansion;
import org.mimcanvas.translator.combinatorial.Rules;
import org.mimcanvas.translator.combinatorial.SpeciesTable;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.explicit.ExplicitNetwork;
import org.mimcanvas.translator.term.Namer;

/** Lists a core's network under each interpretation. */
final class Listings {
    private Listings() {}

    static Listing explicit(Core core, int maxSpecies) {
        if (core.nodes().size() > maxSpecies) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "The network has %,d species, more than the limit of %,d. Raise it with --max-species.",
                    core.nodes().size(),
                    maxSpecies));
        }
        ExplicitNetwork explicit = new ExplicitNetwork(core);
        Assembler assembler = new Assembler(core);
        Catalogue catalogue = new Catalogue(
                core,
                explicit,
                assembler::drawn,
                node -> node,
                progress -> Namer.of(explicit, explicit.namingOrder(), progress));
        return new Listing(explicit.network(names(catalogue)), catalogue, List.of());
    }

    static Listing combinatorial(Core core, int maxSpecies, Progress progress) {
        Expansion expansion = new Expansion(core, maxSpecies, progress);
        return listing(expansion, expansion.reactions(), unused -> {});
    }

    /** The drawn species keep their explicit names, which are those of the term. */
    static Listing heuristic(Core core, int maxSpecies, Progress progress) {
        Listing explicit = explicit(core, maxSpecies);
        Expansion expansion = new Expansion(core, maxSpecies, progress);
        int[] drawn = new int[core.nodes().size()];
        Arrays.setAll(drawn, node -> expansion.table().number(expansion.rules().drawn(node)));
        List<NetworkReaction> reactions = new ArrayList<>();
        explicit.network().reactions().forEach(reaction -> reactions.add(reaction.renumbered(drawn)));
        Set<NetworkReaction> certain = new HashSet<>(reactions);
        for (NetworkReaction reaction : expansion.reactions()) {
            if (!certain.contains(reaction)) {
                reactions.add(reaction.withCertain(false));
            }
        }
        return listing(expansion, reactions, namer -> {
            for (int node = 0; node < drawn.length; node++) {
                namer.assign(drawn[node], explicit.catalogue().name(node));
            }
        });
    }

    private static Listing listing(Expansion expansion, List<NetworkReaction> reactions, Consumer<Namer> fixNames) {
        Rules rules = expansion.rules();
        SpeciesTable table = expansion.table();
        // Naming asks a network which bonds two species form, so it has one of its own that needs no names.
        Network nameless = expansion.network(reactions, String::valueOf);
        ComplexAnatomy anatomy = new ComplexAnatomy(rules, table, nameless::reactionsOf, false);
        Catalogue catalogue = new Catalogue(
                rules.core(), anatomy, table::complex, node -> table.find(rules.drawn(node)), progress -> {
                    Namer namer = new Namer(anatomy);
                    fixNames.accept(namer);
                    namer.nameAll(anatomy.namingOrder(), progress);
                    return namer;
                });
        return new Listing(expansion.network(reactions, names(catalogue)), catalogue, expansion.truncation());
    }

    private static IntFunction<String> names(Catalogue catalogue) {
        return species -> catalogue.name(species).toString();
    }
}
