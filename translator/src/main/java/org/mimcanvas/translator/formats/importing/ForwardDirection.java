package org.mimcanvas.translator.formats.importing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;

/**
 * Tells which way a reader takes a pathway's arrow with two heads. Its side lines lead in or out in that direction, and
 * the order of its points in the file cannot be seen in the picture.
 */
final class ForwardDirection {
    /** The least share of a side line's length that must run along the conversion for it to lean: about 25 degrees. */
    private static final double LEAN = 0.42;

    /** A line whose slope is less than this is level or upright for neatness, and leans only by chance. */
    private static final double LEVEL = 0.08;

    private ForwardDirection() {}

    /** Whether it has side lines and runs from its last point to its first. False if the drawing does not say. */
    static boolean isBackward(ImportContext context, LineGlyph stroke) {
        if (!context.isPathway() || !hasTwoHeads(stroke)) {
            return false;
        }
        Attachments attachments = context.attachments();
        Set<Integer> leans = new HashSet<>();
        for (Anchor anchor : stroke.anchors()) {
            for (LineGlyph side : attachments.strokesAt(anchor)) {
                boolean outward = anchor.id().equals(side.first().ref());
                GlyphEnd inner = outward ? side.first() : side.last();
                GlyphEnd outer = outward ? side.last() : side.first();
                BoxGlyph box = molecule(attachments, outer);
                boolean fromMetabolite = box != null
                        && inner.tip().isArrow()
                        && context.isMetabolite(EndTarget.of(EndTarget.Sort.BOX, box));
                if (box != null
                        && attachments.anchor(inner.ref()) != null
                        && (outer.tip().isArrow() || inner.tip() == Arrowhead.CONVERSION || fromMetabolite)) {
                    int lean = lean(attachments, side, inner);
                    leans.add(inner.tip().isArrow() ? -lean : lean);
                }
            }
        }
        if (leans.isEmpty()) {
            return false;
        }
        if (leans.contains(1) != leans.contains(-1)) {
            context.assumptions()
                    .add(
                            "A reversible conversion runs forward in the direction of its slanting side lines",
                            stroke.id());
            return leans.contains(-1);
        }
        int flow = supply(attachments, stroke, stroke.first()) - supply(attachments, stroke, stroke.last());
        if (flow != 0) {
            context.assumptions()
                    .add(
                            "A reversible conversion runs forward as the one-way arrows before and after it do",
                            stroke.id());
        }
        return flow < 0;
    }

    /** 1 if a side line leans from its inner end toward the conversion's last point, -1 if toward its first, or else 0. */
    static int lean(Attachments attachments, LineGlyph side, GlyphEnd inner) {
        Attachments.OnStroke place = Objects.requireNonNull(attachments.anchor(inner.ref()));
        Point heading =
                attachments.course(place.host()).at(place.anchor().position()).heading();
        GlyphPath outward = inner.equals(side.first())
                ? attachments.course(side)
                : attachments.course(side).reversed();
        double dx = outward.end().x() - outward.start().x();
        double dy = outward.end().y() - outward.start().y();
        double length = Math.hypot(dx, dy);
        double along = dx * heading.x() + dy * heading.y();
        boolean level = Math.min(Math.abs(dx), Math.abs(dy)) <= LEVEL * length;
        return level || Math.abs(along) < LEAN * length ? 0 : (int) Math.signum(along);
    }

    /**
     * 1 if more one-way arrows lead into this end than out of it, -1 if fewer, and otherwise 0. The end includes
     * whatever other reversible arrows join to it.
     */
    private static int supply(Attachments attachments, LineGlyph stroke, GlyphEnd end) {
        BoxGlyph start = molecule(attachments, end);
        if (start == null) {
            return 0;
        }
        int balance = 0;
        Set<String> seen = new HashSet<>(List.of(start.id()));
        Deque<BoxGlyph> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            BoxGlyph box = open.remove();
            for (LineGlyph other : attachments.strokesAt(box)) {
                boolean leaves = box.id().equals(other.first().ref());
                GlyphEnd near = leaves ? other.first() : other.last();
                GlyphEnd far = leaves ? other.last() : other.first();
                BoxGlyph next = molecule(attachments, far);
                if (next == null || other.graphic() || other.id().equals(stroke.id())) {
                    continue;
                }
                if (other.has(Arrowhead.BARE)) {
                    balance += near.tip().isArrow() ? 1 : far.tip().isArrow() ? -1 : 0;
                } else if (hasTwoHeads(other) && seen.add(next.id())) {
                    open.add(next);
                }
            }
        }
        return Integer.signum(balance);
    }

    private static boolean hasTwoHeads(LineGlyph stroke) {
        return stroke.first().tip().isArrow() && stroke.last().tip().isArrow();
    }

    private static @Nullable BoxGlyph molecule(Attachments attachments, GlyphEnd end) {
        BoxGlyph box = attachments.box(end.ref());
        return box == null || box.type() == BoxGlyph.Type.CONCEPTUAL || box.type() == BoxGlyph.Type.SHAPE ? null : box;
    }
}
