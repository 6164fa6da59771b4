package org.mimcanvas.app.drawing.paint;

import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/**
 * One line of text in the {@link Typeface}. That has one face, so painters make bold and italic from it.
 *
 * @param at on the baseline
 * @param upward whether it is turned about {@code at} to read from bottom to top, as on a plot's vertical axis
 */
public record TextRun(String string, Point at, double size, Align align, boolean upward, boolean bold, boolean italic) {
    /** Which part of the text lies at its point. */
    public enum Align {
        START,
        MIDDLE,
        END
    }

    /** Half the height of a capital, as a share of the size. */
    private static final double HALF_CAPITAL = 0.35;

    public TextRun(String string, Point at, double size, Align align, boolean upward) {
        this(string, at, size, align, upward, false, false);
    }

    public TextRun(String string, Point at, double size, Align align) {
        this(string, at, size, align, false);
    }

    public static TextRun centred(String string, Point centre, double size) {
        return new TextRun(string, centre.plus(0, size * HALF_CAPITAL), size, Align.MIDDLE);
    }

    public TextRun styled(boolean bold, boolean italic) {
        return new TextRun(string, at, size, align, upward, bold, italic);
    }

    /** How much wider than the typeface's own the letters are. */
    public double stretch() {
        return bold ? Typeface.BOLD_STRETCH : 1;
    }

    /** How far a letter leans to the right for each pixel of its height. */
    public double slant() {
        return italic ? 0.21 : 0;
    }

    /** The width of the stroke around each letter that makes it bold. */
    public double weight() {
        return bold ? 0.04 * size : 0;
    }

    public double width() {
        return Typeface.width(string, size) * stretch();
    }

    /** How far before its point a text of this width starts. */
    public double lead(double width) {
        return width * align.ordinal() / 2;
    }

    public Rect bounds() {
        double width = width();
        double lead = lead(width);
        double ascent = size * 0.92;
        double descent = size * 0.22;
        return upward
                ? new Rect(at.x() - ascent, at.y() + lead - width, at.x() + descent, at.y() + lead)
                : new Rect(at.x() - lead, at.y() - ascent, at.x() - lead + width, at.y() + descent);
    }
}
