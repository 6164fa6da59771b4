package org.mimcanvas.translator.formats.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Names;

/** What had to be settled without the file saying so. Each is listed once, with the elements that it concerns. */
final class Assumptions {
    private static final int MAX_NAMED = 6;

    private final Map<String, Set<String>> idsByAssumption = new LinkedHashMap<>();

    void add(String assumption, String... ids) {
        idsByAssumption
                .computeIfAbsent(assumption, key -> new LinkedHashSet<>())
                .addAll(List.of(ids));
    }

    /** Those about the whole map come first. */
    List<String> sentences(Diagram diagram) {
        List<String> sentences = new ArrayList<>();
        int general = 0;
        for (Map.Entry<String, Set<String>> entry : idsByAssumption.entrySet()) {
            String assumption = entry.getKey();
            Set<String> all = entry.getValue();
            List<String> ids = all.stream()
                    .filter(id -> !(diagram.find(id) instanceof InertLine))
                    .toList();
            String names = ids.stream()
                    .limit(MAX_NAMED)
                    .map(id -> Names.of(diagram, id))
                    .collect(Collectors.joining("; "));
            String more = ids.size() > MAX_NAMED ? "; and " + (ids.size() - MAX_NAMED) + " more" : "";
            if (all.isEmpty() || !ids.isEmpty()) {
                sentences.add(
                        ids.isEmpty() ? general++ : sentences.size(),
                        assumption + (ids.isEmpty() ? "" : ": " + names + more) + ".");
            }
        }
        return sentences;
    }
}
