package org.mimcanvas.app.plot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.fitting.Observation;

/** One curve in pixels. A single stochastic run is drawn in steps, since its amounts jump; a scan has a dot for each value. */
final class Trail {
    private static final int MAX_DOTS = 60;

    static final double WIDTH = 1.6;
    static final double FAINT_WIDTH = 0.9;

    private final Plot plot;
    private final PlottedCurve curve;
    private final int[] rows;
    private final TreeSet<Double> changes;
    private final Axis x;
    private final Axis y;

    Trail(Plot plot, PlottedCurve curve, Axis x, Axis y) {
        this.plot = plot;
        this.curve = curve;
        this.x = x;
        this.y = y;
        rows = curve.rowsIn(plot.span());
        changes = new TreeSet<>(
                plot.isScan()
                        ? Set.of()
                        : curve.report().request().timedChanges().keySet());
    }

    /** A band of one standard deviation to each side. The more curves there are, the paler it is, lest the bands hide them. */
    void paintSpread(Painter painter, Inks inks, int curves) {
        int alpha = Math.max(0x0c, Math.min(0x2e, 0x80 / curves));
        for (int[] stretch : curve.report().hasSpread() ? stretches(false) : List.<int[]>of()) {
            List<Point> lower = points(stretch[0], stretch[1], -1);
            Collections.reverse(lower);
            List<Point> outline = points(stretch[0], stretch[1], 1);
            outline.addAll(lower);
            if (outline.size() > 2) {
                painter.polygon(outline, PaintStyle.filled(curve.series().colour(inks) & (alpha << 24 | 0xffffff)));
            }
        }
    }

    void paintMean(Painter painter, Inks inks) {
        int colour = curve.series().colour(inks) & (curve.faint() ? 0xb0ffffff : -1);
        double width = curve.faint() ? FAINT_WIDTH : plot.showsBothMethods() ? WIDTH + 0.5 : WIDTH;
        for (int[] stretch : stretches(y.logarithmic())) {
            List<Point> points = points(stretch[0], stretch[1], 0);
            if (points.size() > 1) {
                curve.style().paint(painter, points, colour, width);
            }
            if (stretch[1] - stretch[0] == 1 || (plot.isScan() && rows.length <= MAX_DOTS)) {
                paintDots(painter, stretch[0], stretch[1], colour);
            }
        }
    }

    /** Open markers, with bars of one standard deviation. */
    void paintMeasurements(Painter painter, Inks inks) {
        String experiment = Plot.experiment(curve.report());
        int colour = curve.series().colour(inks);
        for (Observation point : curve.faint() ? List.<Observation>of() : plot.measured(curve.series(), experiment)) {
            double at = x.pixel(point.time());
            if (point.hasSd()) {
                painter.polyline(
                        List.of(
                                new Point(at, y.clamped(point.value() - point.sd())),
                                new Point(at, y.clamped(point.value() + point.sd()))),
                        PaintStyle.stroked(colour, 1));
            }
            if (!y.logarithmic() || point.value() > 0) {
                plot.style(experiment)
                        .paintMarker(
                                painter,
                                new Point(at, y.clamped(point.value())),
                                new PaintStyle(inks.paper(), colour, 1.3, false));
            }
        }
    }

    /** The line breaks where an observable is undefined, and where a logarithmic axis has no place for a value. */
    private List<int[]> stretches(boolean onAxis) {
        List<int[]> stretches = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= rows.length; i++) {
            if (i == rows.length || Double.isNaN(mean(i)) || (onAxis && mean(i) < y.min() * (1 - 1e-9))) {
                stretches.add(new int[] {start, i});
                start = i + 1;
            }
        }
        return stretches;
    }

    private void paintDots(Painter painter, int from, int to, int colour) {
        for (int i = from; i < to; i++) {
            double value = curve.curves().x(rows[i]);
            if (value >= x.min() && value <= x.max()) {
                Point centre = new Point(x.pixel(value), y.clamped(mean(i)));
                painter.circle(centre, plot.isScan() && !curve.faint() ? 2.5 : 1.2, PaintStyle.filled(colour));
            }
        }
    }

    private double mean(int i) {
        return curve.mean(rows[i]);
    }

    /** The mean plus so many deviations. */
    private List<Point> points(int from, int to, int deviations) {
        boolean steps =
                !plot.isScan() && !curve.report().hasSpread() && curve.report().method() != Method.ODE;
        List<Point> points = new ArrayList<>();
        for (int i = from; i < to; i++) {
            double value = mean(i) + deviations * curve.deviation(rows[i]);
            Point point = new Point(x.pixel(curve.curves().x(rows[i])), y.clamped(value));
            if (steps && i > from && point.x() - points.get(points.size() - 1).x() > 1) {
                points.add(new Point(point.x(), points.get(points.size() - 1).y()));
            } else if (i > from && jumpsBefore(i)) {
                double at = x.pixel(requireNonNull(changes.floor(curve.curves().x(rows[i]))));
                points.addAll(List.of(
                        new Point(at, points.get(points.size() - 1).y()), new Point(at, point.y())));
            }
            points.add(point);
        }
        return thinned(clipped(points));
    }

    /** Whether a timed change since the row before has moved the curve far more than it moves on either side. */
    private boolean jumpsBefore(int i) {
        Double change = changes.floor(curve.curves().x(rows[i]));
        if (change == null || change <= curve.curves().x(rows[i - 1])) {
            return false;
        }
        double beside = Math.abs(mean(i - 1) - mean(Math.max(0, i - 2)))
                + Math.abs(mean(Math.min(rows.length - 1, i + 1)) - mean(i));
        return Math.abs(mean(i) - mean(i - 1)) > 2 * beside;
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
