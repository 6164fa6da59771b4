package org.mimcanvas.app.drawing.paint;

/**
 * How an outline is filled and stroked. Colours are 0xAARRGGBB.
 *
 * @param dashed in dashes of {@link #DASH} with gaps of {@link #GAP}
 */
public record PaintStyle(int fill, int stroke, double width, boolean dashed) {
    /** The colour that paints nothing. */
    public static final int NONE = 0;

    public static final double DASH = 4;
    public static final double GAP = 3;

    public static PaintStyle filled(int colour) {
        return new PaintStyle(colour, NONE, 0, false);
    }

    public static PaintStyle stroked(int colour, double width) {
        return new PaintStyle(NONE, colour, width, false);
    }
}
