package org.mimcanvas.translator.term;

import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.State;

/** How the species and reactions of a diagram's reaction system appear in the calculus. */
public interface Embedding {
    Molecule molecule(int species);

    /** {@link NetworkReaction#NONE} for an encounter, for the source, and for a name that is not in use. */
    int speciesOf(Name name);

    /** The offers that carry out the reaction, with guards that are right at least in this state. */
    Realisation realise(NetworkReaction reaction, State state);

    /** The state as a term. Where the map makes something from nothing, it also holds the molecule that offers that. */
    Term term(State state);
}
