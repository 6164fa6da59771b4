package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.ComplexLabels;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;

/** Works out a {@link Paste}. Elements are taken in the order of their dependence, so a line's ends are known when it comes. */
final class Graft {
    private record Name(@Nullable String molecule, String text) {}

    private final Diagram target;
    private final Diagram fragment;
    private final SiteIndex comingSites;
    private final Predicate<String> reusable;
    private final Map<Name, Species> species = new HashMap<>();
    private final Set<Name> wanted = new HashSet<>();
    private final Map<Meaning, String> lines = new HashMap<>();
    private final Map<String, String> ids = new HashMap<>();
    private final Set<String> freshIds = new HashSet<>();
    private final Map<String, Element> added = new LinkedHashMap<>();
    private final List<String> reused = new ArrayList<>();
    private final Map<String, String> renamed = new LinkedHashMap<>();

    /** Only the species whose ids, in the fragment, are {@code reusable} may be found on the map. */
    Graft(Diagram target, Diagram fragment, Predicate<String> reusable) {
        this.target = target;
        this.fragment = Definitions.apartFrom(fragment, target);
        this.reusable = reusable;
        target.species().stream()
                .filter(known -> known.copyOf() == null)
                .forEach(known -> species.put(new Name(Naming.scope(target, known), known.name()), known));
        comingSites = new SiteIndex(fragment);
        SiteIndex sites = new SiteIndex(target);
        target.reactions().forEach(line -> lines.put(Meaning.of(target, line).at(sites, line, line), line.id()));
        target.contingencies().forEach(line -> lines.put(Meaning.of(line), line.id()));
        fragment.species().forEach(coming -> wanted.add(new Name(null, coming.name())));
    }

    Paste paste() {
        for (Element element : Dependencies.inOrder(fragment)) {
            if (element instanceof Species box) {
                take(box);
            } else {
                String twin = lines.get(meaning(element));
                if (twin == null) {
                    add(element);
                } else {
                    ids.put(element.id(), twin);
                }
            }
        }
        List<Element> elements = added.values().stream()
                .map(element -> reframed(rerouted(element)).mapIds(this::idInTarget))
                .toList();
        Diagram pasted = PastedDetails.into(target.withAll(elements), fragment.details(), this::idInTarget, freshIds);
        return new Paste(
                Definitions.joined(pasted, fragment.kinetics(), this::idInTarget),
                elements.stream().map(Element::id).toList(),
                reused,
                renamed);
    }

    /** A copy goes where its original goes. */
    private void takeCopy(Species copy, Species original) {
        take(original);
        if (added.get(original.id()) instanceof Species coming) {
            add(copy.withName(coming.name()));
        } else {
            ids.put(copy.id(), idInTarget(original.id()));
        }
    }

    private void take(Species box) {
        if (ids.containsKey(box.id())) {
            return;
        }
        String original = Copies.original(fragment, box.id());
        if (!original.equals(box.id())) {
            takeCopy(box, (Species) fragment.get(original));
            return;
        }
        String scope = Naming.scope(fragment, box);
        String molecule = scope == null ? null : idInTarget(scope);
        Species known = species.get(new Name(molecule, box.name()));
        if (known == null) {
            add(box);
        } else if (reusable.test(box.id()) && known.kind() == box.kind()) {
            ids.put(box.id(), known.id());
            reused.add(box.name());
        } else {
            String name = Naming.numbered(
                    box.name(),
                    " ",
                    text -> species.containsKey(new Name(molecule, text)) || wanted.contains(new Name(null, text)));
            species.put(new Name(molecule, name), box);
            renamed.put(box.name(), name);
            add(box.withName(name));
        }
    }

    private void add(Element element) {
        String id = Naming.numbered(
                element.id(),
                "_",
                taken -> target.contains(taken) || target.kinetics().find(taken) != null || freshIds.contains(taken));
        freshIds.add(id);
        ids.put(element.id(), id);
        added.put(element.id(), element);
    }

    private String idInTarget(String id) {
        return ids.getOrDefault(id, id);
    }

    private @Nullable Meaning meaning(Element element) {
        if (element instanceof Reaction line) {
            Reaction moved = line.mapIds(this::idInTarget);
            return Meaning.of(target, moved).at(comingSites, line, moved);
        }
        return element instanceof Contingency line ? Meaning.of(line.mapIds(this::idInTarget)) : null;
    }

    /** A label stays in its complex only if that is pasted with it. */
    private Element reframed(Element element) {
        String complex = ComplexLabels.stated(element);
        return complex == null
                ? element
                : ComplexLabels.in(element, added.containsKey(complex) ? idInTarget(complex) : null);
    }

    /** A course is of no use to a line with an end that stands elsewhere on this map. */
    private Element rerouted(Element element) {
        return element instanceof Line line && !line.links().stream().allMatch(link -> added.containsKey(link.used()))
                ? line.withRoute(Routes.automatic(line))
                : element;
    }
}
