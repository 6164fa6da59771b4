package org.mimcanvas.app.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.analysis.fitting.Observation;

/** A plot laid out in a rectangle: a key to its line styles, and one chart, or one for each experiment on the same scale. */
public final class ChartGrid {

    /** An entry of the key. */
    private record KeyEntry(String text, CurveStyle style, double width, Point at) {}

    private static final double KEY_ROW = 16;
    private static final double SAMPLE = 26;

    /** A logarithmic axis shows no more, since a decay's tail would squeeze all else. */
    private static final double DECADES = 8;

    private final Plot plot;
    private final Rect bounds;
    private final Inks inks;
    private final List<KeyEntry> key = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private Point pen;

    public ChartGrid(Plot plot, Rect bounds, Inks inks) {
        this.plot = plot;
        this.bounds = bounds;
        this.inks = inks;
        pen = new Point(bounds.minX() + 46, bounds.minY() + 10);
        if (plot.stylesExperiments()) {
            plot.experiments().forEach(name -> addToKey(Plot.title(name), plot.style(name), Trail.WIDTH));
        }
        if (plot.showsBothMethods()) {
            addToKey("deterministic", CurveStyle.SOLID, Trail.WIDTH + 0.5);
            addToKey("stochastic", CurveStyle.SOLID, Trail.FAINT_WIDTH);
        }
        layOut(new Rect(bounds.minX(), key.isEmpty() ? bounds.minY() : pen.y() + 6, bounds.maxX(), bounds.maxY()));
    }

    private void addToKey(String name, CurveStyle style, double width) {
        String text = Labels.fitted(name, Chart.FONT, bounds.width() / 2);
        double room = SAMPLE + 20 + Typeface.width(text, Chart.FONT);
        if (!key.isEmpty() && pen.x() + room > bounds.maxX()) {
            pen = new Point(key.get(0).at.x(), pen.y() + KEY_ROW);
        }
        key.add(new KeyEntry(text, style, width, pen));
        pen = pen.plus(room, 0);
    }

    private void layOut(Rect room) {
        List<String> experiments = plot.experiments();
        Plot.Span heights = heights();
        if (!plot.hasPanels()) {
            charts.add(new Chart(plot, experiments, heights, room, inks));
            return;
        }
        int count = experiments.size();
        // The grid in which a panel of three by two can be largest.
        int across = IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(
                        n -> Math.min(room.width() / n / 3, room.height() / Math.ceil((double) count / n) / 2)))
                .orElseThrow();
        double width = room.width() / across;
        double height = room.height() / Math.ceil((double) count / across);
        for (int i = 0; i < count; i++) {
            int row = i / across;
            double left = room.minX() + width * (i % across);
            double top = room.minY() + height * row;
            charts.add(new Chart(
                    plot, List.of(experiments.get(i)), heights, new Rect(left, top, left + width, top + height), inks));
        }
    }

    /** From the least to the greatest value in view. */
    private Plot.Span heights() {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        for (PlottedCurve curve : plot.curves(plot.experiments())) {
            for (int row : curve.rowsIn(plot.span())) {
                include(curve.mean(row), curve.deviation(row), seen);
            }
            for (Observation point : plot.measured(curve.series(), Plot.experiment(curve.report()))) {
                include(point.value(), point.hasSd() ? point.sd() : 0, seen);
            }
        }
        if (seen.getCount() == 0) {
            return plot.logarithmic() ? new Plot.Span(1, 1) : new Plot.Span(0, 0);
        }
        if (plot.logarithmic()) {
            return new Plot.Span(Math.max(seen.getMin(), seen.getMax() * Math.pow(10, -DECADES)), seen.getMax());
        }
        return new Plot.Span(plot.zoom() == null ? Math.min(0, seen.getMin()) : seen.getMin(), seen.getMax());
    }

    private void include(double value, double deviation, DoubleSummaryStatistics seen) {
        if (plot.logarithmic() ? value > 0 : !Double.isNaN(value)) {
            seen.accept(value + deviation);
            seen.accept(plot.logarithmic() ? value : value < 0 ? value - deviation : Math.max(0, value - deviation));
        }
    }

    public List<Chart> charts() {
        return charts;
    }

    /** The nearest. */
    public Chart chartAt(Point point) {
        return Collections.min(charts, Comparator.comparingDouble(chart -> {
            Point centre = chart.area().centre();
            return Math.hypot(centre.x() - point.x(), centre.y() - point.y());
        }));
    }

    public void paint(Painter painter) {
        for (KeyEntry entry : key) {
            entry.style.paint(painter, List.of(entry.at, entry.at.plus(SAMPLE, 0)), inks.ink(), entry.width);
            if (!plot.data().isEmpty() && plot.stylesExperiments() && entry.width == Trail.WIDTH) {
                entry.style.paintMarker(
                        painter, entry.at.plus(SAMPLE / 2, 0), new PaintStyle(inks.paper(), inks.ink(), 1.2, false));
            }
            painter.text(
                    new TextRun(entry.text, entry.at.plus(SAMPLE + 5, 4), Chart.FONT, TextRun.Align.START), inks.ink());
        }
        charts.forEach(chart -> chart.paint(painter));
    }
}
