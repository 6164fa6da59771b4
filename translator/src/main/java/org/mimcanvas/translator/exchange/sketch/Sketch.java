package org.mimcanvas.translator.exchange.sketch;

import java.util.List;

/**
 * The glyphs of a file. Boxes, strokes and anchors share one space of ids.
 *
 * @param format for the user, such as "GPML 2010a"
 * @param kohn whether it uses the NCI's own types, and so is bound by their syntax rules
 * @param remarks what the format held that a sketch cannot
 */
public record Sketch(
        String format,
        boolean kohn,
        String title,
        Info info,
        List<Box> boxes,
        List<Stroke> strokes,
        List<String> remarks) {}
