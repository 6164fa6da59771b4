package org.mimcanvas.app.drawing;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import org.mimcanvas.app.drawing.paint.PdfPainter;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.drawing.paint.PngWriter;
import org.mimcanvas.app.drawing.paint.RasterPainter;
import org.mimcanvas.app.drawing.paint.SvgPainter;

/** Writes a {@link Picture} in each of the formats, with no display. */
public final class Pictures {
    /** The resolution at which one of the map's pixels is one of the image's. */
    public static final double SCREEN_DPI = 96;

    private static final double PRINT_DPI = 300;

    private Pictures() {}

    /** A figure for print: "png", "pdf", or else SVG. */
    public static byte[] bytes(Picture picture, String extension) {
        return switch (extension) {
            case "png" -> png(picture, PRINT_DPI);
            case "pdf" -> pdf(picture);
            default -> svg(picture).getBytes(StandardCharsets.UTF_8);
        };
    }

    public static String svg(Picture picture) {
        return SvgPainter.write(picture);
    }

    public static byte[] pdf(Picture picture) {
        return PdfPainter.write(picture);
    }

    /** Refuses with a {@link LimitException} an image too large for memory. */
    public static byte[] png(Picture picture, double dpi) {
        return PngWriter.write(image(picture, dpi / SCREEN_DPI), dpi, picture.title());
    }

    /** Pixels for the clipboard or a frame of a GIF, so many to each of the map's. */
    public static BufferedImage image(Picture picture, double scale) {
        return RasterPainter.render(picture, scale);
    }
}
