package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.route.Zone;
import org.mimcanvas.model.diagram.Caption;

/**
 * A figure with what the router has to remember about it.
 *
 * @param zones what it puts in the way of later lines
 * @param cover rectangles that enclose the figure and its zones
 * @param seen where its route depends on everything drawn before it
 * @param passed where its route depends on boxes alone
 */
record PlacedFigure(
        DrawTask task,
        Figure figure,
        List<Zone> zones,
        List<Rect> cover,
        @Nullable Rect seen,
        List<Rect> passed) {
    static PlacedFigure of(DrawTask task, Figure figure, List<Zone> zones, @Nullable Rect seen, List<Rect> passed) {
        Rect bounds = figure.bounds();
        List<Rect> cover = new ArrayList<>();
        if (figure.box() != null || bounds.width() + bounds.height() < 300) {
            cover.add(bounds.grown(Zone.REACH));
        } else {
            figure.parts().forEach(part -> cover.add(part.grown(Zone.REACH)));
        }
        return new PlacedFigure(task, figure, zones, cover, seen, passed);
    }

    boolean isBox() {
        return task.stage() == DrawTask.Stage.BOX;
    }

    /** Frames lie beneath lines, and boxes above them, with captions on top. */
    static int compareForPainting(PlacedFigure a, PlacedFigure b) {
        int byLayer = Integer.compare(a.layer(), b.layer());
        if (byLayer != 0) {
            return byLayer;
        }
        return a.layer() == 0 ? DrawTask.compare(b.task, a.task) : DrawTask.compare(a.task, b.task);
    }

    private int layer() {
        return !isBox() ? 1 : figure.element() instanceof Caption ? 3 : BoxFigures.isFrame(figure.element()) ? 0 : 2;
    }
}
