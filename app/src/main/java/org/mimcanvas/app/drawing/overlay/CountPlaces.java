package org.mimcanvas.app.drawing.overlay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Primitive;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/**
 * Where each node's count goes: greedy label placement, which takes the first of a few places around the node that
 * covers least. A count keeps its place for as long as its width stays the same, so that it does not jump about.
 */
final class CountPlaces {
    private static final int LINE_COST = 10;
    private static final int GLYPH_COST = 50;
    /** The corners, the top right first, then the sides. */
    private static final int[][] DIRECTIONS = {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {0, -1}, {0, 1}, {1, 0}, {-1, 0}};

    private final Drawing drawing;
    private final double size;
    private final Map<String, Rect> placed = new HashMap<>();

    /** Counts are {@code size} times as large as usual. */
    CountPlaces(Drawing drawing, double size) {
        this.drawing = drawing;
        this.size = size;
    }

    boolean isFor(Drawing other, double otherSize) {
        return drawing == other && size == otherSize;
    }

    Rect of(Figure node, double usualWidth) {
        double width = usualWidth * size;
        Rect known = placed.get(node.id());
        if (known != null && Math.abs(known.width() - width) < 0.5) {
            return known;
        }
        placed.remove(node.id());
        List<Figure> near = drawing.figuresIn(body(node).grown(OverlayPainter.REACH + width));
        List<Rect> candidates = candidates(node, width, Counts.HEIGHT * size);
        Rect best = candidates.get(0);
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < candidates.size() && least > 0; i++) {
            int cost = cost(candidates.get(i), node, near);
            if (cost < least) {
                least = cost;
                best = candidates.get(i);
            }
        }
        placed.put(node.id(), best);
        return best;
    }

    private static Rect body(Figure node) {
        Rect box = node.box();
        return box != null ? box : Rect.around(node.centre(), 2 * Figure.BULLET_RADIUS, 2 * Figure.BULLET_RADIUS);
    }

    /** A box's count laps over its corner, which shows whose it is; a bullet's stands clear. */
    private static List<Rect> candidates(Figure node, double width, double height) {
        Rect body = body(node);
        Point centre = body.centre();
        List<Rect> candidates = new ArrayList<>();
        for (double gap : node.box() != null ? new double[] {-6, 1} : new double[] {0.5, 8}) {
            for (int[] direction : DIRECTIONS) {
                double apart = direction[0] == 0 || direction[1] == 0 ? Math.max(gap, 0) + 2 : gap;
                candidates.add(Rect.around(
                        centre.plus(
                                direction[0] * ((body.width() + width) / 2 + apart),
                                direction[1] * ((body.height() + height) / 2 + apart)),
                        width,
                        height));
            }
        }
        return candidates;
    }

    private int cost(Rect badge, Figure node, List<Figure> near) {
        int cost = 0;
        for (Figure figure : near) {
            Rect other = placed.get(figure.id());
            if (other != null && other.intersects(badge)) {
                cost += GLYPH_COST;
            }
            if (!figure.bounds().intersects(badge.grown(2))) {
                continue;
            }
            boolean ownBox = node.box() != null && figure.id().equals(node.id());
            if (!ownBox) {
                cost += figure.touches(badge.grown(2)) ? LINE_COST : 0;
            }
            for (Primitive shape : figure.shapes()) {
                boolean plain = shape instanceof Primitive.Stroke || (ownBox && shape instanceof Primitive.Box);
                cost += !plain && shape.bounds().grown(-1).intersects(badge) ? GLYPH_COST : 0;
            }
        }
        return cost;
    }
}
