package org.mimcanvas.app.drawing.overlay;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;

/** Where the molecules are, part of the way through a step. */
final class Journeys {
    /** The share of a cleavage in which the cleaver travels; the pieces part in the rest. */
    private static final double APPROACH = 0.55;

    private Journeys() {}

    static List<Point> molecules(Drawing drawing, Figure line, Overlay.Firing firing) {
        Polyline path = line.path();
        if (path == null) {
            return List.of();
        }
        double done = firing.progress();
        if (line.element() instanceof Reaction reaction) {
            if (reaction.kind().makesBond()) {
                return meeting(line, path, eased(firing.reverse() ? 1 - done : done));
            }
            Figure bond = drawing.find(reaction.to());
            Polyline cut = bond == null ? null : bond.path();
            if (reaction.kind() == ReactionKind.CLEAVAGE && bond != null && cut != null) {
                return done < APPROACH
                        ? List.of(path.pointAt(eased(done / APPROACH)))
                        : meeting(bond, cut, eased((1 - done) / (1 - APPROACH)));
            }
        }
        return flowing(line, path, eased(done));
    }

    /** One molecule from each end, to the bullet. */
    private static List<Point> meeting(Figure line, Polyline path, double done) {
        double bullet = path.nearest(line.centre()).fraction();
        return List.of(path.pointAt(bullet * done), path.pointAt(1 - (1 - bullet) * done));
    }

    /** One molecule from the tail, which splits where the line forks to a further product. */
    private static List<Point> flowing(Figure line, Polyline trunk, double done) {
        List<Point> molecules = new ArrayList<>(List.of(trunk.pointAt(done)));
        for (Polyline fork : line.paths().subList(1, line.paths().size())) {
            double parting = Math.min(0.95, trunk.nearest(fork.start()).fraction());
            if (done > parting) {
                molecules.add(fork.pointAt((done - parting) / (1 - parting)));
            }
        }
        return molecules;
    }

    private static double eased(double time) {
        return time * time * (3 - 2 * time);
    }
}
