package org.mimcanvas.app.plot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.analysis.experiment.RunReport;

/** One pair of axes, with the curves and the measurements of some experiments. */
public final class Chart {
    static final double FONT = 12;
    private static final double X_TICK_GAP = 70;
    private static final double Y_TICK_GAP = 17;
    private static final double TICK = 4;

    private static final double TITLE = 16;

    private final Plot plot;
    private final List<String> experiments;
    private final List<PlottedCurve> curves;
    private final Rect bounds;
    private final Inks inks;
    private final Axis x;
    private final Axis y;

    Chart(Plot plot, List<String> experiments, Plot.Span heights, Rect bounds, Inks inks) {
        this.plot = plot;
        this.experiments = experiments;
        this.bounds = bounds;
        this.inks = inks;
        curves = plot.curves(experiments);
        boolean marked = plot.reports().stream()
                        .anyMatch(report -> !report.request().timedChanges().isEmpty())
                && !plot.isScan();
        double top = bounds.minY() + 8 + (plot.hasPanels() ? TITLE : 0) + (marked ? TITLE - 4 : 0);
        y = Axis.around(
                heights.from(),
                heights.to(),
                plot.logarithmic(),
                Math.max(top + 1, bounds.maxY() - 35),
                top,
                yTickGap());
        double labels = yTicks().stream()
                .mapToDouble(tick -> Typeface.width(Axis.label(tick), FONT))
                .max()
                .orElse(0);
        Plot.Span span = plot.span();
        double left = Math.rint(bounds.minX() + 30 + Math.max(labels, 14));
        x = new Axis(span.from(), span.to(), plot.hasLogarithmicX(), left, Math.max(left + 1, bounds.maxX() - 22));
    }

    /** Of its first experiment, and deterministic if there is such a one. */
    public RunReport firstReport() {
        return plot.reports().stream()
                .filter(report -> experiments.contains(Plot.experiment(report)))
                .findFirst()
                .orElseThrow();
    }

    public List<PlottedCurve> curves() {
        return curves;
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

    void paint(Painter painter) {
        paintAxes(painter);
        if (plot.hasPanels()) {
            String title = Labels.fitted(Plot.title(experiments.get(0)), FONT, area().width() / 1.1);
            painter.text(
                    TextRun.centred(title, new Point(area().centre().x(), bounds.minY() + 11), FONT)
                            .styled(true, false),
                    inks.ink());
        }
        if (!plot.isScan()) {
            paintChanges(painter);
        }
        List<Trail> trails =
                curves.stream().map(curve -> new Trail(plot, curve, x, y)).toList();
        trails.forEach(trail -> trail.paintSpread(painter, inks, trails.size()));
        trails.forEach(trail -> trail.paintMean(painter, inks));
        trails.forEach(trail -> trail.paintMeasurements(painter, inks));
    }

    /** A rule at each timed change, with its words above as far as the next leaves room. */
    private void paintChanges(Painter painter) {
        NavigableMap<Double, Set<String>> changes = new TreeMap<>();
        plot.reports().stream()
                .filter(report -> experiments.contains(Plot.experiment(report)))
                .flatMap(report -> report.request().timedChanges().entrySet().stream())
                .filter(change -> change.getKey() >= x.min() && change.getKey() <= x.max())
                .forEach(change -> changes.computeIfAbsent(change.getKey(), time -> new LinkedHashSet<>())
                        .add(change.getValue()));
        int colour = inks.wash(inks.ink(), 0.65);
        double free = x.start();
        for (Map.Entry<Double, Set<String>> change : changes.entrySet()) {
            double at = sharp(x.pixel(change.getKey()) - 0.5);
            Double later = changes.higherKey(change.getKey());
            double end = later == null ? bounds.maxX() - 2 : x.pixel(later) - 8;
            String words = Labels.fitted(String.join("; ", change.getValue()), FONT - 1, end - Math.min(free, at));
            double left = Math.min(at - 1, end - Typeface.width(words, FONT - 1));
            painter.polyline(
                    List.of(new Point(at, y.end() - 2), new Point(at, y.start())),
                    new PaintStyle(PaintStyle.NONE, colour, 1, true));
            if (words.length() > 3) {
                painter.text(new TextRun(words, new Point(left, y.end() - 6), FONT - 1, TextRun.Align.START), colour);
            }
            free = Math.max(at, left + Typeface.width(words, FONT - 1) + 8);
        }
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

    private List<Double> yTicks() {
        return y.ticks(yTickGap()).stream()
                .filter(tick -> !plot.showsWholeMolecules() || tick == Math.rint(tick))
                .toList();
    }

    private double yTickGap() {
        return Math.max(Y_TICK_GAP, bounds.height() / 11);
    }

    /** The middle of a pixel, where a hairline is crisp. */
    private static double sharp(double pixel) {
        return Math.floor(pixel) + 0.5;
    }
}
