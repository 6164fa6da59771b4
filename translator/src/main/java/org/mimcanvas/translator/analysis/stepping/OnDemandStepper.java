package org.mimcanvas.translator.analysis.stepping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Obstacles;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.term.Realisation;

/**
 * Runs a map that is too large to have a whole term. The reactions of the present state come from its lines; for one
 * that is looked at or taken, the offer is made that the term would have, and the reducer applies that.
 */
final class OnDemandStepper extends DiagramStepper {
    OnDemandStepper(CompiledDiagram model) {
        super(
                model,
                model.onDemand(),
                model.onDemand()
                        .embedding(Progress.NONE)
                        .term(model.onDemand().system().initial()));
    }

    @Override
    public List<Choice> enabled(Term term) {
        catalogue.forgetUnnamed();
        State state = stateOf(term);
        Situation situation = new Situation(catalogue.system(), state);
        return situation.allowed().stream()
                .sorted(Comparator.comparingInt(this::rank))
                .<Choice>map(reaction -> new Choice() {
                    @Override
                    public @Nullable String line() {
                        return reaction.line();
                    }

                    @Override
                    public double propensity() {
                        return situation.propensity(reaction);
                    }

                    @Override
                    public String structure() {
                        return Move.structure(catalogue, reaction);
                    }

                    @Override
                    public Step step() {
                        return stepOf(reaction, reductions(reaction, state, term));
                    }
                })
                .toList();
    }

    private List<Reduction> reductions(NetworkReaction reaction, State state, Term term) {
        Realisation realisation = catalogue.embedding(Progress.NONE).realise(reaction, state);
        Molecule owner = realisation.owner();
        if (realisation.offers().isEmpty()) {
            return reducer.alone(owner);
        }
        List<Reduction> reductions = new ArrayList<>(2);
        Offer.Binding encounter = realisation.encounter();
        if (encounter != null) {
            reductions.add(reducer.by(molecule(reaction.reactant(0)), encounter, molecule(reaction.reactant(1))));
        }
        Offer offer = allowed(realisation, term, reductions);
        boolean needsPartner = offer instanceof Offer.Binding || offer instanceof Offer.Cleavage;
        reductions.add(reducer.by(owner, offer, needsPartner ? molecule(reaction.reactant(1)) : null));
        return List.copyOf(reductions);
    }

    /** The alternative whose contingencies the state meets, once any encounter has formed. */
    private Offer allowed(Realisation realisation, Term term, List<Reduction> earlier) {

        Map<Name, Long> counts = (earlier.isEmpty() ? term : apply(term, earlier.get(0))).counts();
        return Obstacles.met(
                counts, realisation.owner().name(), realisation.offers().get(0));
    }

    private Molecule molecule(int species) {
        return catalogue.embedding(Progress.NONE).molecule(species);
    }

    @Override
    public Printer printer(Notation notation) {
        return new Printer(notation);
    }

    @Override
    public Set<Remark> remarks() {
        return catalogue.system().truncated() ? Set.of(Remark.SIZE_LIMIT, Remark.ON_DEMAND) : Set.of(Remark.ON_DEMAND);
    }
}
