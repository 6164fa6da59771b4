package org.mimcanvas.app.plot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.Pictures;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.base.Version;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.analysis.experiment.RunReport;

/** A plot as a figure for a paper: on white, with a legend. The command that repeats it is in the file's metadata. */
public final class PlotFigure {
    public static final List<String> EXTENSIONS = List.of("svg", "png", "pdf");

    private static final double CHART_WIDTH = 560;
    private static final double CHART_HEIGHT = 360;
    private static final double MARGIN = 10;
    private static final double LEGEND_FONT = 12;
    private static final double LEGEND_ROW = 17;
    private static final int LEGEND_ROWS = 18;
    private static final double MAX_NAME_WIDTH = 240;
    private static final double SMALL_PRINT = 8;

    private PlotFigure() {}

    /** In the format of one of the {@link #EXTENSIONS}. */
    public static byte[] bytes(Plot plot, String extension) {
        return Pictures.bytes(picture(plot), extension);
    }

    private static Picture picture(Plot plot) {
        Inks inks = Inks.LIGHT;
        List<String> names = plot.series().stream()
                .map(one -> Labels.fitted(plot.label(one), LEGEND_FONT, MAX_NAME_WIDTH))
                .toList();
        double column = 36
                + names.stream()
                        .mapToDouble(name -> Typeface.width(name, LEGEND_FONT))
                        .max()
                        .orElse(0);
        double width = Math.ceil(CHART_WIDTH + column * Math.ceil(names.size() / (double) LEGEND_ROWS));
        List<String> caption = caption(plot, width - 2 * MARGIN);
        ChartGrid chart = new ChartGrid(plot, new Rect(0, MARGIN, CHART_WIDTH, CHART_HEIGHT), inks);
        Rect bounds = new Rect(0, 0, width, CHART_HEIGHT + MARGIN + caption.size() * (SMALL_PRINT + 3));
        String commands = plot.reports().stream()
                .map(report -> report.request().command())
                .collect(Collectors.joining("; "));
        return new Picture("MIMcanvas " + Version.number() + ": " + commands, bounds, inks.paper(), painter -> {
            chart.paint(painter);
            for (int i = 0; i < names.size(); i++) {
                int columnsBefore = i / LEGEND_ROWS;
                Point at =
                        new Point(CHART_WIDTH + column * columnsBefore, 2.5 * MARGIN + LEGEND_ROW * (i % LEGEND_ROWS));
                plot.series().get(i).paintSample(painter, at, inks);
                painter.text(new TextRun(names.get(i), at.plus(24, 4), LEGEND_FONT, TextRun.Align.START), inks.ink());
            }
            for (int i = 0; i < caption.size(); i++) {
                Point at = new Point(MARGIN, CHART_HEIGHT + (i + 1) * (SMALL_PRINT + 3));
                painter.text(
                        new TextRun(caption.get(i), at, SMALL_PRINT, TextRun.Align.START), inks.wash(inks.ink(), 0.65));
            }
        });
    }

    /** What a reader must know: what a band is, and that a result is cut short or truncated. */
    private static List<String> caption(Plot plot, double width) {
        Set<String> sentences = new LinkedHashSet<>();
        for (RunReport report : plot.reports()) {
            if (report.hasSpread()) {
                sentences.add("Mean and standard deviation of "
                        + Prose.count(report.result().runs(), "run") + ".");
            }
            sentences.addAll(report.remarks());
        }
        return sentences.isEmpty() ? List.of() : Labels.wrapped(String.join(" ", sentences), SMALL_PRINT, width);
    }
}
