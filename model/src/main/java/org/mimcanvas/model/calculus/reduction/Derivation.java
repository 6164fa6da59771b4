package org.mimcanvas.model.calculus.reduction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Term;

/**
 * The proof of a step: an axiom, then the {@linkplain ReductionRule#PARALLEL parallel rule} for the rest of the state, if there
 * is any. The axiom's premises are that its first reactant makes the reduction's offer and that no reactant is among
 * the inhibitors; the parallel rule's, that the rest holds no inhibitor and every promoter.
 *
 * @param rest the paper's Q: the molecules that take no part
 */
public record Derivation(Term before, Reduction axiom, Term rest, Term after) {
    /** The states are as a {@link Reducer} returned them. A compact offer gives way to the one of the paper's that it uses. */
    public static Derivation of(Term before, Reduction step, Term after) {
        Map<Molecule, Long> taken = new HashMap<>();
        step.reactants().forEach(reactant -> taken.merge(reactant, 1L, Long::sum));
        List<Term.Item> rest = before.items().stream()
                .map(item -> new Term.Item(item.molecule(), item.count() - taken.getOrDefault(item.molecule(), 0L)))
                .filter(item -> item.count() > 0)
                .toList();
        return new Derivation(before, step.in(before.counts()), new Term(rest), after);
    }

    /** From the axiom down. */
    public List<ReductionRule> rules() {
        return rest.items().isEmpty() ? List.of(axiom.rule()) : List.of(axiom.rule(), ReductionRule.PARALLEL);
    }
}
