package org.mimcanvas.translator.formats.glyphs;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;

/**
 * One end of a stroke.
 *
 * @param ref the box or anchor that it is attached to
 * @param relative where on that box, as for {@link BoxGlyph#at}
 * @param drawn the GPML name of the head that is drawn, whatever it is taken to mean; empty for the tip's own
 */
public record GlyphEnd(
        Point point,
        Arrowhead tip,
        @Nullable String ref,
        @Nullable Point relative,
        String drawn) {
    public GlyphEnd(Point point, Arrowhead tip, @Nullable String ref, @Nullable Point relative) {
        this(point, tip, ref, relative, "");
    }

    public GlyphEnd on(@Nullable String ref, @Nullable Point relative) {
        return new GlyphEnd(point, tip, ref, relative, drawn);
    }

    public GlyphEnd withHead(Arrowhead tip, String drawn) {
        return new GlyphEnd(point, tip, ref, relative, drawn);
    }
}
