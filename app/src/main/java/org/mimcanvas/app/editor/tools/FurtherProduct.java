package org.mimcanvas.app.editor.tools;

import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.edit.Products;

/** One more product of a conversion or production. */
record FurtherProduct(Reaction line) implements Connection {
    @Override
    public String label() {
        return "Add product";
    }

    @Override
    public String hint() {
        return "End on a further product, or on one that the line has to make two of it.";
    }

    @Override
    public Line to(Diagram diagram, String target) {
        return Products.oneMore(line, target);
    }

    @Override
    public boolean endsOnMolecule() {
        return true;
    }
}
