package org.mimcanvas.model.calculus.reduction;

import java.util.List;
import org.mimcanvas.model.calculus.Name;

/**
 * The paper's α, the label of a reduction.
 *
 * @param subject the molecule that acts or is modified; for a dissociation, one part
 * @param objects the partner, the other part, the cleaved molecule or the set of products; none for a modification
 * @param modifier of a modification, otherwise empty
 */
public record Action(ReductionRule rule, Name subject, List<Name> objects, String modifier) {
    public Action {
        objects = List.copyOf(objects);
    }
}
