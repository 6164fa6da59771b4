package org.mimcanvas.model.rules;

import java.util.List;

/** What a rule does to the instances that its patterns have bound. */
public interface Effect {

    /**
     * One result of a rule.
     *
     * @param share of the rate; below 1 only where a conversion has a choice of what to keep
     * @param bound the instances of the edit's variables: those that the rule bound, and perhaps more after them
     */
    record Consequence(double share, int[] bound, Edit edit) {}

    /**
     * The shares add up to 1.
     *
     * @param bound the variables of all the reactants, one reactant after another
     */
    List<Consequence> outcomes(SiteGraph graph, int[] bound);
}
