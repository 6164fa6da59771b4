package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;

/** Widens the box of a species that has more lines than its sides have room for, as Kohn does. */
final class HubWidener {
    private static final int FITS = 5;
    private static final int MAX_WIDTH = 2000;

    private HubWidener() {}

    /** A size that the user gave stays. */
    static Diagram widen(Diagram diagram, List<Species> candidates) {
        Map<String, LineDemand> demands = LineDemand.ofAll(diagram);
        Map<String, Integer> degrees = new HashMap<>();
        for (Line line : diagram.all(Line.class)) {
            Branch branch = line.branch();
            // What attaches to a stub needs room beside it.
            int weight = Attachment.isStub(line)
                            && demands.getOrDefault(line.id(), LineDemand.NONE).onBullet() > 1
                    ? 2
                    : 1;
            line.links().stream()
                    .filter(link -> branch == null
                            || !link.role().name().equals(branch.shared().name()))
                    .map(Link::used)
                    .distinct()
                    .forEach(id -> degrees.merge(id, weight, Integer::sum));
        }
        List<Species> widened = new ArrayList<>();
        for (Species species : candidates) {
            int degree = degrees.getOrDefault(species.id(), 0);
            if (degree > FITS && species.size() == null && !BoxFigures.isFrame(species)) {
                // Two lines leave at the ends. Partners fit side by side along the rest, or in two rows if they are
                // many.
                int gaps = (degree - 1) / 2 - 1;
                double width = Math.min(MAX_WIDTH, 60 + gaps * (degree > 24 ? 40 : 80));
                Size fitted = BoxFigures.sizeOf(species);
                widened.add(width > fitted.width() ? species.withSize(new Size(width, fitted.height())) : species);
            }
        }
        return diagram.withAll(widened);
    }
}
