package org.mimcanvas.app.drawing.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Locale;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;

/** Pixels, through Java 2D. */
public final class RasterPainter extends OutlinePainter {
    /** At four bytes each, this many leave room for a large map in a heap of 512 MB. */
    private static final double MAX_PIXELS = 64e6;

    private static final float[] DASHES = {(float) PaintStyle.DASH, (float) PaintStyle.GAP};

    private final Graphics2D graphics;

    private RasterPainter(Graphics2D graphics) {
        this.graphics = graphics;
    }

    public static BufferedImage render(Picture picture, double scale) {
        if (!(scale > 0)) {
            throw new InputException("The resolution must be greater than 0.");
        }
        Rect page = picture.bounds();
        double width = Math.max(1, Math.round(page.width() * scale));
        double height = Math.max(1, Math.round(page.height() * scale));
        if (width * height > MAX_PIXELS) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "The image would be %,.0f by %,.0f pixels, and the limit is %.0f million in all."
                            + " Choose a lower resolution, or export as SVG or PDF.",
                    width,
                    height,
                    MAX_PIXELS / 1e6));
        }
        int type = picture.background() >>> 24 == 255 ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB;
        BufferedImage image = new BufferedImage((int) width, (int) height, type);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        graphics.translate(-page.minX(), -page.minY());
        picture.paint(new RasterPainter(graphics));
        graphics.dispose();
        return image;
    }

    @Override
    void paint(java.awt.Shape outline, PaintStyle style) {
        if (style.fill() != PaintStyle.NONE) {
            graphics.setColor(new Color(style.fill(), true));
            graphics.fill(outline);
        }
        if (style.stroke() != PaintStyle.NONE) {
            graphics.setColor(new Color(style.stroke(), true));
            graphics.setStroke(new BasicStroke(
                    (float) style.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_MITER,
                    (float) MITRE_LIMIT,
                    style.dashed() ? DASHES : null,
                    0));
            graphics.draw(outline);
        }
    }
}
