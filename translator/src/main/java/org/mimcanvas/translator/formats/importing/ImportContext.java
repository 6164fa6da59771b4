package org.mimcanvas.translator.formats.importing;

import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/**
 * What every step of the reading looks at.
 *
 * @param own whether MIMcanvas wrote the file, in which case its properties say what would otherwise be assumed
 */
record ImportContext(
        GlyphMap sketch, Attachments attachments, FeatureChains features, Assumptions assumptions, boolean own) {
    static ImportContext of(GlyphMap given, Attachments asGiven) {
        boolean own = given.info().get(OwnProperty.INTERPRETATION) != null;
        Assumptions assumptions = new Assumptions();
        GlyphMap sketch = own ? given : LooseEnds.attach(given, assumptions);
        Attachments attachments = sketch.strokes().equals(given.strokes()) ? asGiven : new Attachments(sketch, asGiven);
        return new ImportContext(sketch, attachments, new FeatureChains(sketch, attachments), assumptions, own);
    }

    /** Whether the map is an ordinary pathway from another tool, whose lines do not follow Kohn's conventions. */
    boolean isPathway() {
        return !sketch.kohn() && !own;
    }

    /** Whether a barbed line from it is a modification. In a pathway, a label with other lines is a molecule or a process. */
    boolean isModifier(EndTarget target) {
        BoxGlyph box = target.box();
        return box != null
                && target.isText()
                && (!isPathway()
                        || attachments.strokesAt(box).stream()
                                .allMatch(stroke -> (stroke.has(Arrowhead.BINDING)
                                                || stroke.has(Arrowhead.MODIFICATION))
                                        && stroke.terminals().stream()
                                                .anyMatch(end ->
                                                        box.id().equals(end.ref()) && end.tip() == Arrowhead.BARE)));
    }

    /** Whether a box is a mere drawing, whatever is attached to it. */
    boolean isDrawing(BoxGlyph box) {
        if (box.type().isGroup()) {
            return box.centre() == null
                    && box.info().get(OwnProperty.MEMBERS) == null
                    && attachments.nodesIn(box).isEmpty();
        }
        return box.type() == BoxGlyph.Type.SHAPE
                || (box.type() == BoxGlyph.Type.LABEL && box.label().isBlank());
    }

    /** Whether it is a metabolite, or a group of nothing else. */
    boolean isMetabolite(EndTarget target) {
        BoxGlyph box = target.box();
        return box != null
                && target.sort() == EndTarget.Sort.BOX
                && box.type() != BoxGlyph.Type.LABEL
                && box.type() != BoxGlyph.Type.MODIFIER
                && attachments.nodesIn(box).stream().allMatch(node -> node.type() == BoxGlyph.Type.METABOLITE);
    }

    /** The id for an element that has no glyph of its own. No id that is read from a file ends in a space. */
    static String derivedId(LineGlyph stroke) {
        return stroke.id() + " ";
    }
}
