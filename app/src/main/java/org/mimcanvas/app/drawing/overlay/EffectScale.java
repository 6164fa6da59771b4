package org.mimcanvas.app.drawing.overlay;

import java.util.List;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;

/**
 * How a predicted effect looks. Blue and orange are Okabe and Ito's, which every kind of colour vision tells apart, and
 * each direction also has a sign of its own, so that it survives a print in grey.
 */
public enum EffectScale {
    DOWN_MUCH(Trend.DOWN, 0.72, "< ½"),
    DOWN(Trend.DOWN, 0.42, "½–0.8"),
    DOWN_A_LITTLE(Trend.DOWN, 0.18, "0.8–0.99"),
    SAME(Trend.SAME, 0, "same"),
    UP_A_LITTLE(Trend.UP, 0.2, "1.01–1.25"),
    UP(Trend.UP, 0.48, "1.25–2"),
    UP_MUCH(Trend.UP, 0.85, "> 2"),
    UNSURE(Trend.UNSURE, 0.16, "depends on rates");

    private final Trend trend;
    private final double strength;
    private final String label;

    EffectScale(Trend trend, double strength, String label) {
        this.trend = trend;
        this.strength = strength;
        this.label = label;
    }

    public static EffectScale of(NodeEffect effect) {
        double fold = effect.fold();
        return switch (effect.direction()) {
            case DOWN -> fold < 0.5 ? DOWN_MUCH : fold < 0.8 ? DOWN : DOWN_A_LITTLE;
            case UP -> fold > 2 ? UP_MUCH : fold > 1.25 ? UP : UP_A_LITTLE;
            case SAME -> SAME;
            case UNSURE -> UNSURE;
        };
    }

    /** The folds that it stands for. */
    public String label() {
        return label;
    }

    /** Pale enough, or on dark paper dark enough, for a name to be read on it. */
    public int fill(Inks inks) {
        int hue = trend == Trend.DOWN ? 0xff2b8fd6 : trend == Trend.UP ? 0xfff08a1c : inks.ink();
        return inks.wash(hue, inks.dark() ? 0.1 * Math.signum(strength) + 0.65 * strength : strength);
    }

    /** A triangle that points the way, or a question mark. */
    public void paintSign(Painter painter, Point centre, double radius, Inks inks) {
        if (trend == Trend.UNSURE) {
            painter.text(TextRun.centred("?", centre, 2.6 * radius).styled(true, false), inks.ink());
        } else if (trend != Trend.SAME) {
            double way = trend == Trend.UP ? -radius : radius;
            painter.polygon(
                    List.of(centre.plus(0, way), centre.plus(-radius, -0.7 * way), centre.plus(radius, -0.7 * way)),
                    PaintStyle.filled(inks.ink()));
        }
    }

    /** A disc in its colour with its sign, as a bullet gets. */
    public void paintDisc(Painter painter, Point centre, double radius, Inks inks) {
        painter.circle(centre, radius, new PaintStyle(fill(inks), inks.ink(), radius / 9, false));
        paintSign(painter, centre, radius / 2, inks);
    }

    /** A cell in its colour with its sign, as in a legend. */
    public void paintSwatch(Painter painter, Rect cell, Inks inks) {
        painter.box(cell, 2, new PaintStyle(fill(inks), inks.wash(inks.ink(), 0.4), 0.8, false));
        paintSign(painter, cell.centre(), cell.height() / 4, inks);
    }
}
