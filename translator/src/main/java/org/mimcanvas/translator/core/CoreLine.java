package org.mimcanvas.translator.core;

import java.util.List;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.StepKind;

/**
 * One direction of a reaction line. Nodes are given by index, or as {@link #NONE}.
 *
 * @param id of the drawn element that it stands for
 * @param first the reactant; of two, the left end of a bond, or the cleaver
 * @param second the right end of a bond that joins two complexes, or what is cleaved
 * @param bullet the bond, modification or fold that it makes or breaks
 * @param products of a conversion or production
 * @param rate over the diagram's named values, as is the basal rate unless that is 0
 */
public record CoreLine(
        String id,
        StepKind kind,
        int first,
        int second,
        int bullet,
        List<Integer> products,
        Expression rate,
        Expression basalRate,
        List<Governor> governors) {
    public static final int NONE = NetworkReaction.NONE;

    public boolean makesBond() {
        return kind == StepKind.BINDING || kind == StepKind.COVALENT_BINDING || kind == StepKind.MODIFICATION;
    }
}
