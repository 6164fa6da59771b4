package org.mimcanvas.app.effects;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay;
import org.mimcanvas.app.drawing.overlay.EffectScale;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.app.plot.Labels;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.analysis.prediction.KnockOutScreen;
import org.mimcanvas.translator.analysis.prediction.KnockOutScreen.Row;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;

/** A screen as a grid, with a row for each knock-out and a column for each node. */
public final class HeatMap {
    public static final double CELL = 16;

    /** The room for a name where there is no lack of it. */
    public static final double NAME_IN_FIGURE = 260;

    private static final double FONT = 11;
    private static final double GAP = 5;

    private final KnockOutScreen screen;
    private final List<Row> rows;
    private final List<String> columns;
    private final List<String> headings;
    private final @Nullable String sortedBy;
    private final double left;
    private final double top;

    /**
     * @param sortedBy the node whose surest and strongest moves come first; with none, the knock-outs that move most do
     * @param first the way of those moves
     * @param longest how much room a name may take
     */
    public HeatMap(
            KnockOutScreen screen, List<String> columns, @Nullable String sortedBy, Trend first, double longest) {
        this.screen = screen;
        this.columns = columns;
        this.sortedBy = sortedBy;
        rows = screen.rows().stream()
                .sorted(Comparator.comparingDouble(
                        row -> sortedBy == null ? -moved(row) : rank(row.on(sortedBy), first)))
                .toList();
        headings = columns.stream()
                .map(id -> Labels.fitted(Names.ofNode(screen.predictor().diagram(), id), FONT, longest))
                .toList();
        top = Math.ceil(widest(headings) + 2 * GAP);
        left = Math.ceil(
                Math.min(1.3 * longest, widest(rows.stream().map(Row::name).toList())) + 2 * GAP);
    }

    private static double widest(List<String> names) {
        return names.stream()
                .mapToDouble(name -> Typeface.width(name, FONT))
                .max()
                .orElse(0);
    }

    private static double moved(Row row) {
        return row.prediction().going(Trend.UP).size()
                + row.prediction().going(Trend.DOWN).size();
    }

    private static double rank(NodeEffect effect, Trend first) {
        boolean sure = effect.direction() == Trend.UP || effect.direction() == Trend.DOWN;
        return (first == Trend.UP ? -1 : 1) * (sure ? effect.fold() : 1);
    }

    public KnockOutScreen screen() {
        return screen;
    }

    public List<Row> rows() {
        return rows;
    }

    public List<String> columns() {
        return columns;
    }

    /** Where the cells start, after the names. */
    public Point origin() {
        return new Point(left, top);
    }

    public Rect bounds() {
        return new Rect(0, 0, left + CELL * columns.size(), top + CELL * rows.size());
    }

    /** The names stay in place, and the cells start at this row and column and go on for as far as there is room. */
    public void paint(Painter painter, Inks inks, int firstRow, int firstColumn, double width, double height) {
        int lastColumn = Math.min(columns.size(), firstColumn + (int) Math.ceil((width - left) / CELL));
        int lastRow = Math.min(rows.size(), firstRow + (int) Math.ceil((height - top) / CELL));
        for (int c = firstColumn; c < lastColumn; c++) {
            double x = left + CELL * (c - firstColumn);
            if (columns.get(c).equals(sortedBy)) {
                Rect heading = new Rect(x, 0, x + CELL - 1, top - 1);
                painter.box(heading, 2, PaintStyle.filled(ChangeOverlay.carrierColour(inks)));
            }
            Point at = new Point(x + CELL / 2 + 0.3 * FONT, top - GAP);
            painter.text(new TextRun(headings.get(c), at, FONT, TextRun.Align.START, true), inks.ink());
        }
        for (int r = firstRow; r < lastRow; r++) {
            Row row = rows.get(r);
            double y = top + CELL * (r - firstRow);
            Point at = new Point(left - GAP, y + CELL / 2 + 0.3 * FONT);
            String name = Labels.fitted(row.name(), FONT, left - GAP);
            painter.text(new TextRun(name, at, FONT, TextRun.Align.END), inks.ink());
            for (int c = firstColumn; c < lastColumn; c++) {
                double x = left + CELL * (c - firstColumn);
                paintCell(row, columns.get(c), new Rect(x, y, x + CELL - 1, y + CELL - 1), painter, inks);
            }
        }
    }

    private static void paintCell(Row row, String node, Rect cell, Painter painter, Inks inks) {
        EffectScale scale = row.id().equals(node) ? EffectScale.SAME : EffectScale.of(row.on(node));
        painter.box(
                cell,
                0,
                PaintStyle.filled(scale == EffectScale.SAME ? inks.wash(inks.ink(), 0.035) : scale.fill(inks)));
        scale.paintSign(painter, cell.centre(), 2.8, inks);
        if (row.id().equals(node)) {
            ChangeOverlay.strike(cell.grown(-5, -1), false, 0.8, painter, inks);
        }
    }
}
