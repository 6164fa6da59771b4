package org.mimcanvas.app.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay;
import org.mimcanvas.app.drawing.overlay.EffectScale;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.diagram.Point;

/** What the colours and signs of a prediction mean: swatches over their words, in as many rows as the width needs. */
public final class EffectLegend {
    private static final double FONT = 10.5;
    private static final double SWATCH = 15;
    private static final double ROW = 36;

    private record Entry(String words, Rect cell, BiConsumer<Painter, Rect> swatch) {}

    private final Inks inks;
    private final double width;
    private final List<Entry> entries = new ArrayList<>();
    private Point next = new Point(0, 0);

    public EffectLegend(double width, Inks inks, boolean carriers) {
        this.inks = inks;
        this.width = width;
        for (EffectScale scale : EffectScale.values()) {
            add(
                    scale.label(),
                    scale == EffectScale.UNSURE ? 10 : 0,
                    (painter, cell) -> scale.paintSwatch(painter, cell, inks));
        }
        add("knocked out", 6, (painter, cell) -> {
            Rect box = Rect.around(cell.centre(), 36, SWATCH);
            painter.box(box, 5, new PaintStyle(inks.wash(inks.ink(), 0.05), inks.wash(inks.ink(), 0.42), 1, false));
            ChangeOverlay.strike(box, false, 1, painter, inks);
        });
        if (carriers) {
            add("carries the effect", 6, (painter, cell) -> {
                List<Point> line =
                        List.of(cell.centre().plus(-20, 0), cell.centre().plus(20, 0));
                painter.polyline(line, PaintStyle.stroked(inks.ink(), 1.1));
                painter.polyline(line, PaintStyle.stroked(ChangeOverlay.carrierColour(inks), 6));
            });
        }
    }

    private void add(String words, double gap, BiConsumer<Painter, Rect> swatch) {
        double wide = Math.max(42, Typeface.width(words, FONT) + 6);
        Point at = next.x() > 0 && next.x() + gap + wide > width ? new Point(0, next.y() + ROW) : next.plus(gap, 0);
        entries.add(new Entry(words, new Rect(at.x() + 1, at.y() + 1, at.x() + wide - 1, at.y() + 1 + SWATCH), swatch));
        next = at.plus(wide, 0);
    }

    public double height() {
        return next.y() + ROW - 4;
    }

    public void paint(Painter painter, Point corner) {
        for (Entry entry : entries) {
            Rect cell = Rect.around(
                    entry.cell.centre().plus(corner.x(), corner.y()), entry.cell.width(), entry.cell.height());
            entry.swatch.accept(painter, cell);
            painter.text(TextRun.centred(entry.words, cell.centre().plus(0, SWATCH + 1), FONT), inks.ink());
        }
    }
}
