package org.mimcanvas.app.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.model.diagram.Point;

/** One series in pixels. A single run is drawn in steps, since its amounts jump; a scan has a dot for each value. */
final class Trail {
    private static final int MAX_DOTS = 60;

    private final Plot plot;
    private final Series series;
    private final int[] rows;
    private final Axis x;
    private final Axis y;

    Trail(Plot plot, Series series, int[] rows, Axis x, Axis y) {
        this.plot = plot;
        this.series = series;
        this.rows = rows;
        this.x = x;
        this.y = y;
    }

    /** A band of one standard deviation to each side. */
    void paintSpread(Painter painter, Inks inks) {
        List<Point> lower = points(0, rows.length, -1);
        Collections.reverse(lower);
        List<Point> outline = points(0, rows.length, 1);
        outline.addAll(lower);
        if (outline.size() > 2) {
            painter.polygon(outline, PaintStyle.filled(series.colour(inks) & 0x2effffff));
        }
    }

    /** A logarithmic axis has no place for 0, so the line breaks there. */
    void paintMean(Painter painter, Inks inks) {
        int start = 0;
        for (int i = 0; i <= rows.length; i++) {
            if (i == rows.length || (y.logarithmic() && mean(i) == 0)) {
                List<Point> points = points(start, i, 0);
                if (points.size() > 1) {
                    painter.polyline(points, series.stroke(inks));
                }
                if (i - start == 1 || (plot.isScan() && rows.length <= MAX_DOTS)) {
                    paintDots(painter, start, i, inks);
                }
                start = i + 1;
            }
        }
    }

    private void paintDots(Painter painter, int from, int to, Inks inks) {
        for (int i = from; i < to; i++) {
            double value = plot.curves().x(rows[i]);
            if (value >= x.min() && value <= x.max()) {
                Point centre = new Point(x.pixel(value), y.clamped(mean(i)));
                painter.circle(centre, plot.isScan() ? 2.5 : 1.2, PaintStyle.filled(series.colour(inks)));
            }
        }
    }

    private double mean(int i) {
        return plot.curves().mean(rows[i], series.node());
    }

    /** The mean plus so many deviations. */
    private List<Point> points(int from, int to, int deviations) {
        boolean steps = !plot.isScan() && !plot.findings().hasSpread();
        List<Point> points = new ArrayList<>();
        for (int i = from; i < to; i++) {
            double value = mean(i) + deviations * plot.curves().deviation(rows[i], series.node());
            Point point = new Point(x.pixel(plot.curves().x(rows[i])), y.clamped(value));
            if (steps && i > from && point.x() - points.get(points.size() - 1).x() > 1) {
                points.add(new Point(point.x(), points.get(points.size() - 1).y()));
            }
            points.add(point);
        }
        return thinned(clipped(points));
    }

    private List<Point> clipped(List<Point> points) {
        List<Point> inside = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            Point before = points.get(Math.max(0, i - 1));
            for (double edge : new double[] {x.start(), x.end()}) {
                if (before.x() < edge && edge < point.x()) {
                    double share = (edge - before.x()) / (point.x() - before.x());
                    inside.add(new Point(edge, before.y() + share * (point.y() - before.y())));
                }
            }
            if (point.x() >= x.start() && point.x() <= x.end() + 1e-6) {
                inside.add(point);
            }
        }
        return inside;
    }

    /** Keeps the first, lowest, highest and last point of each column of pixels, which looks the same as all. */
    private static List<Point> thinned(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        int start = 0;
        while (start < points.size()) {
            int end = start;
            int low = start;
            int high = start;
            for (;
                    end < points.size()
                            && points.get(end).x() - points.get(start).x() < 1;
                    end++) {
                low = points.get(end).y() < points.get(low).y() ? end : low;
                high = points.get(end).y() > points.get(high).y() ? end : high;
            }
            int last = -1;
            for (int i : new int[] {start, Math.min(low, high), Math.max(low, high), end - 1}) {
                if (i > last) {
                    kept.add(points.get(i));
                }
                last = i;
            }
            start = end;
        }
        return kept;
    }
}
