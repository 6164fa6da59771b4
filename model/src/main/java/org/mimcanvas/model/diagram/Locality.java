package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which contingencies are local under the combinatorial interpretation: those that look only at the molecules which
 * their target acts on. It reads the drawn diagram, and bears with its errors.
 */
public final class Locality {
    private final Diagram diagram;
    private final Owners owners;

    public Locality(Diagram diagram) {
        this.diagram = diagram;
        this.owners = new Owners(diagram);
    }

    public boolean isLocal(Contingency contingency) {
        return diagram.find(contingency.to()) instanceof Line target && isLocal(contingency, target);
    }

    /** The target is the contingency's own, or a branch that inherits it. */
    public boolean isLocal(Contingency contingency, Line target) {
        if (contingency.anywhere() || !(diagram.find(contingency.from()) instanceof Reaction)) {
            return false;
        }
        Set<String> source = atOrUnder(Arrays.asList(contingency.from()));
        if (source.contains(target.id())) {
            return false;
        }
        Set<String> subject = atOrUnder(subjectOf(target));
        return subject.stream().anyMatch(id -> source.contains(id) && diagram.get(id) instanceof Species);
    }

    private List<@Nullable String> subjectOf(Line target) {
        List<@Nullable String> subject = new ArrayList<>(Arrays.asList(target.from()));
        if (target instanceof Reaction line && line.kind() == ReactionKind.CONVERSION) {
            Reaction trunk = Conversions.trunk(diagram, line);
            subject.addAll(Conversions.reactants(diagram, trunk));
        } else if (target instanceof Reaction line) {
            subject.add(line.to());
        }
        return subject;
    }

    /** The ids of the bullets, and of the molecules that they are built on. */
    private Set<String> atOrUnder(List<@Nullable String> nodes) {
        Set<String> found = new HashSet<>();
        List<@Nullable String> pending = new ArrayList<>(nodes);
        while (!pending.isEmpty()) {
            Element element = diagram.find(pending.remove(pending.size() - 1));
            if (element instanceof Species box) {
                found.add(Copies.original(diagram, owners.moleculeOf(box).id()));
            } else if (element instanceof Reaction line && found.add(line.id())) {
                pending.add(line.from());
                pending.add(line.to());
            }
        }
        return found;
    }
}
