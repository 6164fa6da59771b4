package org.mimcanvas.translator.formats.importing;

import org.mimcanvas.translator.formats.glyphs.Attachments;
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
        GlyphMap sketch = own ? given : LooseEnds.attach(given, asGiven, assumptions);
        Attachments attachments = sketch.strokes().equals(given.strokes()) ? asGiven : new Attachments(sketch);
        return new ImportContext(sketch, attachments, new FeatureChains(sketch, attachments), assumptions, own);
    }

    /** The id for an element that has no glyph of its own. No id that is read from a file ends in a space. */
    static String derivedId(LineGlyph stroke) {
        return stroke.id() + " ";
    }
}
