package org.mimcanvas.model.diagram.check;

import java.util.Locale;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Species;

/** The wording that the checks share. */
final class Phrases {
    private Phrases() {}

    /** An element as the subject of a sentence: "The binding of A and B", "p53". */
    static String subject(Diagram diagram, Element element) {
        String name = Names.of(diagram, element.id());
        if (element instanceof Species) {
            return name.isBlank() ? "A species" : name;
        }
        return "The " + name;
    }

    /** An element within a sentence. */
    static String object(Diagram diagram, String id) {
        return (diagram.find(id) instanceof Species ? "" : "the ") + Names.of(diagram, id);
    }

    /** "A binding", "An inhibition". */
    static String oneOf(Enum<?> kind) {
        String noun = Keywords.inProse(kind);
        return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "An " : "A ") + noun;
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
