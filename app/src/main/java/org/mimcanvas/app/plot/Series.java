package org.mimcanvas.app.plot;

import java.util.List;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.model.diagram.Point;

/**
 * One plotted node or observable.
 *
 * @param pen which colour it has
 */
public record Series(String id, int pen) {

    // The first six are Okabe and Ito's, which stay distinct for colour-blind readers.
    private static final int[] ON_LIGHT = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x6f42c1, 0x444444, 0x8c564b, 0x8a9a00
    };
    private static final int[] ON_DARK = {
        0x4da3ff, 0xff8544, 0x2fd0a0, 0xf09cca, 0xf5c542, 0x9fe0ff, 0xb692f6, 0xc5ccd4, 0xcf9a8a, 0xc3d438
    };

    /** Past so many pens the colours repeat, in dashes where those do not stand for an experiment. */
    static final int COLOURS = 10;

    public int colour(Inks inks) {
        return 0xff000000 | (inks.dark() ? ON_DARK : ON_LIGHT)[pen % COLOURS];
    }

    CurveStyle ownStyle() {
        return CurveStyle.at(pen / COLOURS);
    }

    /** A short piece of the line, for a legend. */
    public void paintSample(Painter painter, Point left, Inks inks) {
        ownStyle().paint(painter, List.of(left, left.plus(18, 0)), colour(inks), 2.5);
    }
}
