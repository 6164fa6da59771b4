package org.mimcanvas.translator.term;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.State;

/**
 * As much of the term as a run of a map that is too large to list has need of. A capability is named but not spelt out,
 * since a complex may have more partners than can be listed; offers are made for one reaction in one state.
 */
public final class PartialTerm implements Embedding {
    private final ReactionSystem system;
    private final Namer namer;
    private final IntUnaryOperator drawnSpecies;
    private final TermMolecules molecules;
    private final Realiser realiser;

    /** Takes, for each tally, the species that is exactly its node, or {@link NetworkReaction#NONE}. */
    public PartialTerm(ReactionSystem system, Namer namer, IntUnaryOperator drawnSpecies) {
        this.system = system;
        this.namer = namer;
        this.drawnSpecies = drawnSpecies;
        this.molecules = new TermMolecules(namer, unused -> Capability.onDemand(List::of));
        this.realiser = new Realiser(namer, molecules);
    }

    @Override
    public Molecule molecule(int species) {
        return molecules.of(species);
    }

    @Override
    public int speciesOf(Name name) {
        return namer.speciesOf(name);
    }

    /** The guards name the species that are present or drawn, of all those that hold a contingency's source. */
    @Override
    public Realisation realise(NetworkReaction reaction, State state) {
        return realiser.realise(
                reaction,
                new Guards(namer, system.tallies(), tally -> speciesIn(tally, reaction, state), unused -> List.of()));
    }

    @Override
    public Term term(State state) {
        return molecules.term(state, !system.reactionsOf().isEmpty());
    }

    /** One more than the reactants is enough to leave a promoter in the rest, and keeps the alternatives few. */
    private List<Integer> speciesIn(int tally, NetworkReaction reaction, State state) {
        IntStream present = IntStream.range(0, state.size()).map(state::speciesAt);
        IntStream drawn = IntStream.of(drawnSpecies.applyAsInt(tally)).filter(each -> each != NetworkReaction.NONE);
        return IntStream.concat(present, drawn)
                .filter(species -> system.weights(species).weight(tally) > 0)
                .distinct()
                .limit(reaction.reactantCount() + 1L)
                .boxed()
                .toList();
    }
}
