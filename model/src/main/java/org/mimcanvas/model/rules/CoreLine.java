package org.mimcanvas.model.rules;

import java.util.List;
import org.mimcanvas.model.expression.Expression;

/**
 * One direction of a reaction line. Nodes are given by index, or as {@link #NONE}.
 *
 * @param id of the drawn element that it stands for
 * @param reactants of a bond, its left end first; a cleaver comes before what it cleaves
 * @param bullet the bond, modification or fold that it makes or breaks
 * @param products of a conversion or production
 * @param rate over the diagram's named values, as is the basal rate unless that is 0
 * @param scale of the rates that its stimulations and catalyses have of their own; 1 except on the way back
 */
public record CoreLine(
        String id,
        StepKind kind,
        List<Integer> reactants,
        int bullet,
        List<Integer> products,
        Expression rate,
        Expression basalRate,
        Expression scale,
        List<CoreContingency> governors) {

    public static final int NONE = Complex.NONE;

    public CoreLine(
            String id,
            StepKind kind,
            List<Integer> reactants,
            int bullet,
            List<Integer> products,
            Expression rate,
            Expression basalRate,
            List<CoreContingency> governors) {
        this(id, kind, reactants, bullet, products, rate, basalRate, Expression.Constant.ONE, governors);
    }

    public int first() {
        return reactants.isEmpty() ? NONE : reactants.get(0);
    }

    public int second() {
        return reactants.size() < 2 ? NONE : reactants.get(1);
    }

    public boolean makesBond() {
        return kind == StepKind.BINDING || kind == StepKind.COVALENT_BINDING || kind == StepKind.MODIFICATION;
    }

    /** Whether its first reactant is a cleaver or a producer, which is not used up. */
    public boolean sparesFirst() {
        return kind.sparesFirst() && !reactants.isEmpty();
    }
}
