package org.mimcanvas.model.rules;

import java.util.List;
import org.mimcanvas.model.base.Ints;

/**
 * An edit that also deletes molecules.
 *
 * @param molecules the variables of those that go with their bonds, and leave their partners
 * @param complexes the variables of those that take their whole complex along
 */
public record MoleculeDeletion(Edit edit, List<Integer> molecules, List<Integer> complexes) implements Effect {

    @Override
    public List<Consequence> outcomes(SiteGraph graph, int[] bound) {
        Ints gone = new Ints();
        molecules.forEach(variable -> gone.add(bound[variable]));
        graph.closeUpward(gone);
        Ints members = new Ints();
        for (int variable : complexes) {
            graph.members(bound[variable], members);
            for (int i = 0; i < members.size(); i++) {
                gone.add(members.get(i));
            }
        }
        return List.of(edit.with(1, bound, gone, List.of()));
    }
}
