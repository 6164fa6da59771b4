package org.mimcanvas.translator.term.reverse;

import java.util.Optional;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.congruence.Difference;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.translator.CompiledDiagram;

/** Finds a diagram, without positions, whose explicit translation is congruent to a term, and checks that it is. */
public final class TermToDiagram {
    private TermToDiagram() {}

    /** Throws an {@link InexpressibleException} if there is none. */
    public static Diagram convert(Term term, Progress progress) {
        if (term.present().size() < term.items().size()) {
            // What is written with a count of 0 is no part of the term, but is worth drawing if it agrees with the
            // rest.
            Term withAbsent = new Term(term.items().stream()
                    .map(item -> new Term.Item(item.molecule(), Math.max(1, item.count())))
                    .toList());
            try {
                return convert(term, withAbsent, progress);
            } catch (InputException | LimitException e) {
                return convert(term, term, progress);
            }
        }
        return convert(term, term, progress);
    }

    private static Diagram convert(Term term, Term drawn, Progress progress) {
        Diagram diagram = new OfferLines(Expressibility.species(drawn, progress), term.counts()).diagram();
        Term translated = CompiledDiagram.of(diagram).term(progress);
        Optional<Difference> difference = Congruence.difference(term, translated);
        if (difference.isEmpty()) {
            return diagram;
        }
        if (difference.get() instanceof Difference.ExtraOffer extra && extra.inFirst()) {
            throw new InexpressibleException(extra.species(), extra.offer(), "is one that no line gives.");
        }
        throw new InexpressibleException(
                "its lines would give " + difference.get().species() + " other offers.");
    }
}
