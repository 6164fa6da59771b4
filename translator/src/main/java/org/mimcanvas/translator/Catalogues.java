package org.mimcanvas.translator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.translator.combinatorial.Assembler;
import org.mimcanvas.translator.combinatorial.ComplexAnatomy;
import org.mimcanvas.translator.combinatorial.Expansion;
import org.mimcanvas.translator.combinatorial.LazySystem;
import org.mimcanvas.translator.combinatorial.Rules;
import org.mimcanvas.translator.combinatorial.SpeciesTable;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.explicit.ExplicitNetwork;
import org.mimcanvas.translator.term.Namer;

/** Makes the catalogue of each interpretation. */
final class Catalogues {
    private Catalogues() {}

    static Catalogue explicit(Core core, int maxSpecies) {
        if (core.nodes().size() > maxSpecies) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "The network has %,d species, more than the limit of %,d. Raise it with --max-species.",
                    core.nodes().size(),
                    maxSpecies));
        }
        ExplicitNetwork explicit = new ExplicitNetwork(core);
        Assembler assembler = new Assembler(core);
        return new Catalogue(
                core,
                explicit::network,
                List::of,
                explicit,
                assembler::drawn,
                node -> node,
                (system, progress) -> Namer.of(explicit, system, explicit.namingOrder(), progress));
    }

    static Catalogue combinatorial(Core core, int maxSpecies, Progress progress) {
        Expansion expansion = new Expansion(core, maxSpecies, progress);
        return listed(expansion, expansion.reactions(), unused -> {});
    }

    /** The drawn species keep their explicit names, which are those of the term. */
    static Catalogue heuristic(Core core, int maxSpecies, Progress progress) {
        Catalogue explicit = explicit(core, maxSpecies);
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
        return listed(expansion, reactions, namer -> {
            for (int node = 0; node < drawn.length; node++) {
                namer.assign(drawn[node], explicit.name(node));
            }
        });
    }

    private static Catalogue listed(Expansion expansion, List<NetworkReaction> reactions, Consumer<Namer> fixNames) {
        Rules rules = expansion.rules();
        SpeciesTable table = expansion.table();
        // Naming asks a network which bonds two species form, so it has one of its own that needs no names.
        Network nameless = expansion.network(reactions, String::valueOf);
        ComplexAnatomy anatomy = new ComplexAnatomy(rules, table, nameless::reactionsOf, false);
        List<Problem> truncation = expansion.truncation();
        return new Catalogue(
                rules.core(),
                names -> expansion.network(reactions, names),
                () -> truncation,
                anatomy,
                table::complex,
                node -> table.find(rules.drawn(node)),
                (system, progress) -> {
                    Namer namer = new Namer(anatomy, system);
                    fixNames.accept(namer);
                    namer.nameAll(anatomy.namingOrder(), progress);
                    return namer;
                });
    }

    /** It names complexes as they appear, and keeps those names. */
    static Catalogue onDemand(Core core) {
        LazySystem system = new LazySystem(core);
        Rules rules = system.rules();
        SpeciesTable table = system.table();
        ComplexAnatomy anatomy = new ComplexAnatomy(rules, table, system::between, true);
        int[] seeds = anatomy.namingOrder();
        return new Catalogue(
                core,
                names -> {
                    system.nameWith(names);
                    return system;
                },
                system::truncation,
                anatomy,
                table::complex,
                node -> table.number(rules.drawn(node)),
                (named, progress) -> Namer.of(anatomy, named, seeds, progress));
    }
}
