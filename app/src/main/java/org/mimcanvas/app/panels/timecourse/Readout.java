package org.mimcanvas.app.panels.timecourse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.app.plot.Axis;
import org.mimcanvas.app.plot.Chart;
import org.mimcanvas.app.plot.Labels;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.plot.PlottedCurve;
import org.mimcanvas.app.plot.Series;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.analysis.experiment.RunReport;

/** Paints the cursor, and the values under the pointer. */
final class Readout {
    private record Value(PlottedCurve curve, int row) {}

    private static final double FONT = 11.5;
    private static final double ROW = 15;
    private static final double PAD = 6;
    private static final double MAX_NAME_WIDTH = 170;

    private final Plot plot;
    private final Chart chart;
    private final Inks inks;

    Readout(Plot plot, Chart chart, Inks inks) {
        this.plot = plot;
        this.chart = chart;
        this.inks = inks;
    }

    /** At a value of the horizontal axis; NaN paints none. */
    void paintCursor(Painter painter, double value) {
        if (isInView(value)) {
            int accent = new Series("", 0).colour(inks);
            Point top = rule(painter, value, PaintStyle.stroked(accent, 1));
            painter.polygon(List.of(top.plus(-5, -7), top.plus(5, -7), top.plus(0, 1)), PaintStyle.filled(accent));
        }
    }

    /** If there is no room for all curves, it lists those nearest to the pointer. */
    void paintAt(Painter painter, Point pointer, Rect room) {
        Axis axis = chart.x();
        Optional<Double> nearest = chart.curves().stream()
                .map(PlottedCurve::curves)
                .distinct()
                .filter(curves -> curves.rows() > 0)
                .map(curves -> curves.x(Plot.rowNear(curves, axis, pointer.x())))
                .min(Comparator.comparingDouble(value -> Math.abs(axis.pixel(value) - pointer.x())))
                .filter(this::isInView);
        if (nearest.isEmpty() || !chart.area().grown(12).contains(pointer)) {
            return;
        }
        double x = rule(painter, nearest.get(), PaintStyle.stroked(inks.wash(inks.ink(), 0.45), 1))
                .x();
        List<Value> listed = chart.curves().stream()
                .map(curve -> new Value(curve, Plot.rowNear(curve.curves(), axis, x)))
                .filter(one ->
                        one.row >= 0 && Math.abs(axis.pixel(one.curve.curves().x(one.row)) - x) <= 2)
                .filter(one -> !Double.isNaN(one.curve.mean(one.row)))
                .sorted(Comparator.comparingDouble(one -> Math.abs(y(one) - pointer.y())))
                .limit(Math.max(1, (int) ((room.height() - 2 * PAD - 4) / ROW) - 1))
                .sorted(Comparator.comparingDouble(this::y))
                .toList();
        listed.forEach(
                one -> painter.circle(new Point(x, y(one)), 3.5, new PaintStyle(colour(one), inks.paper(), 1, false)));
        paintTable(
                painter,
                (plot.isScan() ? "Value " : "Time ") + Decimals.format(Rounding.to(6, nearest.get())),
                listed,
                x,
                room);
    }

    private void paintTable(Painter painter, String title, List<Value> listed, double x, Rect room) {
        double width = Typeface.width(title, FONT);
        for (Value one : listed) {
            width = Math.max(width, 26 + Typeface.width(name(one) + one.curve.reading(one.row), FONT));
        }
        width = Math.ceil(width) + 2 * PAD;
        double height = 2 * PAD + ROW * (listed.size() + 1);
        double left = Math.max(0.5, x + 10 + width > room.maxX() - 4 ? x - 10 - width : x + 10);
        double top = Math.floor(Math.max(2, Math.min(chart.area().minY(), room.maxY() - height - 2))) + 0.5;
        Rect box = new Rect(left, top, left + width, top + height);
        painter.box(box, 4, new PaintStyle(inks.paper() & 0xf0ffffff, inks.wash(inks.ink(), 0.25), 1, false));
        Point at = new Point(left + PAD, box.minY() + PAD + 11);
        painter.text(new TextRun(title, at, FONT, TextRun.Align.START), inks.wash(inks.ink(), 0.7));
        for (Value one : listed) {
            at = at.plus(0, ROW);
            painter.circle(at.plus(4, -4), 3.5, PaintStyle.filled(colour(one)));
            painter.text(new TextRun(name(one), at.plus(13, 0), FONT, TextRun.Align.START), inks.ink());
            Point right = new Point(box.maxX() - PAD, at.y());
            painter.text(new TextRun(one.curve.reading(one.row), right, FONT, TextRun.Align.END), inks.ink());
        }
    }

    private boolean isInView(double value) {
        return value >= chart.x().min() && value <= chart.x().max();
    }

    /** Gives its upper end. */
    private Point rule(Painter painter, double value, PaintStyle style) {
        Point top =
                new Point(Math.floor(chart.x().pixel(value)) + 0.5, chart.area().minY());
        painter.polyline(List.of(top, new Point(top.x(), chart.area().maxY())), style);
        return top;
    }

    private double y(Value one) {
        return chart.y().clamped(one.curve.mean(one.row));
    }

    private int colour(Value one) {
        return one.curve.series().colour(inks);
    }

    private String name(Value one) {
        RunReport report = one.curve.report();
        String experiment = Plot.title(report.request().experiment().name());
        return Labels.fitted(Plot.label(report, one.curve.column()), FONT, MAX_NAME_WIDTH)
                + (plot.stylesExperiments() ? ", " + Labels.fitted(experiment, FONT, MAX_NAME_WIDTH / 2) : "")
                + (one.curve.faint() ? ", stochastic" : "");
    }
}
