package org.mimcanvas.translator.term.reverse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Species;

/** A diagram being built. A name gets its box, or its bond line and all under it, when it is first asked for. */
final class DiagramDraft {
    private final Map<Name, Long> amounts;
    private final Map<Name, String> nodes = new LinkedHashMap<>();
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    DiagramDraft(Map<Name, Long> amounts) {
        this.amounts = amounts;
    }

    String node(Name name) {
        String known = nodes.get(name);
        if (known != null) {
            return known;
        }
        long amount = amounts.getOrDefault(name, 0L);
        String id = add(
                switch (name.kind()) {
                    case ELEMENTARY ->
                        Species.of(ids.add(name.text()) ? name.text() : numbered("species"))
                                .withName(name.text())
                                .withAmount((double) amount);
                    case MODIFIED ->
                        Reaction.modification(numbered("modification"), name.text(), node(name.left()))
                                .withAmount((double) amount);
                    case COMPLEX -> bond(ReactionKind.BINDING, name).withAmount((double) amount);
                    case COVALENT -> bond(ReactionKind.COVALENT_BINDING, name).withAmount((double) amount);
                });
        nodes.put(name, id);
        return id;
    }

    Set<Name> names() {
        return nodes.keySet();
    }

    String contingency(ContingencyKind kind, Name source, String target) {
        return add(Contingency.of(numbered(Keywords.of(kind)), kind, node(source), target));
    }

    void annotate(String id, String notes) {
        elements.computeIfPresent(
                id,
                (key, element) -> element.withAnnotation(element.annotation().withNotes(notes)));
    }

    String numbered(String stem) {
        String id;
        do {
            id = stem + numbers.merge(stem, 1, Integer::sum);
        } while (!ids.add(id));
        return id;
    }

    String add(Element element) {
        if (elements.size() == Limits.ELEMENTS) {
            throw new LimitException(String.format(
                    Locale.ROOT, "The term's diagram would pass the limit of %,d elements.", Limits.ELEMENTS));
        }
        elements.put(element.id(), element);
        return element.id();
    }

    Diagram diagram() {
        return Diagram.of(Settings.DEFAULT, elements.values());
    }

    private Reaction bond(ReactionKind kind, Name name) {
        return Reaction.of(numbered(Keywords.of(kind)), kind, node(name.left()), node(name.right()));
    }
}
