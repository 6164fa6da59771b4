package org.mimcanvas.model.file;

import java.util.List;
import java.util.stream.Stream;

/**
 * The keys of {@link Annotation#unknownFields}. A field of the element itself goes by its name, and one of an object
 * within by its JSON Pointer (RFC 6901), such as {@code /route/style}.
 */
final class UnknownFields {
    private UnknownFields() {}

    static String key(String path, String name) {
        boolean plain = path.isEmpty() && !name.startsWith("/");
        return plain ? name : path + "/" + name.replace("~", "~0").replace("/", "~1");
    }

    static List<String> steps(String key) {
        if (!key.startsWith("/")) {
            return List.of(key);
        }
        return Stream.of(key.substring(1).split("/", -1))
                .map(step -> step.replace("~1", "/").replace("~0", "~"))
                .toList();
    }

    /** Text editors use this field to find the schema. It deserves no warning. */
    static boolean isConventional(String name) {
        return name.equals("$schema");
    }
}
