package org.mimcanvas.model.diagram;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an element, or a whole diagram, carries that has no bearing on its meaning.
 *
 * @param color {@code #rrggbb} in lower case, or null for the default
 * @param references literature, each as free text such as "PubMed:10436023"
 * @param databaseIds each as "database:id"
 * @param unknownFields fields of the file that this version does not know, with their JSON text, so that they survive a
 *     save
 */
public record Annotation(
        @Nullable String color,
        String notes,
        List<String> references,
        List<String> databaseIds,
        Map<String, String> unknownFields,
        Appearance appearance) {
    public static final Annotation NONE = new Annotation(null, "", List.of(), List.of(), Map.of());

    public Annotation {
        references = List.copyOf(references);
        databaseIds = List.copyOf(databaseIds);
        unknownFields = unknownFields.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(unknownFields));
    }

    public Annotation(
            @Nullable String color,
            String notes,
            List<String> references,
            List<String> databaseIds,
            Map<String, String> unknownFields) {
        this(color, notes, references, databaseIds, unknownFields, Appearance.USUAL);
    }

    public Annotation withAppearance(Appearance appearance) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance);
    }

    public Annotation withColor(@Nullable String color) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance);
    }

    public Annotation withNotes(String notes) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance);
    }

    public Annotation withReferences(List<String> references) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance);
    }

    public Annotation withDatabaseIds(List<String> databaseIds) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance);
    }
}
