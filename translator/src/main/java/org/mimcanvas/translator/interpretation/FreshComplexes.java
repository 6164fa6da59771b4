package org.mimcanvas.translator.interpretation;

import java.util.List;
import org.mimcanvas.model.rules.Assembler;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.ComplexEdits;
import org.mimcanvas.model.rules.CoreNode;

/** What a drawn node is when it is made new: just that, with every modification that is locked on. */
final class FreshComplexes {

    final Assembler assembler;
    private final ComplexEdits edits;
    private final List<CoreNode> locked;

    FreshComplexes(Core core) {
        assembler = new Assembler(core.signature());
        edits = new ComplexEdits(core.signature());
        locked = core.nodes().stream()
                .filter(node -> node.kind() == CoreNode.Kind.MODIFICATION
                        && core.diagram().settings().restraints().locked().contains(node.id()))
                .toList();
    }

    Complex of(int node) {
        Complex complex = assembler.drawn(node);
        for (CoreNode modification : locked) {
            complex = edits.modified(complex, modification.index());
        }
        return complex;
    }
}
