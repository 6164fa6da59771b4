package org.mimcanvas.translator.formats.glyphs;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Size;

/**
 * Anything that is not a line.
 *
 * @param centre null for a group, and where the file gives none
 * @param group the id of the group or implicit complex that it lies in; for a state, of the box that it sits on
 */
public record BoxGlyph(
        String id,
        Type type,
        String label,
        @Nullable Point centre,
        Size size,
        @Nullable String group,
        GlyphInfo info) {
    public enum Type {
        ENTITY("SimplePhysicalEntity"),
        FEATURE("EntityFeature"),
        MODIFIER("Modifier"),
        CONCEPTUAL("ConceptualEntity"),
        /** A source, or a sink. */
        SINK("SourceSink"),
        /** A homodimer's isolated dot. */
        COPY("RestrictedCopy"),
        COMPLEX("ImplicitComplex"),
        METABOLITE("Metabolite"),
        /** Holds boxes together for editing, and says nothing of them. */
        GROUP("Group"),
        LABEL("Label"),
        /** A compartment or another drawing, which means nothing. */
        SHAPE("Shape"),
        STATE("State"),
        UNKNOWN("Unknown");

        private final String nciName;

        Type(String nciName) {
            this.nciName = nciName;
        }

        public boolean isGroup() {
            return this == COMPLEX || this == GROUP;
        }

        /** Whether such a box is a species even if no line is attached to it. */
        public boolean isNode() {
            return this == ENTITY || this == FEATURE || this == CONCEPTUAL || this == METABOLITE || this == UNKNOWN;
        }

        public String nciName() {
            return nciName;
        }

        public static Type named(String name) {
            String word = FormatKeywords.letters(name);
            for (Type type : values()) {
                if (type.nciName.equalsIgnoreCase(word)) {
                    return type;
                }
            }
            return UNKNOWN;
        }
    }

    /** The point at these fractions, from -1 to 1, of the way from the centre to the sides. */
    public @Nullable Point at(Point relative) {
        return centre == null
                ? null
                : centre.plus(
                        relative.x() * upright().width() / 2,
                        relative.y() * upright().height() / 2);
    }

    /** The size of the upright box around a shape that is turned, which is what lines are attached to. */
    private Size upright() {
        double angle = Math.toRadians(info.annotation().appearance().rotation());
        double cos = Math.abs(Math.cos(angle));
        double sin = Math.abs(Math.sin(angle));
        return new Size(cos * size.width() + sin * size.height(), sin * size.width() + cos * size.height());
    }

    /** Two opposite corners, or none if it has no place. */
    public List<Point> corners() {
        return centre == null
                ? List.of()
                : List.of(requireNonNull(at(new Point(-1, -1))), requireNonNull(at(new Point(1, 1))));
    }

    /** With the centre and size that enclose the points. */
    public BoxGlyph around(List<Point> points, double padding) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        Point middle = new Point((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2);
        Size extent = new Size(xs.getMax() - xs.getMin() + 2 * padding, ys.getMax() - ys.getMin() + 2 * padding);
        return new BoxGlyph(id, type, label, middle, extent, group, info);
    }

    public BoxGlyph atLeast(double extent) {
        return new BoxGlyph(
                id,
                type,
                label,
                centre,
                new Size(Math.max(extent, size.width()), Math.max(extent, size.height())),
                group,
                info);
    }

    /** The inverse of {@link #at}. */
    public Point relative(Point point) {
        Size box = upright();
        if (centre == null || box.width() == 0 || box.height() == 0) {
            return new Point(0, 0);
        }
        return new Point((point.x() - centre.x()) * 2 / box.width(), (point.y() - centre.y()) * 2 / box.height());
    }
}
