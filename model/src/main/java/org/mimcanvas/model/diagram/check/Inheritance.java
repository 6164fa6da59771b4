package org.mimcanvas.model.diagram.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;

/** A contingency governs its target and the branches that inherit it, so a circle can close through either. */
final class Inheritance {
    private Inheritance() {}

    /** Whether the candidate would govern itself. Only the lines that it governs, and their branches, are visited. */
    static boolean closesCircle(Diagram diagram, Contingency candidate) {
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(governed(diagram, candidate));
        while (!open.isEmpty()) {
            String id = open.remove();
            if (id.equals(candidate.id()) || inherits(candidate, id)) {
                return true;
            }
            if (seen.add(id) && diagram.find(id) instanceof Contingency line) {
                governed(diagram, line).stream()
                        .filter(next -> !next.equals(candidate.id()) || next.equals(line.to()))
                        .forEach(open::add);
            }
        }
        return false;
    }

    private static List<String> governed(Diagram diagram, Contingency line) {
        Set<String> family = new LinkedHashSet<>(List.of(line.to()));
        Deque<String> open = new ArrayDeque<>(family);
        List<String> governed = new ArrayList<>(family);
        while (!open.isEmpty()) {
            String trunk = open.remove();
            for (Link link : diagram.contains(trunk) ? diagram.graph().outgoingEdgesOf(trunk) : Set.<Link>of()) {
                if (link.role() == Link.Role.TRUNK && family.add(link.user())) {
                    open.add(link.user());
                    if (inherits(diagram.find(link.user()), line.id())) {
                        governed.add(link.user());
                    }
                }
            }
        }
        return governed;
    }

    private static boolean inherits(@Nullable Element element, String contingency) {
        Branch branch = element instanceof Line line ? line.branch() : null;
        return branch != null && branch.inherits().contains(contingency);
    }
}
