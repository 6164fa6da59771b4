package org.mimcanvas.app.editor.canvas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Primitive;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.diagram.Point;

/**
 * Paints in whole pixels: strokes are a whole number wide and lie on the pixel grid, so lines are sharp at any zoom.
 * What is too small to make out is simplified or left out, since software rendering pays for each path.
 */
final class CanvasPainter implements Painter {
    private static final double SMALLEST_TEXT = 3.5;
    private static final double SMALLEST_HEAD = 2.5;
    private static final double SMALLEST_CURVE = 1.5;
    private static final int MOST_SNAPPED = 12;
    private static final double FAINTEST_LINE = 0.35;

    /** Lets two shapes that meet, up to rounding, fall on the same pixel. */
    private static final double NUDGE = 1e-4;

    private static final String FAMILY = loadTypeface();

    private final GraphicsContext graphics;
    private final double scale;
    private final Point corner;

    /** The width of an ordinary line. Most others differ from it by an even number, so that they share their middles. */
    private final double hairline;

    CanvasPainter(GraphicsContext graphics, double scale, Point corner) {
        this.graphics = graphics;
        this.scale = scale;
        this.corner = corner;
        hairline = Math.max(1, Math.round(Primitive.STROKE * scale));
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.MITER);
        graphics.setMiterLimit(MITRE_LIMIT);
    }

    static Color colour(int argb) {
        return Color.rgb(argb >> 16 & 255, argb >> 8 & 255, argb & 255, (argb >>> 24) / 255.0);
    }

    static Font font(double size) {
        return Font.font(FAMILY, size);
    }

    @Override
    public void polyline(List<Point> points, PaintStyle style) {
        int count = points.size();
        double[] xs = new double[count];
        double[] ys = new double[count];
        boolean orthogonal = true;
        for (int i = 0; i < count; i++) {
            xs[i] = snap(x(points.get(i).x()));
            ys[i] = snap(y(points.get(i).y()));
            orthogonal &= i == 0 || xs[i] == xs[i - 1] || ys[i] == ys[i - 1];
        }
        if (orthogonal && !style.dashed() && style.stroke() >>> 24 == 255) {
            bars(xs, ys, style);
        } else if (prepareStroke(style)) {
            // The short steps of a curve would wobble on the pixel grid.
            for (int i = 0; i < count && !orthogonal && count > MOST_SNAPPED; i++) {
                xs[i] = x(points.get(i).x());
                ys[i] = y(points.get(i).y());
            }
            graphics.strokePolyline(xs, ys, count);
        }
    }

    /** Rectangles need no rasteriser, and are several times faster than a path. */
    private void bars(double[] xs, double[] ys, PaintStyle style) {
        double width = width(style);
        graphics.setFill(strokeColour(style));
        for (int i = 1; i < xs.length; i++) {
            graphics.fillRect(
                    Math.ceil(Math.min(xs[i - 1], xs[i]) - width / 2),
                    Math.ceil(Math.min(ys[i - 1], ys[i]) - width / 2),
                    Math.abs(xs[i] - xs[i - 1]) + width,
                    Math.abs(ys[i] - ys[i - 1]) + width);
        }
    }

    /** A head keeps its shape, and is shifted so that its first point, the tip, lies on its line. */
    @Override
    public void polygon(List<Point> points, PaintStyle style) {
        Rect bounds = Rect.enclosing(points);
        if (Math.max(bounds.width(), bounds.height()) * scale < SMALLEST_HEAD) {
            return;
        }
        Point tip = points.get(0);
        double[] xs = points.stream()
                .mapToDouble(point -> snap(x(tip.x())) + (point.x() - tip.x()) * scale)
                .toArray();
        double[] ys = points.stream()
                .mapToDouble(point -> snap(y(tip.y())) + (point.y() - tip.y()) * scale)
                .toArray();
        if (prepareFill(style.fill())) {
            graphics.fillPolygon(xs, ys, xs.length);
        }
        if (prepareStroke(style)) {
            graphics.strokePolygon(xs, ys, xs.length);
        }
    }

    @Override
    public void box(Rect box, double radius, PaintStyle style) {
        double left = snap(x(box.minX()));
        double top = snap(y(box.minY()));
        double right = snap(x(box.maxX()));
        double bottom = snap(y(box.maxY()));
        double arc = 2 * radius * scale;
        if (arc < 2 * SMALLEST_CURVE && !style.dashed()) {
            if (prepareFill(style.fill())) {
                graphics.fillRect(Math.floor(left), Math.floor(top), right - left, bottom - top);
            }
            if (style.stroke() != PaintStyle.NONE) {
                bars(
                        new double[] {left, right, right, left, left},
                        new double[] {top, top, bottom, bottom, top},
                        style);
            }
            return;
        }
        if (prepareFill(style.fill())) {
            graphics.fillRoundRect(left, top, right - left, bottom - top, arc, arc);
        }
        if (prepareStroke(style)) {
            graphics.strokeRoundRect(left, top, right - left, bottom - top, arc, arc);
        }
    }

    @Override
    public void circle(Point centre, double radius, PaintStyle style) {
        double size = 2 * radius * scale;
        double left = snap(x(centre.x())) - size / 2;
        double top = snap(y(centre.y())) - size / 2;
        if (size < 2 * SMALLEST_CURVE) {
            if (size >= 1 && prepareFill(style.stroke() == PaintStyle.NONE ? style.fill() : style.stroke())) {
                graphics.fillRect(Math.rint(left), Math.rint(top), Math.rint(size), Math.rint(size));
            }
            return;
        }
        if (prepareFill(style.fill())) {
            graphics.fillOval(left, top, size, size);
        }
        if (prepareStroke(style)) {
            graphics.strokeOval(left, top, size, size);
        }
    }

    @Override
    public void text(TextRun text, int colour) {
        if (text.size() * scale < SMALLEST_TEXT || !prepareFill(colour)) {
            return;
        }
        graphics.setFont(font(text.size() * scale));
        graphics.setTextAlign(
                switch (text.align()) {
                    case START -> TextAlignment.LEFT;
                    case MIDDLE -> TextAlignment.CENTER;
                    case END -> TextAlignment.RIGHT;
                });
        graphics.save();
        graphics.translate(snap(x(text.at().x())), Math.floor(y(text.at().y()) + 0.5 + hairline % 2 / 2));
        graphics.rotate(text.upward() ? -90 : 0);
        if (text.bold() || text.italic()) {
            graphics.transform(text.stretch(), 0, -text.slant(), 1, 0, 0);
        }
        if (text.bold()) {
            // Two copies side by side stay as sharp as one, which a stroked outline would not.
            graphics.fillText(text.string(), -0.6 * text.weight() * scale, 0);
            graphics.translate(0.6 * text.weight() * scale, 0);
        }
        graphics.fillText(text.string(), 0, 0);
        graphics.restore();
    }

    private boolean prepareFill(int colour) {
        graphics.setFill(colour(colour));
        return colour != PaintStyle.NONE;
    }

    private boolean prepareStroke(PaintStyle style) {
        if (style.stroke() == PaintStyle.NONE) {
            return false;
        }
        graphics.setStroke(strokeColour(style));
        graphics.setLineWidth(width(style));
        double unit = Math.max(1, scale);
        graphics.setLineDashes(
                style.dashed() ? new double[] {PaintStyle.DASH * unit, PaintStyle.GAP * unit} : new double[0]);
        return true;
    }

    /** A line thinner than a pixel is drawn fainter instead. */
    private Color strokeColour(PaintStyle style) {
        double share = Math.max(FAINTEST_LINE, Math.sqrt(style.width() * scale));
        return share < 1 ? colour(style.stroke()).deriveColor(0, 1, 1, share) : colour(style.stroke());
    }

    private double width(PaintStyle style) {
        double pixels = style.width() * scale;
        return style.width() >= 2 && style.width() < 3
                ? Math.max(hairline, Math.rint(pixels))
                : hairline + 2 * Math.max(0, Math.round((pixels - hairline) / 2));
    }

    private double snap(double pixel) {
        return hairline % 2 == 1 ? Math.floor(pixel + NUDGE) + 0.5 : Math.floor(pixel + 0.5 + NUDGE);
    }

    private double x(double x) {
        return x * scale - corner.x();
    }

    private double y(double y) {
        return y * scale - corner.y();
    }

    private static String loadTypeface() {
        try (InputStream in = Typeface.open()) {
            Font font = Font.loadFont(in, BoxFigures.FONT_SIZE);
            return font == null ? Typeface.FAMILY : font.getFamily();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
