package org.mimcanvas.model.rules;

import java.util.List;

/**
 * One end of a rule, together with what its local contingencies see there. All matches at one port react alike, so a
 * simulator can add them up without knowing their complexes. A {@link Ports} has one object for each.
 */
public final class Port {
    private final int index;
    private final RuleEnd end;
    /** For each local contingency, the conditions of the instances of its source that touch this end. */
    final List<List<Condition>> context;

    boolean barred;

    Port(int index, RuleEnd end, List<List<Condition>> context) {
        this.index = index;
        this.end = end;
        this.context = context;
    }

    /** From 0, in the order in which ports were first met. */
    public int index() {
        return index;
    }

    public RuleEnd end() {
        return end;
    }

    public ReactionRule rule() {
        return end.rule();
    }

    /** Whether local contingencies rule out every reaction here, whatever the partners. */
    public boolean isBarred() {
        return barred;
    }

    /** Of a rule with two reactants, the ports met so far at the other end; for a homodimer, this one included. */
    public List<Port> partners() {
        return end.ends().get(1 - end.role()).ports();
    }
}
