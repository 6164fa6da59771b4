package org.mimcanvas.app.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.model.diagram.Point;

/**
 * Keeps what is painted on it as values. Whoever decorates the map can then paint everything on each frame, and only
 * the tiles in which something differs are rendered again.
 */
final class RecordingPainter implements Painter, TileLayer.Content<RecordingPainter.Mark> {
    /** The shape is what makes marks differ; the replay follows from it. */
    static final class Mark {
        private final List<Object> shape;
        private final Rect bounds;
        private final Consumer<Painter> replay;

        private Mark(List<Object> shape, Rect bounds, Consumer<Painter> replay) {
            this.shape = shape;
            this.bounds = bounds;
            this.replay = replay;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Mark that && shape.equals(that.shape);
        }

        @Override
        public int hashCode() {
            return shape.hashCode();
        }
    }

    private final List<Mark> marks = new ArrayList<>();
    private final double slack;

    RecordingPainter(double zoom) {
        slack = 2 / zoom;
    }

    @Override
    public void polyline(List<Point> points, PaintStyle style) {
        add(
                Rect.enclosing(points).grown(2 * style.width()),
                painter -> painter.polyline(points, style),
                "polyline",
                points,
                style);
    }

    @Override
    public void polygon(List<Point> points, PaintStyle style) {
        add(
                Rect.enclosing(points).grown(2 * style.width()),
                painter -> painter.polygon(points, style),
                "polygon",
                points,
                style);
    }

    @Override
    public void box(Rect box, double radius, PaintStyle style) {
        add(box.grown(style.width()), painter -> painter.box(box, radius, style), box, radius, style);
    }

    @Override
    public void circle(Point centre, double radius, PaintStyle style) {
        add(
                Rect.around(centre, 2 * radius, 2 * radius).grown(style.width()),
                painter -> painter.circle(centre, radius, style),
                centre,
                radius,
                style);
    }

    @Override
    public void text(TextRun text, int colour) {
        add(text.bounds().grown(text.size() / 2), painter -> painter.text(text, colour), text, colour);
    }

    @Override
    public List<Mark> in(Rect area) {
        return marks.stream().filter(mark -> mark.bounds.intersects(area)).toList();
    }

    @Override
    public void paint(List<Mark> items, Rect area, Painter painter) {
        items.forEach(mark -> mark.replay.accept(painter));
    }

    private void add(Rect bounds, Consumer<Painter> replay, Object... shape) {
        marks.add(new Mark(List.of(shape), bounds.grown(slack), replay));
    }
}
