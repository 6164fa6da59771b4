package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Shape;

/**
 * A fragment put into a diagram. A species appears once, so one whose name is taken is either reused or renamed.
 *
 * @param added the ids of the new elements
 * @param reused the names of the species that the new lines found on the map
 * @param renamed each taken name, and the one given in its place
 */
public record Paste(Diagram diagram, List<String> added, List<String> reused, Map<String, String> renamed) {
    private static final int NAMED_IN_REPORT = 5;

    /** Reuses what the diagram has, unless it has everything: then the user wants a copy. */
    public static Paste reusing(Diagram diagram, Diagram fragment) {
        return orCopies(diagram, new Graft(diagram, fragment, id -> true).paste(), fragment);
    }

    public static Paste asCopies(Diagram diagram, Diagram fragment) {
        return new Graft(diagram, fragment, id -> false).paste();
    }

    /** Copies the elements and their belongings. The copied lines stay attached to whatever else they were. */
    public static Paste duplicate(Diagram diagram, Collection<String> ids) {
        Set<String> copied = Dependencies.withBelongings(diagram, ids);
        Diagram fragment = Fragments.copy(diagram, ids);
        return orCopies(diagram, new Graft(diagram, fragment, id -> !copied.contains(id)).paste(), fragment);
    }

    /** Labels and shapes are always added, so they do not show that the fragment brings anything new. */
    private static Paste orCopies(Diagram diagram, Paste paste, Diagram fragment) {
        boolean nothingNew = paste.added.stream()
                .map(paste.diagram::get)
                .allMatch(added -> added instanceof Caption || added instanceof Shape);
        return nothingNew ? asCopies(diagram, fragment) : paste;
    }

    /** The diagram with the new elements, and nothing else, moved. */
    public Diagram shifted(double dx, double dy) {
        return diagram.withAll(
                added.stream().map(id -> Move.shifted(diagram.get(id), dx, dy)).toList());
    }

    /** Which species were reused and which renamed; empty if none was. */
    public String report() {
        List<String> sentences = new ArrayList<>();
        if (!reused.isEmpty()) {
            sentences.add("Reused " + Prose.firstOf(reused, NAMED_IN_REPORT) + ", already on the map.");
        }
        if (!renamed.isEmpty()) {
            List<String> pairs = renamed.entrySet().stream()
                    .map(pair -> pair.getKey() + " to " + pair.getValue())
                    .toList();
            sentences.add("Renamed " + Prose.firstOf(pairs, NAMED_IN_REPORT) + ", since a species appears only once.");
        }
        return String.join(" ", sentences);
    }
}
