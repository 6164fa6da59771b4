package org.mimcanvas.translator.formats.bngl.mapping;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Caps;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Site;

/** The elements and sites of a map that is being drawn, and the ids that are taken. */
final class MapUnderway {
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final Set<String> taken;
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    /** Parameters and observables keep their names, so whatever else has the same one gives way. */
    MapUnderway(Collection<String> reserved) {
        taken = new HashSet<>(reserved);
        taken.add("time");
    }

    boolean isFree(String id) {
        return !taken.contains(id);
    }

    String freshId(String stem) {
        String id = stem;
        while (!taken.add(id)) {
            id = stem + "_" + lastSuffix.merge(stem, 2, (last, first) -> last + 1);
        }
        return id;
    }

    /** Adds the element, in the place of any that has its id. */
    void put(Element element) {
        elements.put(element.id(), element);
    }

    void put(Site site) {
        sites.put(site.id(), site);
    }

    Element get(String id) {
        return requireNonNull(elements.get(id));
    }

    Reaction line(String id) {
        return (Reaction) get(id);
    }

    Site site(String id) {
        return requireNonNull(sites.get(id));
    }

    List<Site> sites() {
        return List.copyOf(sites.values());
    }

    void addNotes(String id, String notes) {
        Annotation annotation = get(id).annotation();
        if (!notes.isEmpty()) {
            String all = annotation.notes().isEmpty() ? notes : annotation.notes() + "\n" + notes;
            put(get(id).withAnnotation(annotation.withNotes(all)));
        }
    }

    Diagram diagram() {
        Details details = Details.NONE.withSites(sites()).withCaps(new Caps(Map.of(), Caps.UNLIMITED, true));
        return Diagram.of(
                Settings.DEFAULT
                        .withInterpretation(Interpretation.COMBINATORIAL)
                        .withDetails(details),
                elements.values());
    }
}
