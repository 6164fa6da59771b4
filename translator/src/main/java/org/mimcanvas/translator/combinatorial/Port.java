package org.mimcanvas.translator.combinatorial;

import java.util.List;
import org.mimcanvas.model.network.Condition;
import org.mimcanvas.translator.core.CoreLine;

/**
 * One end of a line, together with what the line's local contingencies see there. All instances at one port react
 * alike, so a simulator can add them up without knowing their complexes. A {@link Rules} has one object for each.
 */
public final class Port {
    private final int index;
    private final Rule rule;
    private final boolean second;
    private final List<List<Condition>> context;

    Port(int index, Rule rule, boolean second, List<List<Condition>> context) {
        this.index = index;
        this.rule = rule;
        this.second = second;
        this.context = context;
    }

    /** From 0, in the order in which ports were first met. */
    public int index() {
        return index;
    }

    public CoreLine line() {
        return rule.line();
    }

    /** Whether the line needs a second molecule, at one of {@link #partners()}. */
    public boolean needsPartner() {
        return line().second() != CoreLine.NONE;
    }

    /** Whether this is the right end of a bond, or what is cleaved. A homodimer's line has only a first end. */
    public boolean isSecond() {
        return second;
    }

    /** The ports met so far at the line's other end; for a homodimer at its one end, this one included. */
    public List<Port> partners() {
        return rule.ports(!rule.isSymmetric() && !second);
    }

    /** Whether both partners are at the same end of the line, so that swapping them gives no new way. */
    public boolean isSymmetric() {
        return rule.isSymmetric();
    }

    Rule rule() {
        return rule;
    }

    /** For each local contingency on the line, the conditions of the instances of its source that touch this end. */
    List<List<Condition>> context() {
        return context;
    }
}
