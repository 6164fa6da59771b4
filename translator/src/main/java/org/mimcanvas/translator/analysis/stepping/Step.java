package org.mimcanvas.translator.analysis.stepping;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Action;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.StepKind;

/**
 * What the user sees as one step.
 *
 * @param reaction of the diagram's network; null in a term
 * @param reductions one, or more for a reaction that passes through an encounter
 * @param variant tells apart the steps of a state that differ only in capabilities, as those of an inconsistent term can
 * @param structure see {@link NamedStep#structure()}
 */
public record Step(
        @Nullable NetworkReaction reaction, StepKind kind, List<Reduction> reductions, int variant, String structure) {
    /** The id of the diagram's line; null in a term. */
    public @Nullable String line() {
        return reaction == null ? null : reaction.line();
    }

    /** Where there is an encounter, the binding that completes it. */
    public Action action() {
        return reductions.get(Math.max(0, reductions.size() - 2)).action();
    }

    /** An encounter is the first reactant of each later reduction, and is left out. */
    public Term reactants() {
        List<Molecule> taken = new ArrayList<>();
        reductions.forEach(reduction -> taken.addAll(reduction
                .reactants()
                .subList(taken.isEmpty() ? 0 : 1, reduction.reactants().size())));
        return Term.of(taken);
    }

    public Term products() {
        return reductions.get(reductions.size() - 1).products();
    }

    public boolean passesEncounter() {
        return reductions.size() > 1;
    }

    public NamedStep move() {
        return new NamedStep(line(), kind, NamedStep.side(reactants()), NamedStep.side(products()), variant, structure);
    }
}
