package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One species drawn in several places. The first box is the original, and each other is a copy of it. */
public final class Copies {
    private Copies() {}

    /** The id of the box that holds the species' name and amount. Anything but a sound copy is its own original. */
    public static String original(Diagram diagram, String id) {
        return diagram.find(id) instanceof Species box
                        && diagram.find(box.copyOf()) instanceof Species original
                        && original.copyOf() == null
                ? original.id()
                : id;
    }

    /** Every box of the species, the original first. */
    public static List<Species> boxes(Diagram diagram, Species box) {
        String original = original(diagram, box.id());
        Species first = original.equals(box.id()) ? box : (Species) diagram.get(original);
        return Stream.concat(
                        Stream.of(first),
                        diagram.species().stream()
                                .filter(other -> original.equals(other.copyOf()) && !original.equals(other.id())))
                .toList();
    }

    /** What the map means: the diagram without copies, with all that was attached to one attached to its original. */
    public static Diagram merged(Diagram diagram) {
        return diagram.merged(Copies::merge);
    }

    private static Diagram merge(Diagram diagram) {
        Map<String, String> originals = new HashMap<>();
        for (Element element : diagram.elements()) {
            if (element instanceof Species box && box.copyOf() != null) {
                originals.put(box.id(), original(diagram, box.id()));
            }
        }
        originals.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        if (originals.isEmpty()) {
            return diagram;
        }
        return Diagram.of(
                diagram.settings(),
                diagram.elements().stream()
                        .filter(element -> !originals.containsKey(element.id()))
                        .map(element -> element.mapIds(id -> originals.getOrDefault(id, id)))
                        .toList());
    }

    /**
     * A part of a diagram, in which the first copy of each original that is left out takes its place. No species is lost
     * while one of its boxes remains.
     */
    public static Diagram standingAlone(Diagram part, Diagram whole) {
        Map<String, String> heirs = new HashMap<>();
        List<Species> changed = new ArrayList<>();
        for (Species box : part.species()) {
            if (whole.find(box.copyOf()) instanceof Species original && !part.contains(original.id())) {
                String heir = heirs.putIfAbsent(original.id(), box.id());
                changed.add(heir == null ? box.withCopyOf(null).withAmount(original.amount()) : box.withCopyOf(heir));
            }
        }
        return changed.isEmpty() ? part : part.withAll(changed);
    }

    /** A further box for a species, with a fresh id. */
    public static Species another(Diagram diagram, Species box, @Nullable Point position) {
        String original = original(diagram, box.id());
        return Species.of(diagram.freshId(original), box.kind())
                .withName(box.name())
                .withCopyOf(original)
                .withPosition(position)
                .withSize(box.size())
                .withAnnotation(
                        Annotation.NONE.withColor(box.annotation().color()).withAppearance(box.appearance()));
    }

    /** Puts a box in, and gives its name and kind to the other boxes of its species. */
    public static Diagram put(Diagram diagram, Species box) {
        List<Species> changed = new ArrayList<>();
        for (Species other : boxes(diagram, box)) {
            boolean renamed = !other.name().equals(box.name());
            Species alike = other.withName(box.name()).withKind(box.kind());
            changed.add(
                    renamed ? (Species) alike.withAppearance(other.appearance().withLabel(null)) : alike);
        }
        changed.add(box);
        return diagram.withAll(changed);
    }
}
