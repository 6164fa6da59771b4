package org.mimcanvas.app.panels.timecourse;

import java.util.Comparator;
import java.util.List;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.app.plot.Chart;
import org.mimcanvas.app.plot.Labels;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.plot.Series;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.file.Decimals;
import org.mimcanvas.model.simulation.ensemble.Rounding;

/** Paints the cursor, and the values under the pointer. */
final class Readout {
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

    void paintCursor(Painter painter, int row) {
        if (isInView(row)) {
            int accent = new Series(0, 0).colour(inks);
            Point top = rule(painter, row, PaintStyle.stroked(accent, 1));
            painter.polygon(List.of(top.plus(-5, -7), top.plus(5, -7), top.plus(0, 1)), PaintStyle.filled(accent));
        }
    }

    /** If there is no room for all series, it lists those nearest to the pointer. */
    void paintAt(Painter painter, Point pointer, double height) {
        int row = plot.rowNear(chart.x(), pointer.x());
        if (!isInView(row) || !chart.area().grown(12).contains(pointer)) {
            return;
        }
        double x = rule(painter, row, PaintStyle.stroked(inks.wash(inks.ink(), 0.45), 1))
                .x();
        List<Series> listed = plot.series().stream()
                .sorted(Comparator.comparingDouble(one -> Math.abs(y(row, one) - pointer.y())))
                .limit(Math.max(1, (int) ((height - 2 * PAD - 4) / ROW) - 1))
                .sorted(Comparator.comparingDouble(one -> y(row, one)))
                .toList();
        listed.forEach(one -> painter.circle(
                new Point(x, y(row, one)), 3.5, new PaintStyle(one.colour(inks), inks.paper(), 1, false)));
        paintTable(painter, row, listed, x);
    }

    private void paintTable(Painter painter, int row, List<Series> listed, double x) {
        String title = (plot.isScan() ? "Value " : "Time ")
                + Decimals.format(Rounding.to(6, plot.curves().x(row)));
        double width = Typeface.width(title, FONT);
        for (Series one : listed) {
            width = Math.max(width, 26 + Typeface.width(name(one) + plot.reading(row, one.node()), FONT));
        }
        width = Math.ceil(width) + 2 * PAD;
        double left = x + 10 + width > chart.area().maxX() ? x - 10 - width : x + 10;
        Rect box = new Rect(left, 2.5, left + width, 2.5 + 2 * PAD + ROW * (listed.size() + 1));
        painter.box(box, 4, new PaintStyle(inks.paper() & 0xf0ffffff, inks.wash(inks.ink(), 0.25), 1, false));
        Point at = new Point(left + PAD, box.minY() + PAD + 11);
        painter.text(new TextRun(title, at, FONT, TextRun.Align.START), inks.wash(inks.ink(), 0.7));
        for (Series one : listed) {
            at = at.plus(0, ROW);
            painter.circle(at.plus(4, -4), 3.5, PaintStyle.filled(one.colour(inks)));
            painter.text(new TextRun(name(one), at.plus(13, 0), FONT, TextRun.Align.START), inks.ink());
            Point right = new Point(box.maxX() - PAD, at.y());
            painter.text(new TextRun(plot.reading(row, one.node()), right, FONT, TextRun.Align.END), inks.ink());
        }
    }

    private boolean isInView(int row) {
        return row >= 0
                && row < plot.curves().rows()
                && plot.curves().x(row) >= chart.x().min()
                && plot.curves().x(row) <= chart.x().max();
    }

    /** Gives its upper end. */
    private Point rule(Painter painter, int row, PaintStyle style) {
        Point top = new Point(
                Math.floor(chart.x().pixel(plot.curves().x(row))) + 0.5,
                chart.area().minY());
        painter.polyline(List.of(top, new Point(top.x(), chart.area().maxY())), style);
        return top;
    }

    private double y(int row, Series one) {
        return chart.y().clamped(plot.curves().mean(row, one.node()));
    }

    private String name(Series one) {
        return Labels.fitted(plot.name(one), FONT, MAX_NAME_WIDTH);
    }
}
