package org.mimcanvas.translator.formats.importing;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;

/**
 * What an end of a stroke stands for.
 *
 * @param id of the box or line
 * @param at for an end on a line, how far from that line's tail
 */
record EndTarget(Sort sort, String id, @Nullable BoxGlyph box, double at) {
    static final EndTarget LOOSE = new EndTarget(Sort.LOOSE, "", null, 0);

    enum Sort {
        /** A box that is a species, or becomes one if a line treats it so. */
        BOX,
        /** A line with a bullet, which is a node to start from and a line to aim at. */
        BULLET,
        LINE,
        SINK,
        /** The isolated dot of this very bond. */
        COPY,
        FEATURE_LINK,
        /** A shape, or a group without a species in it. */
        DRAWING,
        INERT_LINE,
        LOOSE
    }

    static EndTarget of(Sort sort, BoxGlyph box) {
        return new EndTarget(sort, box.id(), box, 0);
    }

    boolean is(BoxGlyph.Type type) {
        return box != null && box.type() == type;
    }

    boolean isText() {
        return is(BoxGlyph.Type.MODIFIER) || is(BoxGlyph.Type.LABEL);
    }

    boolean isConcept() {
        return is(BoxGlyph.Type.CONCEPTUAL) || is(BoxGlyph.Type.LABEL);
    }

    boolean isLine() {
        return sort == Sort.BULLET || sort == Sort.LINE;
    }

    String label() {
        return box == null ? "" : LabelText.oneLine(box.label());
    }

    /** The id, if this is a species or a bullet. */
    String node() {
        if (sort == Sort.BOX || sort == Sort.BULLET) {
            return id;
        }
        throw unsuitable("a species or a bullet");
    }

    String bullet() {
        if (sort == Sort.BULLET) {
            return id;
        }
        throw unsuitable("a bullet");
    }

    NoMeaningException unsuitable(String wanted) {
        String instead = ", where it needs " + wanted;
        return new NoMeaningException(
                switch (sort) {
                    case LOOSE -> "an end is attached to nothing";
                    case INERT_LINE -> "it is attached to a line that has no effect";
                    case FEATURE_LINK ->
                        "it is attached to the link between two features, and a molecule cannot be cut there";
                    case DRAWING -> "an end is on a shape, which has no meaning";
                    case SINK -> "an end is on a source or sink" + instead;
                    case COPY -> "an end is on an isolated dot that is a copy of nothing";
                    case LINE -> "an end is on a line that has no bullet" + instead;
                    case BULLET -> "an end is on a bond" + instead;
                    case BOX -> "an end is on a molecule" + instead;
                });
    }
}
