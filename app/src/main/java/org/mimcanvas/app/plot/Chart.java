package org.mimcanvas.app.plot;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.simulation.ensemble.Curves;

/** A plot laid out in a rectangle: its axes, and how to paint it. */
public final class Chart {
    private static final double FONT = 12;
    private static final double X_TICK_GAP = 70;
    private static final double Y_TICK_GAP = 17;
    private static final double TICK = 4;

    private final Plot plot;
    private final Rect bounds;
    private final Inks inks;
    private final int[] rows;
    private final Axis x;
    private final Axis y;

    public Chart(Plot plot, Rect bounds, Inks inks) {
        this.plot = plot;
        this.bounds = bounds;
        this.inks = inks;
        rows = rowsInView();
        y = fit(bounds.maxY() - 35, bounds.minY() + 8);
        double labels = yTicks().stream()
                .mapToDouble(tick -> Typeface.width(Axis.label(tick), FONT))
                .max()
                .orElse(0);
        Plot.Span span = plot.span();
        double left = Math.rint(bounds.minX() + 30 + Math.max(labels, 14));
        x = new Axis(span.from(), span.to(), plot.hasLogarithmicX(), left, Math.max(left + 1, bounds.maxX() - 22));
    }

    public Axis x() {
        return x;
    }

    public Axis y() {
        return y;
    }

    /** The part within the axes. */
    public Rect area() {
        return new Rect(x.start(), y.end(), x.end(), y.start());
    }

    public void paint(Painter painter) {
        paintAxes(painter);
        List<Trail> trails = plot.series().stream()
                .map(one -> new Trail(plot, one, rows, x, y))
                .toList();
        if (plot.findings().hasSpread()) {
            trails.forEach(trail -> trail.paintSpread(painter, inks));
        }
        trails.forEach(trail -> trail.paintMean(painter, inks));
    }

    private void paintAxes(Painter painter) {
        PaintStyle grid = PaintStyle.stroked(inks.wash(inks.ink(), 0.09), 1);
        PaintStyle line = PaintStyle.stroked(inks.wash(inks.ink(), 0.75), 1);
        double left = x.start() - 0.5;
        double bottom = sharp(y.start());
        for (double tick : yTicks()) {
            double at = sharp(y.pixel(tick));
            painter.polyline(List.of(new Point(left, at), new Point(x.end(), at)), grid);
            painter.polyline(List.of(new Point(left - TICK, at), new Point(left, at)), line);
            painter.text(
                    new TextRun(Axis.label(tick), new Point(left - TICK - 3, at + 4), FONT, TextRun.Align.END),
                    inks.ink());
        }
        for (double tick : x.ticks(X_TICK_GAP)) {
            double at = sharp(x.pixel(tick) - 0.5);
            painter.polyline(List.of(new Point(at, bottom), new Point(at, bottom + TICK)), line);
            painter.text(TextRun.centred(Axis.label(tick), new Point(at, bottom + 12), FONT), inks.ink());
        }
        painter.polyline(List.of(new Point(left, y.end()), new Point(left, bottom), new Point(x.end(), bottom)), line);
        Point middle = area().centre();
        painter.text(
                TextRun.centred(
                        Labels.fitted(plot.xTitle(), FONT, area().width()), new Point(middle.x(), bottom + 26), FONT),
                inks.ink());
        String title = Labels.fitted(plot.yTitle(), FONT, bounds.height());
        double centre = Math.max(middle.y(), bounds.minY() + Typeface.width(title, FONT) / 2);
        painter.text(
                new TextRun(title, new Point(bounds.minX() + 15, centre), FONT, TextRun.Align.MIDDLE, true),
                inks.ink());
    }

    /** A single run has whole molecules only. */
    private List<Double> yTicks() {
        return y.ticks(yTickGap()).stream()
                .filter(tick -> plot.findings().hasSpread() || tick == Math.rint(tick))
                .toList();
    }

    private double yTickGap() {
        return Math.max(Y_TICK_GAP, bounds.height() / 11);
    }

    /** In the order of x, with one more at each end so that lines reach the edges. */
    private int[] rowsInView() {
        Curves curves = plot.curves();
        int[] sorted = plot.isScan()
                ? IntStream.range(0, curves.rows())
                        .boxed()
                        .sorted(Comparator.comparingDouble(curves::x))
                        .mapToInt(row -> row)
                        .toArray()
                : IntStream.range(0, curves.rows()).toArray();
        Plot.Span span = plot.span();
        return IntStream.range(0, sorted.length)
                .filter(i -> curves.x(sorted[Math.min(i + 1, sorted.length - 1)]) >= span.from()
                        && curves.x(sorted[Math.max(i - 1, 0)]) <= span.to())
                .map(i -> sorted[i])
                .toArray();
    }

    private Axis fit(double bottom, double top) {
        double low = Double.POSITIVE_INFINITY;
        double high = 0;
        for (Series one : plot.series()) {
            for (int row : rows) {
                double mean = plot.curves().mean(row, one.node());
                double deviation = plot.curves().deviation(row, one.node());
                high = Math.max(high, mean + deviation);
                if (!plot.logarithmic() || mean > 0) {
                    low = Math.min(low, plot.logarithmic() ? mean : Math.max(0, mean - deviation));
                }
            }
        }
        if (plot.logarithmic()) {
            return Axis.around(
                    high == 0 ? 1 : low, Math.max(high, low > high ? 1 : low), true, bottom, top, yTickGap());
        }
        return Axis.around(plot.zoom() == null || low > high ? 0 : low, high, false, bottom, top, yTickGap());
    }

    /** The middle of a pixel, where a hairline is crisp. */
    private static double sharp(double pixel) {
        return Math.floor(pixel) + 0.5;
    }
}
