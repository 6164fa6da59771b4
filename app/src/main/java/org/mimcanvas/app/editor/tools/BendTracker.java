package org.mimcanvas.app.editor.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;

/** On a line that runs straight from point to point, drags the corner that was pressed, or makes one. */
final class BendTracker extends EditTracker {
    private final Drawing drawing;
    private final Line line;
    private final Hit hit;

    BendTracker(Workspace workspace, Drawing drawing, Line line, Hit hit) {
        super(workspace, "Move line");
        this.drawing = drawing;
        this.line = line;
        this.hit = hit;
    }

    @Override
    Diagram result(Pointer pointer) {
        List<Point> points = new ArrayList<>(
                drawing.figure(line.id()).paths().get(hit.path()).points());
        OptionalInt corner = IntStream.range(1, points.size() - 1)
                .filter(index -> points.get(index).distance(hit.point()) < 2 * workspace.reach())
                .findFirst();
        if (corner.isPresent()) {
            points.set(corner.getAsInt(), workspace.snap(pointer));
        } else {
            points.add(hit.segment() + 1, workspace.snap(pointer));
        }
        return RoutePinning.rerouted(drawing, line, hit.path(), Polyline.simplified(points));
    }
}
