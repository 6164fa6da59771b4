package org.mimcanvas.model.rules;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.mimcanvas.model.rules.ReactionRule.Requirement;

/**
 * Which molecules must end up together and which apart: BNGL's {@code .} against {@code +}. Reactants that are untouched
 * are left out.
 *
 * @param leavesOthers whether further complexes may fall off
 */
public record ProductCheck(List<ProductCheck.Product> complexes, boolean leavesOthers) {

    /** One complex, with the variables of its molecules in the rule's edit. */
    public record Product(List<Integer> molecules, List<Requirement> requirements) {}

    /** Takes, for a variable, a number that stands for its complex. */
    public boolean arePlacedBy(IntUnaryOperator complexOf) {
        for (int i = 0; i < complexes.size(); i++) {
            List<Integer> molecules = complexes.get(i).molecules();
            int complex = complexOf.applyAsInt(molecules.get(0));
            for (int k = 1; k < molecules.size(); k++) {
                if (complexOf.applyAsInt(molecules.get(k)) != complex) {
                    return false;
                }
            }
            for (int earlier = 0; earlier < i; earlier++) {
                if (complexOf.applyAsInt(complexes.get(earlier).molecules().get(0)) == complex) {
                    return false;
                }
            }
        }
        return true;
    }
}
