package org.mimcanvas.translator.formats.glyphs;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;

/**
 * One end of a stroke.
 *
 * @param ref the box or anchor that it is attached to
 * @param relative where on that box, as for {@link BoxGlyph#at}
 */
public record GlyphEnd(
        Point point,
        Arrowhead tip,
        @Nullable String ref,
        @Nullable Point relative) {}
