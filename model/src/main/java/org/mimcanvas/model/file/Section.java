package org.mimcanvas.model.file;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;

/** The lists of a file, in the order in which they are written. */
enum Section {
    SPECIES("species", "species", Species.class),
    REACTIONS("reactions", "reaction", Reaction.class),
    CONTINGENCIES("contingencies", "contingency", Contingency.class),
    INERT_LINES("inertLines", "line", InertLine.class),
    LABELS("labels", "label", Caption.class),
    SHAPES("shapes", "shape", Shape.class);

    final String field;
    final String noun;
    final Class<? extends Element> type;

    Section(String field, String noun, Class<? extends Element> type) {
        this.field = field;
        this.noun = noun;
        this.type = type;
    }

    static @Nullable Section named(String field) {
        return Stream.of(values()).filter(s -> s.field.equals(field)).findAny().orElse(null);
    }

    static Section of(Element element) {
        return Stream.of(values())
                .filter(s -> s.type.isInstance(element))
                .findAny()
                .orElseThrow();
    }

    String subject(String id) {
        return noun + " " + Spelling.quoted(id);
    }
}
