package org.mimcanvas.app.drawing;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;

/**
 * A diagram's figures: the one description behind the canvas, hit testing and every picture. It is immutable, and a
 * function of the diagram alone, however it was reached. Any diagram can be drawn, errors and all.
 */
public final class Drawing {
    private static final double PICTURE_MARGIN = 16;

    private final Diagram diagram;
    private final FigureSheet sheet;

    /** What the next update starts from: the sheet itself, unless this is a preview. */
    private final FigureSheet settled;

    private Drawing(Diagram diagram, FigureSheet sheet, FigureSheet settled) {
        this.diagram = diagram;
        this.sheet = sheet;
        this.settled = settled;
    }

    /** Species without a position are set in rows; {@link Layout#complete} finds them better places. */
    public static Drawing of(Diagram diagram) {
        return of(diagram, Progress.NONE);
    }

    public static Drawing of(Diagram diagram, Progress progress) {
        FigureSheet sheet = IncrementalDrawer.redraw(FigureSheet.EMPTY, diagram, true, progress);
        return new Drawing(diagram, sheet, sheet);
    }

    /** The same as {@link #of}, but only what the change can affect is rerouted, and other figures stay identical. */
    public Drawing update(Diagram changed) {
        return update(changed, Progress.NONE);
    }

    public Drawing update(Diagram changed, Progress progress) {
        FigureSheet next = IncrementalDrawer.redraw(settled, changed, true, progress);
        return new Drawing(changed, next, next);
    }

    /**
     * For the frames of a drag: lines follow what they are attached to, but other lines do not yet get out of the way.
     * The next {@link #update} settles them.
     */
    public Drawing preview(Diagram changed) {
        return new Drawing(changed, IncrementalDrawer.redraw(sheet, changed, false), settled);
    }

    public Diagram diagram() {
        return diagram;
    }

    public @Nullable Figure find(@Nullable String id) {
        return sheet.find(id);
    }

    /** Every element of the diagram has a figure. */
    public Figure figure(String id) {
        return Objects.requireNonNull(find(id), id);
    }

    /** In the order of painting. */
    public List<Figure> figures() {
        return sheet.figures();
    }

    /** The figures that may show in the area, in the order of painting. The cost is that of the answer. */
    public List<Figure> figuresIn(Rect area) {
        return sheet.figuresIn(area);
    }

    /** A point at the origin for an empty diagram. */
    public Rect bounds() {
        return sheet.bounds();
    }

    /** The tolerance is in the map's pixels, so a zoomed view divides its own by the zoom. */
    public @Nullable Hit hit(Point point, double tolerance) {
        return hit(point, tolerance, id -> true);
    }

    public @Nullable Hit hit(Point point, double tolerance, Predicate<String> wanted) {
        return HitTest.at(this, point, tolerance, wanted);
    }

    public void paint(Painter painter, Inks inks) {
        figures().forEach(figure -> figure.paint(painter, inks));
    }

    /** The whole map with a margin, for {@link Pictures}. */
    public Picture picture(Inks inks) {
        Rect area = bounds().grown(PICTURE_MARGIN);
        // Lines mostly run along whole coordinates, and are sharpest in the middle of a pixel.
        Rect page = new Rect(
                Math.floor(area.minX()) - 0.5,
                Math.floor(area.minY()) - 0.5,
                Math.ceil(area.maxX()) + 0.5,
                Math.ceil(area.maxY()) + 0.5);
        return new Picture(diagram.settings().title(), page, inks.paper(), painter -> paint(painter, inks));
    }
}
