package org.mimcanvas.app.drawing.paint;

/**
 * How an outline is filled and stroked. Colours are 0xAARRGGBB.
 *
 * @param dashed in dashes of {@link #DASH} with gaps of {@link #GAP}
 */
public record Style(int fill, int stroke, double width, boolean dashed) {
    /** The colour that paints nothing. */
    public static final int NONE = 0;

    public static final double DASH = 4;
    public static final double GAP = 3;

    public static Style filled(int colour) {
        return new Style(colour, NONE, 0, false);
    }

    public static Style stroked(int colour, double width) {
        return new Style(NONE, colour, width, false);
    }
}
