package org.mimcanvas.app.editor.tools;

import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;

/** A line in the making, which lacks only the thing that it will be dropped on. */
interface Connection {
    /** For "Undo …". */
    String label();

    String hint();

    /** The line, which need not be legal. */
    Line to(Diagram diagram, String target);

    /** For a connection to which it matters where the target was hit. */
    default Line to(Diagram diagram, Hit target, Pointer pointer) {
        return to(diagram, target.id());
    }

    /** Whether it ends on a species or bullet, and so may end on a new species. */
    boolean endsOnMolecule();
}
