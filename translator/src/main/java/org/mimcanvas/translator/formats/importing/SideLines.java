package org.mimcanvas.translator.formats.importing;

import java.util.DoubleSummaryStatistics;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;

/** Tells what a line between a node and the middle of a conversion does, in a pathway that draws no stubs. */
final class SideLines {
    /** In pixels. A box that lies further than this before or after its anchor shows its side of the reaction. */
    private static final double ASIDE = 10;

    enum Role {
        REACTANT,
        PRODUCT,
        ENZYME,
        /** It is read by its head, as any line is. */
        OTHER
    }

    private SideLines() {}

    /** {@code outer} is the line's end on the node, and {@code inner} its end on the host. */
    static Role of(
            ImportContext context,
            LineGlyph stroke,
            DirectedLine host,
            boolean reversible,
            EndTarget node,
            GlyphEnd outer,
            GlyphEnd inner) {
        Arrowhead tip = inner.tip();
        if (outer.tip().isArrow() && (tip.isArrow() || (reversible && tip == Arrowhead.BARE)) && !node.isConcept()) {
            Role placed = reversible ? byPlace(context.attachments(), host, outer, inner) : Role.OTHER;
            if (placed == Role.OTHER && reversible && tip.isArrow()) {
                int lean = ForwardDirection.lean(context.attachments(), stroke, inner) * (host.reversed() ? -1 : 1);
                placed = lean == 0 ? Role.OTHER : lean < 0 ? Role.REACTANT : Role.PRODUCT;
            }
            context.assumptions()
                    .add(
                            placed == Role.OTHER
                                    ? "A side line whose heads do not show its side is a reactant if it has a head on the conversion, and otherwise a product"
                                    : "A side line of a reversible conversion belongs to the end toward which it lies",
                            stroke.id());
            return placed != Role.OTHER ? placed : tip.isArrow() ? Role.REACTANT : Role.PRODUCT;
        }
        if (outer.tip() != Arrowhead.BARE) {
            return Role.OTHER;
        }
        boolean metabolite = context.isMetabolite(node);
        if (tip == Arrowhead.BARE && !node.isConcept()) {
            return !metabolite && context.isMetabolite(host.root().tail()) ? Role.ENZYME : Role.REACTANT;
        }
        return tip == Arrowhead.CONVERSION || tip == Arrowhead.BINDING || (tip == Arrowhead.ARROW && metabolite)
                ? Role.REACTANT
                : Role.OTHER;
    }

    /**
     * The side lines of a reversible conversion all have heads. Their places tell if some lie toward each of its ends. */
    private static Role byPlace(Attachments attachments, DirectedLine host, GlyphEnd outer, GlyphEnd inner) {
        DirectedLine.Joint joint = host.joint();
        if (joint != null) {
            return joint.reactant() ? Role.REACTANT : Role.PRODUCT;
        }
        double mine = 0;
        DoubleSummaryStatistics places = new DoubleSummaryStatistics();
        DoubleSummaryStatistics joints = new DoubleSummaryStatistics();
        GlyphPath course = host.course(attachments);
        for (Anchor anchor : host.stroke().anchors()) {
            GlyphPath.Step step = course.at(host.at(anchor));
            double along = host.at(anchor) * course.length();
            for (LineGlyph side : attachments.strokesAt(anchor)) {
                boolean outward = anchor.id().equals(side.first().ref());
                GlyphEnd far = outward ? side.last() : side.first();
                if (far.tip().isArrow() && attachments.box(far.ref()) != null) {
                    Point tip = outward
                            ? attachments.course(side).end()
                            : attachments.course(side).start();
                    double place = along
                            + (tip.x() - step.point().x()) * step.heading().x()
                            + (tip.y() - step.point().y()) * step.heading().y();
                    mine = far.equals(outer) && anchor.id().equals(inner.ref()) ? place : mine;
                    places.accept(place);
                    joints.accept(along);
                }
            }
        }
        double middle = joints.getAverage();
        boolean bothSides = places.getMin() < middle - ASIDE && places.getMax() > middle + ASIDE;
        return !bothSides ? Role.OTHER : mine < middle ? Role.REACTANT : Role.PRODUCT;
    }
}
