package org.mimcanvas.app.drawing.overlay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.model.diagram.Point;

/** Paints a run over a map that is already painted. Keep one for each view: it remembers where the counts fit. */
public final class OverlayPainter {
    /** How far from its figure anything of an overlay may lie. */
    static final double REACH = 80;

    private static final double LEGIBLE_ZOOM = 0.85;
    private static final double MOST_ENLARGED = 1.75;
    private static final double GLOW_WIDTH = 7;
    private static final double MOLECULE_RADIUS = 6;

    private @Nullable CountPlaces places;

    public void paint(Overlay overlay, Drawing drawing, Rect area, Painter painter, Inks inks) {
        paint(overlay, drawing, area, 1, painter, inks);
    }

    /** Only what may show in the area is painted. In a view that is zoomed out, counts and molecules shrink less than the map. */
    public void paint(Overlay overlay, Drawing drawing, Rect area, double zoom, Painter painter, Inks inks) {
        if (overlay.equals(Overlay.NONE)) {
            return;
        }
        double size = Math.max(1, Math.min(MOST_ENLARGED, Math.round(4 * LEGIBLE_ZOOM / zoom) / 4.0));
        if (places == null || !places.isFor(drawing, size)) {
            places = new CountPlaces(drawing, size);
        }
        Colours colours = new Colours(inks);
        Overlay.Firing firing = overlay.firing();
        Figure fired = firing == null ? null : drawing.find(firing.line());
        List<Figure> visible = drawing.figuresIn(area.grown(REACH));
        for (Figure figure : visible) {
            boolean fires = firing != null && figure.id().equals(firing.line());
            if (fires || overlay.lit().contains(figure.id())) {
                PaintStyle glow =
                        PaintStyle.stroked(fires ? colours.firingGlow() : colours.enabledGlow(), GLOW_WIDTH * size);
                for (Polyline path : figure.paths()) {
                    painter.polyline(path.points(), glow);
                }
            }
        }
        for (Figure figure : visible) {
            Double amount = overlay.amounts().get(figure.id());
            // Most bullets of a large map are empty, and their zeros would bury the counts that matter.
            if (amount != null && (amount != 0 || figure.box() != null)) {
                paintCount(places, figure, amount, painter, colours);
            }
        }
        if (firing != null && fired != null) {
            for (Point molecule : Journeys.molecules(drawing, fired, firing)) {
                painter.circle(
                        molecule, MOLECULE_RADIUS * size, new PaintStyle(colours.molecule(), inks.paper(), 1.5, false));
            }
        }
    }

    private static void paintCount(CountPlaces places, Figure node, double amount, Painter painter, Colours colours) {
        String text = Counts.text(amount);
        Rect badge = places.of(node, Counts.width(text));
        painter.box(badge, badge.height() / 2, PaintStyle.filled(colours.badge(amount != 0)));
        painter.text(
                TextRun.centred(text, badge.centre(), Counts.TEXT_SIZE * badge.height() / Counts.HEIGHT),
                colours.count(amount != 0));
    }

    private record Colours(Inks inks) {
        int enabledGlow() {
            return inks.dark() ? 0x663fd06a : 0x5516b04a;
        }

        int firingGlow() {
            return inks.dark() ? 0x80ffa23a : 0x70ff9210;
        }

        int molecule() {
            return inks.dark() ? 0xffffa23a : 0xffe8590c;
        }

        int badge(boolean present) {
            return !present ? inks.wash(inks.ink(), 0.12) : inks.dark() ? 0xff1f6feb : 0xff0969da;
        }

        int count(boolean present) {
            return present ? 0xffffffff : inks.wash(inks.ink(), 0.7);
        }
    }
}
