package org.mimcanvas.translator.formats.glyphs;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.End;

/**
 * What a GPML file says that a diagram has no field for. It is kept among an element's properties, has no effect on the
 * meaning, and is written again by an export to GPML.
 */
public enum KeptProperty {
    /** Of a node, such as Metabolite; of a state; or the style of a group. */
    TYPE("Type"),
    /** The XML element, where it is not the usual one: a Label that is a species, a GraphicalLine. */
    ELEMENT("Element"),
    /** A shape that is drawn as another. */
    SHAPE_TYPE("ShapeType"),
    /** Of a group, which PathVisio does not show. */
    TEXT_LABEL("TextLabel"),
    HREF("Href"),
    /** Of a cross-reference that has no id. */
    DATABASE("Database"),
    /** The group of something that cannot be among that group's members here, such as a line. */
    GROUP("GroupRef"),
    /** The length and the source of each comment that the notes were joined from. */
    COMMENTS("Comments"),
    /** The names of a line's heads. */
    FROM_HEAD("ArrowHead.from"),
    TO_HEAD("ArrowHead.to"),
    /** The state that an end lies on. */
    FROM_STATE("State.from"),
    TO_STATE("State.to"),
    /** The XML element and the id of the label or shape that became the glyph at an end. */
    FROM_GLYPH("Glyph.from"),
    TO_GLYPH("Glyph.to"),
    /** Marks a line whose first point is its head. */
    REVERSED("Reversed"),
    /** The position and shape of each anchor that would otherwise vanish. */
    ANCHORS("Anchors"),
    /** Marks a modification that the file shows only by the arrows from its enzymes. */
    IMPLIED("Implied"),
    /** Of such an arrow: the box that it points at, and where on that box. */
    MODIFIES("Modifies"),
    /** Marks a map as an ordinary pathway, as opposed to one that uses the NCI's types. */
    PATHWAY("Pathway"),
    ORGANISM("Organism"),
    /** One on each line: the id, the term and the ontology, with tabs between them. */
    ONTOLOGY_TERMS("OntologyTerms");

    public static final String PREFIX = "gpml.";

    private final String key;

    KeptProperty(String name) {
        this.key = PREFIX + name;
    }

    public static KeptProperty head(End end) {
        return end == End.FROM ? FROM_HEAD : TO_HEAD;
    }

    public static KeptProperty state(End end) {
        return end == End.FROM ? FROM_STATE : TO_STATE;
    }

    public static KeptProperty glyph(End end) {
        return end == End.FROM ? FROM_GLYPH : TO_GLYPH;
    }

    public String key() {
        return key;
    }

    /** Empty if there is none. */
    public String of(Annotation annotation) {
        return annotation.properties().getOrDefault(key, "");
    }

    /** Null or empty text takes it away. */
    public Annotation in(Annotation annotation, @Nullable String value) {
        return annotation.withProperty(key, value);
    }
}
