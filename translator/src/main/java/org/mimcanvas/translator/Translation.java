package org.mimcanvas.translator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.translator.term.Embedding;
import org.mimcanvas.translator.term.WholeTerm;

/** A listed network and its strongly consistent term. Each offer of the term carries the id of its line. */
public final class Translation implements Reading {
    private final Listing listing;
    private final WholeTerm embedding;
    private final Term term;

    Translation(Listing listing, Progress progress) {
        this.listing = listing;
        this.embedding = new WholeTerm(listing.network(), listing.catalogue().namer(progress), progress);
        this.term = embedding.term();
    }

    public Term term() {
        return term;
    }

    public Network network() {
        return listing.network();
    }

    /** The id of the node that has this name in the term; null for a complex that is not drawn, or an encounter. */
    public @Nullable String nodeOf(Name name) {
        int species = catalogue().speciesOf(name);
        return species == NetworkReaction.NONE ? null : catalogue().nodeOf(species);
    }

    /** The name of the species that is exactly this node; null if the network lacks it. */
    public @Nullable Name nameOf(String node) {
        int species = catalogue().speciesOfNode(node);
        return species == NetworkReaction.NONE ? null : catalogue().name(species);
    }

    /** Whether the name is that of two molecules on their way to a bond, and of no species. */
    public boolean isEncounter(Name name) {
        return embedding.isEncounter(name);
    }

    @Override
    public ReactionSystem system() {
        return network();
    }

    @Override
    public Catalogue catalogue() {
        return listing.catalogue();
    }

    @Override
    public Embedding embedding() {
        return embedding;
    }

    @Override
    public List<Problem> truncation() {
        return listing.truncation();
    }
}
