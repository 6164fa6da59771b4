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
 * @param properties what another tool's file said that has no field here, kept so that an export can say it again
 * @param unknownFields fields of the file that this version does not know, with their JSON text, so that they survive a
 *     save
 */
public record Annotation(
        @Nullable String color,
        String notes,
        List<String> references,
        List<String> databaseIds,
        Map<String, String> unknownFields,
        Appearance appearance,
        Map<String, String> properties) {
    public static final Annotation NONE = new Annotation(null, "", List.of(), List.of(), Map.of());

    public Annotation {
        references = List.copyOf(references);
        databaseIds = List.copyOf(databaseIds);
        unknownFields = unknownFields.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(unknownFields));
        properties = properties.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(properties));
    }

    public Annotation(
            @Nullable String color,
            String notes,
            List<String> references,
            List<String> databaseIds,
            Map<String, String> unknownFields) {
        this(color, notes, references, databaseIds, unknownFields, Appearance.USUAL, Map.of());
    }

    public Annotation withAppearance(Appearance appearance) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance, properties);
    }

    public Annotation withProperties(Map<String, String> properties) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance, properties);
    }

    /** Null or empty text takes the property away. */
    public Annotation withProperty(String key, @Nullable String value) {
        if ((value == null || value.isEmpty()) && !properties.containsKey(key)) {
            return this;
        }
        Map<String, String> changed = new TreeMap<>(properties);
        changed.compute(key, (same, old) -> value == null || value.isEmpty() ? null : value);
        return withProperties(changed);
    }

    public Annotation withColor(@Nullable String color) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance, properties);
    }

    public Annotation withNotes(String notes) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance, properties);
    }

    public Annotation withReferences(List<String> references) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance, properties);
    }

    public Annotation withDatabaseIds(List<String> databaseIds) {
        return new Annotation(color, notes, references, databaseIds, unknownFields, appearance, properties);
    }
}
