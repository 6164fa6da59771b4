package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;

/** Finds places for species. */
public final class Layout {
    private Layout() {}

    /** Places whatever has no position, and moves nothing else. Returns the diagram itself if there is none. */
    public static Diagram complete(Diagram diagram) {
        return complete(diagram, Progress.NONE);
    }

    public static Diagram complete(Diagram diagram, Progress progress) {
        List<String> ids = diagram.species().stream()
                .filter(s -> s.position() == null)
                .map(Species::id)
                .toList();
        return ids.isEmpty() ? diagram : arrange(diagram, ids, progress);
    }

    /** Lays out the whole map afresh. */
    public static Diagram arrange(Diagram diagram, Progress progress) {
        return arrange(diagram, diagram.species().stream().map(Species::id).toList(), progress);
    }

    /** Lays out the species among the ids, and hands their lines back to the router. */
    public static Diagram arrange(Diagram diagram, Collection<String> ids, Progress progress) {
        List<Species> placed = new ArrayList<>();
        for (String id : ids) {
            if (diagram.find(id) instanceof Species species) {
                placed.add(
                        species.withPosition(new Point(100 + placed.size() % 4 * 180, 100 + placed.size() / 4 * 140)));
            }
        }
        return diagram.withAll(placed);
    }
}
