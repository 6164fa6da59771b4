package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Action;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.network.StepKind;

/**
 * What the user sees as one step.
 *
 * @param line the id of the diagram's line; null in a term
 * @param reductions one, or two for a binding that passes through an encounter
 * @param variant tells apart the steps of a state that differ only in capabilities, as those of an inconsistent term can
 * @param structure see {@link Move#structure()}
 */
public record Step(@Nullable String line, StepKind kind, List<Reduction> reductions, int variant, String structure) {
    public Action action() {
        return reductions.get(0).action();
    }

    public Term reactants() {
        return Term.of(reductions.get(0).reactants());
    }

    public Term products() {
        return reductions.get(reductions.size() - 1).products();
    }

    public boolean passesEncounter() {
        return reductions.size() > 1;
    }

    public Move move() {
        return new Move(line, kind, Move.side(reactants()), Move.side(products()), variant, structure);
    }
}
