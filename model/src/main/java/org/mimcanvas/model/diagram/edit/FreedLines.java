package org.mimcanvas.model.diagram.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;

/** The lines that a deletion leaves without any of their enzymes and stimulations, so that they now go by themselves. */
public record FreedLines(Diagram after, List<String> ids) {
    public static FreedLines of(Diagram before, Diagram after) {
        Set<String> still = activated(after).collect(Collectors.toSet());
        return new FreedLines(
                after,
                activated(before)
                        .distinct()
                        .filter(id -> after.find(id) instanceof Line && !still.contains(id))
                        .toList());
    }

    private static Stream<String> activated(Diagram diagram) {
        return diagram.all(Line.class).stream().flatMap(line -> {
            Branch branch = line.branch();
            boolean inherits = branch != null && branch.inherits().stream().anyMatch(id -> activates(diagram, id));
            return Stream.concat(
                    Stream.ofNullable(inherits ? line.id() : null),
                    Stream.ofNullable(activates(diagram, line.id()) ? line.to() : null));
        });
    }

    private static boolean activates(Diagram diagram, String id) {
        return diagram.find(id) instanceof Contingency line && line.kind().activates();
    }

    /** There must be at least one. */
    public String message() {
        int others = ids.size() - 1;
        return "With no enzyme or stimulation left, the " + Names.of(after, ids.get(0))
                + (others == 0
                        ? " now goes by itself."
                        : " and " + others + (others == 1 ? " other line" : " other lines") + " now go by themselves.");
    }
}
