package org.mimcanvas.app.effects;

import java.util.List;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay.Forecast;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.plot.Labels;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.translator.analysis.prediction.PredictionNotes;
import org.mimcanvas.translator.analysis.prediction.Predictor;

/** A prediction or a screen as a figure for a paper: on white, with its legend and a line on how it was made. */
public final class EffectFigures {
    private static final double MARGIN = 16;
    private static final double LEAST_WIDTH = 680;
    private static final double FONT = 11;
    private static final double LINE = 15;

    private EffectFigures() {}

    /** The map has the changes in force that the forecast is of. */
    public static Picture map(Diagram changed, Forecast forecast, Predictor predictor, Progress progress) {
        Diagram placed = Layout.complete(changed, progress);
        Picture map = new ChangeOverlay(placed, forecast).picture(Drawing.of(placed, progress), Inks.LIGHT);
        String changes = ChangeTargets.describe(
                changed,
                changed.settings().changes().stream()
                        .filter(change -> !predictor.given().contains(change))
                        .toList());
        return captioned(
                map,
                "Predicted fold change: " + changes,
                predictor,
                !forecast.carriers().isEmpty());
    }

    public static Picture screen(HeatMap grid) {
        Rect bounds = grid.bounds();
        Picture cells = new Picture(
                "",
                bounds.grown(MARGIN),
                Inks.LIGHT.paper(),
                painter -> grid.paint(painter, Inks.LIGHT, 0, 0, bounds.width(), bounds.height()));
        String title = "Predicted fold change of each column when a row is knocked out";
        return captioned(cells, title, grid.screen().predictor(), false);
    }

    private static Picture captioned(Picture main, String what, Predictor predictor, boolean carriers) {
        Inks inks = Inks.LIGHT;
        String title = what
                + (predictor.given().isEmpty()
                        ? ""
                        : "; given " + ChangeTargets.describe(predictor.diagram(), predictor.given()));
        Rect area = main.bounds().grown(Math.max(0, LEAST_WIDTH - main.bounds().width()) / 2, 0);
        double width = area.width() - 2 * MARGIN;
        List<String> heading = Labels.wrapped(title, 1.3 * FONT, width);
        List<String> method = Labels.wrapped(
                "Median over " + predictor.samples() + " random sets of rates. " + PredictionNotes.CAVEAT, FONT, width);
        EffectLegend legend = new EffectLegend(width, inks, carriers);
        Point first = new Point(area.minX() + MARGIN, area.maxY() + LINE);
        Point key = first.plus(0, LINE * heading.size() - 6);
        Point last = key.plus(0, legend.height() + LINE);
        Rect bounds = new Rect(area.minX(), area.minY(), area.maxX(), last.y() + LINE * method.size());
        return new Picture(title, bounds, inks.paper(), painter -> {
            main.content().accept(painter);
            for (int i = 0; i < heading.size(); i++) {
                TextRun line = new TextRun(heading.get(i), first.plus(0, LINE * i), 1.2 * FONT, TextRun.Align.START);
                painter.text(line.styled(true, false), inks.ink());
            }
            legend.paint(painter, key);
            for (int i = 0; i < method.size(); i++) {
                TextRun line = new TextRun(method.get(i), last.plus(0, LINE * i), FONT, TextRun.Align.START);
                painter.text(line, inks.wash(inks.ink(), 0.7));
            }
        });
    }
}
