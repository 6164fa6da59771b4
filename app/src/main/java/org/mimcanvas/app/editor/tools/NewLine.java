package org.mimcanvas.app.editor.tools;

import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.edit.Connector;

/** A line of the tool's own symbol, from a species or a bullet. */
record NewLine(Workspace workspace, Connector connector, String from) implements Connection {
    @Override
    public String label() {
        return "Add " + Keywords.inProse(connector);
    }

    @Override
    public String hint() {
        if (connector == Connector.BINDING || connector == Connector.COVALENT_BINDING) {
            return "End on a lit species or bullet, on an empty place for a new species, or back at the start for a homodimer.";
        }
        if (connector == Connector.CONVERSION) {
            return "End on the product, on an empty place for a new species, or on a conversion that uses this up too.";
        }
        return endsOnMolecule()
                ? "End on a lit species or bullet, or on an empty place for a new species."
                : "End on anything that is lit. Esc cancels.";
    }

    @Override
    public Line to(Diagram diagram, String target) {
        if (connector == Connector.CONVERSION
                && diagram.find(target) instanceof Reaction line
                && line.kind() == ReactionKind.CONVERSION) {
            return Conversions.reactantLine(diagram, Conversions.trunk(diagram, line), from);
        }
        return connector.between(diagram, from, target);
    }

    @Override
    public Line to(Diagram diagram, Hit target, Pointer pointer) {
        Line line = to(diagram, target.id());
        if (line instanceof Contingency) {
            return SharedStretches.aimed(workspace, line, pointer);
        }
        if (pointer.shift()
                && diagram.get(target.id()) instanceof Line
                && !target.id().equals(from)) {
            Pin pin = new Pin.OnLine(
                    RoutePinning.along(workspace, target.id(), pointer).fraction());
            return line.withRoute(line.route().withEnd(pin));
        }
        return line;
    }

    @Override
    public boolean endsOnMolecule() {
        return connector.endsOnMolecule();
    }
}
