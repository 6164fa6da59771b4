package org.mimcanvas.translator.formats.importing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What had to be settled without the file saying so. Each is listed once, with the elements that it concerns. */
final class Assumptions {
    private final Map<String, Set<String>> idsByAssumption = new LinkedHashMap<>();

    void add(String assumption, String... ids) {
        idsByAssumption
                .computeIfAbsent(assumption, key -> new LinkedHashSet<>())
                .addAll(List.of(ids));
    }

    /** One about the whole map has no ids. */
    Map<String, Set<String>> all() {
        return idsByAssumption;
    }
}
