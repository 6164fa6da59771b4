package org.mimcanvas.translator.formats;

import java.util.List;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.gpml.GpmlReader;
import org.mimcanvas.translator.formats.mimml.MimmlReader;
import org.mimcanvas.translator.formats.xml.XmlDocument;
import org.mimcanvas.translator.formats.xml.XmlElement;

/** Tells MIMML from GPML by the root element, whatever the file is called. */
final class GlyphFiles {
    private GlyphFiles() {}

    /** Adds the faults of the file, as opposed to those of the map, to the problems. */
    static GlyphMap read(byte[] bytes, String sourceName, List<Problem> problems) {
        XmlDocument document = XmlDocument.parse(bytes, sourceName);
        problems.addAll(document.warnings());
        XmlElement root = document.root();
        if (root.is("Diagram")) {
            return new MimmlReader(root, sourceName, problems).read();
        }
        if (root.is("Pathway")
                && (document.namespace().contains("GPML")
                        || !root.all("Graphics").isEmpty()
                        || !root.all("DataNode").isEmpty())) {
            return new GpmlReader(document, sourceName, problems).read();
        }
        throw new InputException(sourceName + " is XML that starts with <" + root.name()
                + ">, but is neither MIMML nor GPML, the two kinds of XML that can be opened.");
    }
}
