package org.mimcanvas.translator;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.translator.combinatorial.ComplexAnatomy;
import org.mimcanvas.translator.combinatorial.LazySystem;
import org.mimcanvas.translator.combinatorial.Rules;
import org.mimcanvas.translator.combinatorial.SpeciesTable;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.term.Embedding;
import org.mimcanvas.translator.term.Namer;
import org.mimcanvas.translator.term.PartialTerm;

/** A reading that works out only what it is asked for. It names complexes as they appear, and keeps those names. */
final class OnDemand implements Reading {
    private final ReactionSystem system;
    private final Catalogue catalogue;
    private final Supplier<List<Problem>> truncation;
    private @Nullable Embedding embedding;

    private OnDemand(ReactionSystem system, Catalogue catalogue, Supplier<List<Problem>> truncation) {
        this.system = system;
        this.catalogue = catalogue;
        this.truncation = truncation;
    }

    static Reading explicit(Core core) {
        Listing listing = Listings.explicit(core, Integer.MAX_VALUE);
        return new OnDemand(listing.network(), listing.catalogue(), List::of);
    }

    static Reading combinatorial(Core core) {
        LazySystem system = new LazySystem(core);
        Rules rules = system.rules();
        SpeciesTable table = system.table();
        ComplexAnatomy anatomy = new ComplexAnatomy(rules, table, system::between, true);
        int[] seeds = anatomy.namingOrder();
        Catalogue catalogue = new Catalogue(
                core,
                anatomy,
                table::complex,
                node -> table.number(rules.drawn(node)),
                progress -> Namer.of(anatomy, seeds, progress));
        system.nameWith(species -> catalogue.name(species).toString());
        return new OnDemand(system, catalogue, system::truncation);
    }

    @Override
    public ReactionSystem system() {
        return system;
    }

    @Override
    public Catalogue catalogue() {
        return catalogue;
    }

    @Override
    public Embedding embedding() {
        if (embedding == null) {
            embedding = new PartialTerm(
                    system,
                    catalogue.namer(Progress.NONE),
                    tally -> catalogue.speciesOfNode(system.tallies().get(tally).node()));
        }
        return embedding;
    }

    @Override
    public void forgetUnnamed() {
        if (system instanceof LazySystem lazy) {
            lazy.forgetAllBut(catalogue.namer(Progress.NONE)::hasName);
        }
    }

    @Override
    public List<Problem> truncation() {
        return truncation.get();
    }
}
