package org.mimcanvas.model.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.expression.Expression;

/** An object that is being written. A field that has its default is left out. */
final class JsonObject {
    /** Each value is JSON text, a nested object or a list of them. */
    private final Map<String, Object> fields = new LinkedHashMap<>();

    private final List<String> multiline = new ArrayList<>();
    private Set<String> restored = Set.of();

    JsonObject raw(String name, String json) {
        fields.put(name, json);
        return this;
    }

    JsonObject text(String name, @Nullable String value) {
        return value == null ? this : raw(name, JsonText.quote(value));
    }

    JsonObject text(String name, String value, String usual) {
        return value.equals(usual) ? this : text(name, value);
    }

    JsonObject keyword(String name, Enum<?> value, @Nullable Enum<?> usual) {
        return value.equals(usual) ? this : text(name, Keywords.of(value));
    }

    JsonObject number(String name, @Nullable Double value) {
        return value == null ? this : raw(name, JsonText.number(value));
    }

    JsonObject number(String name, double value, double usual) {
        return Double.compare(value, usual) == 0 ? this : number(name, value);
    }

    JsonObject expression(String name, @Nullable Expression value) {
        if (value instanceof Expression.Constant constant) {
            return number(name, constant.value());
        }
        return value == null ? this : text(name, value.toString());
    }

    JsonObject expression(String name, Expression value, Expression usual) {
        return value.equals(usual) ? this : expression(name, value);
    }

    JsonObject whole(String name, long value, long usual) {
        return value == usual ? this : raw(name, Long.toString(value));
    }

    JsonObject flag(String name, boolean value) {
        return value ? raw(name, "true") : this;
    }

    JsonObject point(@Nullable Point point) {
        return point == null ? this : number("x", point.x()).number("y", point.y());
    }

    <T> JsonObject list(String name, List<T> items, Function<T, String> json) {
        return items.isEmpty() ? this : raw(name, items.stream().map(json).collect(Collectors.joining(", ", "[", "]")));
    }

    JsonObject object(String name, JsonObject value) {
        fields.put(name, value);
        return this;
    }

    JsonObject objects(String name, List<JsonObject> values) {
        if (!values.isEmpty()) {
            fields.put(name, values);
        }
        return this;
    }

    /** A list at the top of the file, with one object a line. */
    JsonObject lines(String name, List<JsonObject> values) {
        multiline.add(name);
        return objects(name, values);
    }

    /** Whether version 1 can hold this object in the field of that name. Unknown fields play no part. */
    boolean fitsVersionOne(String holder) {
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            if (!restored.contains(field.getKey()) && !fitsVersionOne(holder, field.getKey(), field.getValue())) {
                return false;
            }
        }
        return true;
    }

    private static boolean fitsVersionOne(String holder, String name, Object value) {
        if (value instanceof JsonObject object) {
            return object.fitsVersionOne(name);
        }
        if (value instanceof List<?> list) {
            return VersionOne.hasField(holder, name)
                    && list.stream().allMatch(item -> ((JsonObject) item).fitsVersionOne(name));
        }
        return VersionOne.hasField(holder, name) && VersionOne.hasValue(name, value.toString());
    }

    /** Puts an unknown field back where it was found, unless the object that held it is gone. */
    void restore(String key, String json) {
        List<String> steps = UnknownFields.steps(key);
        Object holder = this;
        for (String step : steps.subList(0, steps.size() - 1)) {
            if (holder instanceof List<?> list) {
                int index = Integer.parseInt(step);
                holder = index < list.size() ? list.get(index) : null;
            } else if (holder instanceof JsonObject object) {
                holder = object.fields.get(step);
            }
        }
        String name = steps.get(steps.size() - 1);
        if (holder instanceof JsonObject object && isBlank(object.fields.get(name))) {
            object.fields.remove(name);
            object.fields.put(name, json);
            object.restored = object.restored.isEmpty() ? new HashSet<>() : object.restored;
            object.restored.add(name);
        }
    }

    private static boolean isBlank(@Nullable Object value) {
        if (value instanceof JsonObject object) {
            for (Object field : object.fields.values()) {
                if (!isBlank(field)) {
                    return false;
                }
            }
            return true;
        }
        return value == null;
    }

    /** As the outermost object, with each field on a line of its own. */
    String asFile() {
        return members(new StringBuilder("{\n  "), ",\n  ").append("\n}\n").toString();
    }

    @Override
    public String toString() {
        return write(new StringBuilder()).toString();
    }

    private StringBuilder write(StringBuilder out) {
        return members(out.append('{'), ", ").append('}');
    }

    private StringBuilder members(StringBuilder out, String separator) {
        int start = out.length();
        fields.forEach((name, value) -> {
            if (!isBlank(value)) {
                out.append(out.length() > start ? separator : "")
                        .append(JsonText.quote(name))
                        .append(": ");
                value(out, value, multiline.contains(name));
            }
        });
        return out;
    }

    private static void value(StringBuilder out, Object value, boolean multiline) {
        if (value instanceof JsonObject object) {
            object.write(out);
        } else if (value instanceof List<?> list) {
            out.append(multiline ? "[\n    " : "[");
            for (int i = 0; i < list.size(); i++) {
                ((JsonObject) list.get(i)).write(out.append(i == 0 ? "" : multiline ? ",\n    " : ", "));
            }
            out.append(multiline ? "\n  ]" : "]");
        } else {
            out.append(value);
        }
    }
}
