package org.mimcanvas.translator.exchange.meaning;

import org.mimcanvas.translator.exchange.sketch.Attachments;
import org.mimcanvas.translator.exchange.sketch.Property;
import org.mimcanvas.translator.exchange.sketch.Sketch;
import org.mimcanvas.translator.exchange.sketch.Stroke;

/**
 * What every step of the reading looks at.
 *
 * @param own whether MIMcanvas wrote the file, in which case its properties say what would otherwise be assumed
 */
record Context(Sketch sketch, Attachments attachments, Features features, Assumptions assumptions, boolean own) {
    static Context of(Sketch given, Attachments asGiven) {
        boolean own = given.info().get(Property.INTERPRETATION) != null;
        Assumptions assumptions = new Assumptions();
        Sketch sketch = own ? given : Touches.attach(given, asGiven, assumptions);
        Attachments attachments = sketch.strokes().equals(given.strokes()) ? asGiven : new Attachments(sketch);
        return new Context(sketch, attachments, new Features(sketch, attachments), assumptions, own);
    }

    /** The id for an element that has no glyph of its own. No id that is read from a file ends in a space. */
    static String derivedId(Stroke stroke) {
        return stroke.id() + " ";
    }
}
