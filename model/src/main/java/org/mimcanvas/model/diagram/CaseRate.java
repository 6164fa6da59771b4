package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import org.mimcanvas.model.expression.Expression;

/** How fast a {@link Case} goes in one direction: one of BNGL's rate laws, with its constants in BNGL's order. */
public record CaseRate(Form form, List<Expression> constants) {

    /** All but the first two speak of the amounts of the reacting species. */
    public enum Form {
        /** k, for each way to pick the reactants. */
        MASS_ACTION,
        /** As that, but a reaction counts once, in however many ways its species fit. */
        TOTAL_RATE,
        /** k, and a half-saturating amount for none or more of the reactants. */
        SAT,
        /** kcat and Km; the substrate is the first reactant, and the enzyme the second. */
        MM,
        /** The highest rate, the half-saturating amount of the first reactant, and the exponent. */
        HILL
    }

    public CaseRate {
        constants = List.copyOf(constants);
    }

    public static CaseRate of(Expression k) {
        return new CaseRate(Form.MASS_ACTION, List.of(k));
    }

    public CaseRate map(UnaryOperator<Expression> change) {
        return new CaseRate(form, constants.stream().map(change).toList());
    }
}
