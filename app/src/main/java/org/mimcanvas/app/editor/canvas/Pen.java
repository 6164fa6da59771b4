package org.mimcanvas.app.editor.canvas;

import java.util.List;
import java.util.Set;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.model.diagram.Point;

/**
 * Draws what the editor adds to a map: halos, handles and guides. Their sizes are in pixels of the screen.
 *
 * @param area the part of the map that needs decorating
 */
public record Pen(Painter painter, Drawing drawing, Inks inks, Rect area, double zoom) {
    /** Each colour is given for light paper and for dark. */
    public enum Tone {
        SELECTED(0x600969da, 0x8058a6ff),
        NEIGHBOUR(0x308250df, 0x48bc8cff),
        POINTED_AT(0x80f5a800, 0x90e3b341),
        LEGAL(0x401fa83f, 0x503fb950),
        CHOSEN(0x901fa83f, 0xa03fb950),
        ILLEGAL(0x70e0282e, 0x90f85149),
        GUIDE(0xffd6309a, 0xffff7bd0);

        private final int onLight;
        private final int onDark;

        Tone(int onLight, int onDark) {
            this.onLight = onLight;
            this.onDark = onDark;
        }
    }

    private static final double HANDLE = 3.5;

    /** The cost is that of the ids or of the figures in view, whichever are fewer. */
    public void halos(Set<String> ids, Tone tone) {
        if (ids.size() < 200) {
            ids.forEach(id -> halo(id, tone));
        } else {
            drawing.figuresIn(area).stream()
                    .filter(figure -> ids.contains(figure.id()))
                    .forEach(figure -> halo(figure.id(), tone));
        }
    }

    public void halo(String id, Tone tone) {
        Figure figure = drawing.find(id);
        if (figure == null || !figure.bounds().intersects(area)) {
            return;
        }
        double weight = weight();
        Rect box = figure.box();
        if (box != null) {
            painter.box(box.grown(2 * weight), 9, PaintStyle.stroked(colour(tone), 3.5 * weight));
            return;
        }
        figure.paths().forEach(path -> painter.polyline(path.points(), PaintStyle.stroked(colour(tone), 6 * weight)));
        figure.glyphs()
                .forEach(glyph ->
                        painter.box(glyph.box().grown(2 * weight), 6, PaintStyle.stroked(colour(tone), 2.5 * weight)));
        bulletHalo(id, tone);
    }

    /** A species, or just the bullet of a line. */
    public void nodeHalo(String id, Tone tone) {
        Figure figure = drawing.find(id);
        if (figure != null && figure.bullet() != null) {
            bulletHalo(id, tone);
        } else {
            halo(id, tone);
        }
    }

    public void squareHandle(Point at) {
        painter.box(Rect.around(at, 2 * HANDLE / zoom, 2 * HANDLE / zoom), 0, handleStyle());
    }

    public void roundHandle(Point at) {
        painter.circle(at, HANDLE / zoom, handleStyle());
    }

    public void dashedLine(List<Point> points, Tone tone) {
        painter.polyline(points, new PaintStyle(PaintStyle.NONE, solid(tone), 1 / zoom, true));
    }

    public void band(Rect band) {
        painter.box(band, 0, new PaintStyle(solid(Tone.SELECTED) & 0x18ffffff, solid(Tone.SELECTED), 1 / zoom, false));
    }

    /** The outline of a box that a click would add. */
    public void ghost(Point centre) {
        painter.box(
                Rect.around(centre, 60, 20), 8, new PaintStyle(PaintStyle.NONE, solid(Tone.SELECTED), 1 / zoom, true));
    }

    private void bulletHalo(String id, Tone tone) {
        Point bullet = drawing.figure(id).bullet();
        if (bullet != null) {
            painter.circle(bullet, Figure.BULLET_RADIUS + 4.5 * weight(), PaintStyle.filled(colour(tone)));
        }
    }

    /** Halos shrink with the map, but less, so that they can be found from afar. */
    private double weight() {
        return 1 / Math.sqrt(zoom);
    }

    private PaintStyle handleStyle() {
        return new PaintStyle(inks.paper(), solid(Tone.SELECTED), 1.2 / zoom, false);
    }

    private int colour(Tone tone) {
        return inks.dark() ? tone.onDark : tone.onLight;
    }

    private int solid(Tone tone) {
        return colour(tone) | 0xff000000;
    }
}
