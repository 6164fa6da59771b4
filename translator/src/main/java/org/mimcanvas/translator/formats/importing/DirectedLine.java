package org.mimcanvas.translator.formats.importing;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;

/**
 * A stroke with its direction settled, and with what a branch takes from its trunk filled in.
 *
 * @param reversed whether the tail is the stroke's last point
 * @param tip the head that says what kind of line it is
 */
record DirectedLine(
        LineGlyph stroke,
        boolean reversed,
        Arrowhead tip,
        EndTarget tail,
        EndTarget head,
        @Nullable Joint joint) {
    /**
     * Where a branch meets its trunk.
     *
     * @param end the branch's end that lies on the trunk
     * @param trunkEnd the trunk's end that they share
     * @param reactant whether the branch brings a further reactant
     */
    record Joint(End end, DirectedLine trunk, End trunkEnd, double at, boolean reactant) {
        /** Whether a place on the trunk lies between the joint and the shared end. */
        boolean shares(double place) {
            return trunkEnd == End.FROM ? place < at : place > at;
        }

        /** The trunk's own joint, if the shared stretch runs on through it. */
        @Nullable
        Joint next() {
            Joint next = trunk.joint();
            return next != null && next.end() == trunkEnd ? next : null;
        }
    }

    String id() {
        return stroke.id();
    }

    /** The line that this one branches from, directly or not, and that is no branch itself. */
    DirectedLine root() {
        DirectedLine at = this;
        for (Joint next = joint; next != null; next = at.joint()) {
            at = next.trunk();
        }
        return at;
    }

    GlyphEnd terminal(End end) {
        return (end == End.FROM) != reversed ? stroke.first() : stroke.last();
    }

    EndTarget target(End end) {
        return end == End.FROM ? tail : head;
    }

    /** An anchor's place, counted from the tail. */
    double at(Anchor anchor) {
        return reversed ? 1 - anchor.position() : anchor.position();
    }

    @Nullable
    Double at(Anchor.Type type) {
        Anchor anchor = stroke.firstAnchor(type);
        return anchor == null ? null : at(anchor);
    }

    GlyphPath corners(Attachments attachments) {
        GlyphPath corners = attachments.corners(stroke);
        return reversed ? corners.reversed() : corners;
    }

    GlyphPath course(Attachments attachments) {
        GlyphPath course = attachments.course(stroke);
        return reversed ? course.reversed() : course;
    }
}
