package org.mimcanvas.app.drawing.paint;

import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/**
 * One line of text in the {@link Typeface}.
 *
 * @param at on the baseline
 * @param upward whether it is turned about {@code at} to read from bottom to top, as on a plot's vertical axis
 */
public record TextRun(String string, Point at, double size, Align align, boolean upward) {
    /** Which part of the text lies at its point. */
    public enum Align {
        START,
        MIDDLE,
        END
    }

    /** Half the height of a capital, as a share of the size. */
    private static final double HALF_CAPITAL = 0.35;

    public TextRun(String string, Point at, double size, Align align) {
        this(string, at, size, align, false);
    }

    public static TextRun centred(String string, Point centre, double size) {
        return new TextRun(string, centre.plus(0, size * HALF_CAPITAL), size, Align.MIDDLE);
    }

    /** How far before its point a text of this width starts. */
    public double lead(double width) {
        return width * align.ordinal() / 2;
    }

    public Rect bounds() {
        double width = Typeface.width(string, size);
        double lead = lead(width);
        double ascent = size * 0.92;
        double descent = size * 0.22;
        return upward
                ? new Rect(at.x() - ascent, at.y() + lead - width, at.x() + descent, at.y() + lead)
                : new Rect(at.x() - lead, at.y() - ascent, at.x() - lead + width, at.y() + descent);
    }
}
