package org.mimcanvas.app.editor.tools;

import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.diagram.edit.Branches;

/**
 * A side line of a trunk.
 *
 * @param at where it leaves, as a fraction of the trunk's length
 */
record NewBranch(Line trunk, double at) implements Connection {
    @Override
    public String label() {
        return "Add branch";
    }

    @Override
    public String hint() {
        if (isBond()) {
            return "End on another partner. It takes the place of the nearer end of the line, and competes with it.";
        }
        return endsOnMolecule()
                ? "End on a further product."
                : "End on a line for a further target, or on a species or bullet for a further source.";
    }

    @Override
    public Line to(Diagram diagram, String target) {
        if (isBond()) {
            return Branches.off(diagram, trunk, at, at < 0.5 ? End.TO : End.FROM, target);
        }
        Line toTarget = Branches.off(diagram, trunk, at, End.FROM, target);
        boolean aims = endsOnMolecule() || !diagram.isNode(target) || Validation.whyNot(diagram, toTarget) == null;
        return aims ? toTarget : fromSource(diagram, target);
    }

    @Override
    public Line to(Diagram diagram, Hit target, Pointer pointer) {
        return target.part() == Hit.Part.BULLET && !endsOnMolecule()
                ? fromSource(diagram, target.id())
                : to(diagram, target.id());
    }

    @Override
    public boolean endsOnMolecule() {
        return trunk instanceof Reaction line && line.kind() != ReactionKind.CLEAVAGE;
    }

    private Line fromSource(Diagram diagram, String source) {
        return Branches.off(diagram, trunk, at, End.TO, source);
    }

    private boolean isBond() {
        return trunk instanceof Reaction line && line.kind().makesBond();
    }
}
