package org.mimcanvas.model.kinetics;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.mimcanvas.model.expression.Expression;

/**
 * A parameter or an observable: a name for an expression.
 *
 * @param unknownFields fields of the file that this version does not know, with their JSON text
 */
public record Definition(String id, Expression value, String notes, Map<String, String> unknownFields) {
    public Definition {
        unknownFields = unknownFields.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(unknownFields));
    }

    public static Definition of(String id, Expression value) {
        return new Definition(id, value, "", Map.of());
    }

    public Definition withId(String id) {
        return new Definition(id, value, notes, unknownFields);
    }

    public Definition withValue(Expression value) {
        return new Definition(id, value, notes, unknownFields);
    }

    public Definition withNotes(String notes) {
        return new Definition(id, value, notes, unknownFields);
    }
}
