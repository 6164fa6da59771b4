package org.mimcanvas.model.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plain groups. A group is no species: a line that is attached to one applies to each species in it. */
public final class Groups {
    private Groups() {}

    public static boolean isGroup(@Nullable Element element) {
        return element instanceof Shape shape && !shape.members().isEmpty();
    }

    /** The species in a group and in the groups within it, in order. Anything else stands for itself. */
    public static List<String> expand(Diagram diagram, String id) {
        if (!isGroup(diagram.find(id))) {
            return List.of(id);
        }
        Set<String> met = new LinkedHashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(id));
        while (!open.isEmpty()) {
            String next = open.remove();
            if (met.add(next) && diagram.find(next) instanceof Shape group) {
                open.addAll(group.members());
            }
        }
        return met.stream()
                .filter(member -> diagram.find(member) instanceof Species)
                .toList();
    }

    public static List<String> expand(Diagram diagram, List<String> ids) {
        List<String> all = new ArrayList<>(ids.size());
        ids.forEach(id -> all.addAll(expand(diagram, id)));
        return Collections.unmodifiableList(all);
    }

    /** The contingency once for each species that it starts at. All have its id. */
    public static List<Contingency> fromEach(Diagram diagram, Contingency line) {
        return isGroup(diagram.find(line.from()))
                ? expand(diagram, line.from()).stream()
                        .map(member -> line.withEnds(member, line.to()))
                        .toList()
                : List.of(line);
    }

    /** Whether the id names a group with a species in it. */
    public static boolean holdsSpecies(Diagram diagram, @Nullable String id) {
        return id != null && isGroup(diagram.find(id)) && !expand(diagram, id).isEmpty();
    }
}
