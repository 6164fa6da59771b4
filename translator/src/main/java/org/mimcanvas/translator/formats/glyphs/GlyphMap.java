package org.mimcanvas.translator.formats.glyphs;

import java.util.List;

/**
 * The glyphs of a file. Boxes, strokes and anchors share one space of ids.
 *
 * @param format for the user, such as "GPML 2010a"
 * @param kohn whether it uses the NCI's own types, and so is bound by their syntax rules
 * @param remarks what the format held that a sketch cannot
 */
public record GlyphMap(
        String format,
        boolean kohn,
        String title,
        GlyphInfo info,
        List<BoxGlyph> boxes,
        List<LineGlyph> strokes,
        List<String> remarks) {
    public GlyphMap withStrokes(List<LineGlyph> strokes) {
        return new GlyphMap(format, kohn, title, info, boxes, strokes, remarks);
    }
}
