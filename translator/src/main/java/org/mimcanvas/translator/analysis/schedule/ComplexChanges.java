package org.mimcanvas.translator.analysis.schedule;

import java.util.List;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.KnockOuts;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.ComplexEdits;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.translator.CompiledDiagram;

/** What knock-outs and locks do at once to the complexes of a combinatorial run. It serves one thread. */
final class ComplexChanges {
    private final ComplexEdits edits;
    private final List<CoreNode> lost;
    private final List<CoreNode> locked;

    ComplexChanges(CompiledDiagram model, List<Change> changes) {
        edits = new ComplexEdits(model.rules().signature());
        List<CoreNode> nodes = model.rules().signature().nodes();
        KnockOuts removed = removed(model.diagram(), changes);
        KnockOuts all = new KnockOuts(model.diagram(), changes);
        lost = nodes.stream()
                .filter(node -> node.kind() == CoreNode.Kind.MOLECULE && removed.isGone(node.id()))
                .toList();
        locked = nodes.stream()
                .filter(node -> node.kind() == CoreNode.Kind.MODIFICATION
                        && all.locked().contains(node.id()))
                .toList();
    }

    /** A species vanishes. A bullet only stops forming, so what there is of it stays. */
    static KnockOuts removed(Diagram diagram, List<Change> changes) {
        return new KnockOuts(
                diagram,
                changes.stream()
                        .filter(change -> diagram.find(change.target()) instanceof Species box
                                && box.kind() != SpeciesKind.FEATURE)
                        .toList());
    }

    List<Complex> apply(Complex complex) {
        List<Complex> pieces = List.of(complex);
        for (CoreNode node : lost) {
            pieces = pieces.stream()
                    .flatMap(piece -> edits.without(piece, node.index()).stream())
                    .toList();
        }
        for (CoreNode node : locked) {
            pieces = pieces.stream()
                    .map(piece -> edits.modified(piece, node.index()))
                    .toList();
        }
        return pieces;
    }
}
