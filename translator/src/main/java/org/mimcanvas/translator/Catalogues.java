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
import org.mimcanvas.model.network.ComplexTable;
import org.mimcanvas.model.network.Expansion;
import org.mimcanvas.model.network.LazySystem;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Assembler;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.translator.interpretation.CombinatorialRules;
import org.mimcanvas.translator.interpretation.ComplexAnatomy;
import org.mimcanvas.translator.interpretation.Core;
import org.mimcanvas.translator.interpretation.ExplicitAnatomy;
import org.mimcanvas.translator.interpretation.ExplicitRules;
import org.mimcanvas.translator.interpretation.GrowthCauses;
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
        Expansion expansion = Expansion.ruleByRule(ExplicitRules.of(core));
        ExplicitAnatomy explicit = new ExplicitAnatomy(core, expansion.network(expansion.reactions(), String::valueOf));
        Assembler assembler = new Assembler(core.signature());
        return new Catalogue(
                core,
                names -> expansion.network(expansion.reactions(), names),
                List::of,
                explicit,
                assembler::drawn,
                node -> node,
                (system, progress) -> Namer.of(explicit, system, explicit.namingOrder(), progress));
    }

    static Catalogue combinatorial(Core core, RuleModel rules, int maxSpecies, Progress progress) {
        Expansion expansion = expand(core, rules, maxSpecies, progress);
        return listed(core, expansion, expansion.reactions(), unused -> {});
    }

    private static Expansion expand(Core core, RuleModel rules, int maxSpecies, Progress progress) {
        GrowthCauses blowUp = new GrowthCauses(core);
        blowUp.checkIndependentSites(maxSpecies);
        return Expansion.reachable(rules, maxSpecies, blowUp::tooLarge, progress);
    }

    /** The drawn species keep their explicit names, which are those of the term. */
    static Catalogue heuristic(Core core, int maxSpecies, Progress progress) {
        Catalogue explicit = explicit(core, maxSpecies);
        Expansion expansion = expand(core, CombinatorialRules.of(core), maxSpecies, progress);
        Assembler assembler = new Assembler(core.signature());
        int[] drawn = new int[core.nodes().size()];
        Arrays.setAll(drawn, node -> expansion.table().number(assembler.drawn(node)));
        List<NetworkReaction> reactions = new ArrayList<>();
        explicit.network().reactions().forEach(reaction -> reactions.add(reaction.renumbered(drawn)));
        Set<NetworkReaction> certain = new HashSet<>(reactions);
        for (NetworkReaction reaction : expansion.reactions()) {
            if (!certain.contains(reaction)) {
                reactions.add(reaction.withCertain(false));
            }
        }
        return listed(core, expansion, reactions, namer -> {
            for (int node = 0; node < drawn.length; node++) {
                namer.assign(drawn[node], explicit.name(node));
            }
        });
    }

    private static Catalogue listed(
            Core core, Expansion expansion, List<NetworkReaction> reactions, Consumer<Namer> fixNames) {
        ComplexTable table = expansion.table();
        // Naming asks a network which bonds two species form, so it has one of its own that needs no names.
        Network nameless = expansion.network(reactions, String::valueOf);
        ComplexAnatomy anatomy = new ComplexAnatomy(core, table, nameless::reactionsOf, false);
        List<Problem> truncation = new GrowthCauses(core).explain(expansion.truncation());
        return new Catalogue(
                core,
                names -> expansion.network(reactions, names),
                () -> truncation,
                anatomy,
                table::complex,
                anatomy::speciesOf,
                (system, progress) -> {
                    Namer namer = new Namer(anatomy, system);
                    fixNames.accept(namer);
                    namer.nameAll(anatomy.namingOrder(), progress);
                    return namer;
                });
    }

    /** It names complexes as they appear, and keeps those names. */
    static Catalogue onDemand(Core core, RuleModel rules) {
        LazySystem system = new LazySystem(rules);
        ComplexTable table = system.table();
        ComplexAnatomy anatomy = new ComplexAnatomy(core, table, system::between, true);
        int[] seeds = anatomy.namingOrder();
        return new Catalogue(
                core,
                names -> {
                    system.nameWith(names);
                    return system;
                },
                () -> new GrowthCauses(core).explain(system.truncation()),
                anatomy,
                table::complex,
                anatomy::speciesOf,
                (named, progress) -> Namer.of(anatomy, named, seeds, progress));
    }
}
