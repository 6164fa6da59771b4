package org.mimcanvas.model.diagram.whatif;

import java.util.List;
import java.util.Objects;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;

/** The nodes that a bullet comes apart into. */
public final class BulletParts {
    private final Diagram diagram;
    private final Owners owners;

    public BulletParts(Diagram diagram) {
        this.diagram = diagram;
        owners = new Owners(diagram);
    }

    /** The node itself, or else the largest of its parts that are not gone. */
    public List<String> survivors(String node, KnockOuts knockOuts) {
        if (!knockOuts.isGone(node)) {
            return List.of(node);
        }
        return diagram.get(node) instanceof Reaction bullet
                ? of(bullet).stream()
                        .flatMap(part -> survivors(part, knockOuts).stream())
                        .toList()
                : List.of();
    }

    /** What a bullet is put together from: one node for a modification or a bond within a molecule, otherwise two. */
    public List<String> of(Reaction bullet) {
        List<String> ends = ChangedMap.ends(bullet).toList();
        List<String> boxes = ends.stream().map(this::boxUnder).distinct().toList();
        boolean fold =
                boxes.size() == 2 && !bullet.inTrans() && molecule(boxes.get(0)).equals(molecule(boxes.get(1)));
        if (fold) {
            ends = List.of(ends.get(diagram.get(ends.get(1)) instanceof Reaction ? 1 : 0));
        }
        return ends.stream().map(this::molecule).toList();
    }

    private String boxUnder(String id) {
        return diagram.get(id) instanceof Reaction line && line.kind() == ReactionKind.MODIFICATION
                ? boxUnder(Objects.requireNonNull(line.to()))
                : id;
    }

    String molecule(String id) {
        return diagram.get(id) instanceof Species box ? owners.moleculeOf(box).id() : id;
    }
}
