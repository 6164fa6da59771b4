package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.route.Zone;

/**
 * A figure with what the router has to remember about it.
 *
 * @param layer its place in the {@link PaintOrder}
 * @param zones what it puts in the way of later lines
 * @param cover rectangles that enclose the figure and its zones
 * @param seen where its route depends on everything drawn before it
 * @param passed where its route depends on boxes alone
 */
record PlacedFigure(
        DrawTask task,
        Figure figure,
        int layer,
        List<Zone> zones,
        List<Rect> cover,
        @Nullable Rect seen,
        List<Rect> passed) {
    static PlacedFigure of(
            DrawTask task, Figure figure, int layer, List<Zone> zones, @Nullable Rect seen, List<Rect> passed) {
        Rect bounds = figure.bounds();
        List<Rect> cover = new ArrayList<>();
        if (figure.box() != null || bounds.width() + bounds.height() < 300) {
            cover.add(bounds.grown(Zone.REACH));
        } else {
            figure.parts().forEach(part -> cover.add(part.grown(Zone.REACH)));
        }
        return new PlacedFigure(task, figure, layer, zones, cover, seen, passed);
    }

    boolean isBox() {
        return task.stage() == DrawTask.Stage.BOX;
    }

    /** Of equals, a larger shape lies beneath a smaller one, and a frame beneath those within it. */
    static int compareForPainting(PlacedFigure a, PlacedFigure b) {
        int order = Integer.compare(a.layer, b.layer);
        order = order != 0 ? order : Double.compare(b.ground(), a.ground());
        return order != 0 ? order : DrawTask.compare(a.task, b.task);
    }

    private double ground() {
        Rect box = figure.box();
        boolean holds = BoxFigures.isScenery(figure.element()) || BoxFigures.isFrame(figure.element());
        return box != null && holds ? box.width() * box.height() : 0;
    }
}
