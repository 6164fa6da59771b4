package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.UnaryOperator;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;

/**
 * A Molecular Interaction Map. It is immutable, and an edit shares the elements that it leaves alone, so undo, autosave
 * and background work need no locks, and identity tells what an edit changed.
 *
 * <p>Ids are unique. Everything else may be wrong, and is reported as a {@link Problem}.
 */
public final class Diagram {
    public static final Diagram EMPTY = new Diagram(Settings.DEFAULT, new LinkedHashMap<>());

    private final Settings settings;
    private final Map<String, Element> elements;
    private volatile @Nullable Graph<String, Link> graph;
    private volatile @Nullable Diagram merged;

    private Diagram(Settings settings, Map<String, Element> elements) {
        this.settings = settings;
        this.elements = elements;
    }

    /** Of two elements with one id, the later stays. */
    public static Diagram of(Settings settings, Collection<? extends Element> elements) {
        return EMPTY.withSettings(settings).withAll(elements);
    }

    public static Diagram of(Element... elements) {
        return EMPTY.with(elements);
    }

    public Settings settings() {
        return settings;
    }

    public Details details() {
        return settings.details();
    }

    public Kinetics kinetics() {
        return settings.kinetics();
    }

    /**
     * The kinetics, with each element's numbers as further parameters: {@code KS.rate}, {@code K.amount}. Rate laws are
     * written over these names, so a network takes the values of another diagram that differs only in its numbers.
     */
    public Kinetics namedValues() {
        List<Definition> all = new ArrayList<>(kinetics().parameters());
        elements.values().forEach(element -> all.addAll(element.values()));
        all.addAll(details().values());
        return kinetics().withParameters(all);
    }

    /** In the order in which they were added. */
    public Collection<Element> elements() {
        return Collections.unmodifiableCollection(elements.values());
    }

    public <T extends Element> List<T> all(Class<T> type) {
        return elements.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public List<Species> species() {
        return all(Species.class);
    }

    public List<Reaction> reactions() {
        return all(Reaction.class);
    }

    public List<Contingency> contingencies() {
        return all(Contingency.class);
    }

    public boolean contains(String id) {
        return elements.containsKey(id);
    }

    public @Nullable Element find(@Nullable String id) {
        return id == null ? null : elements.get(id);
    }

    public Element get(String id) {
        Element element = elements.get(id);
        if (element == null) {
            throw new NoSuchElementException(id);
        }
        return element;
    }

    /** Whether the id names a drawn species or a bullet. */
    public boolean isNode(@Nullable String id) {
        Element element = find(id);
        return element instanceof Species
                || (element instanceof Reaction line && line.kind().hasBullet());
    }

    /** The ids as vertices, with an edge from each element to each one that uses it. Dangling links are left out. */
    public Graph<String, Link> graph() {
        Graph<String, Link> known = graph;
        if (known == null) {
            known = buildGraph();
            graph = known;
        }
        return known;
    }

    /** Remembers the result of {@link Copies#merged}, which a drag asks for at each step. */
    Diagram merged(UnaryOperator<Diagram> merge) {
        Diagram known = merged;
        if (known == null) {
            known = merge.apply(this);
            merged = known;
        }
        return known;
    }

    private Graph<String, Link> buildGraph() {
        Graph<String, Link> built = new DirectedPseudograph<>(null, null, false);
        elements.keySet().forEach(built::addVertex);
        for (Element element : elements.values()) {
            for (Link link : element.links()) {
                if (contains(link.used())) {
                    built.addEdge(link.used(), link.user(), link);
                }
            }
        }
        return new AsUnmodifiableGraph<>(built);
    }

    /** An id that nothing has, and that no experiment still names: the stem itself if it is free, otherwise the stem and a number. */
    public String freshId(String stem) {
        String id = stem;
        for (int n = 2;
                contains(id)
                        || kinetics().find(id) != null
                        || details().ids().anyMatch(id::equals)
                        || settings.allChanges().map(Change::target).anyMatch(id::equals);
                n++) {
            id = stem + "_" + n;
        }
        return id;
    }

    public Diagram withSettings(Settings changed) {
        return new Diagram(changed, elements);
    }

    public Diagram withDetails(Details changed) {
        return withSettings(settings.withDetails(changed));
    }

    /** In place of those in force. */
    public Diagram withChanges(List<Change> changes) {
        return withSettings(settings.withChanges(changes));
    }

    public Diagram withKinetics(Kinetics changed) {
        return withSettings(settings.withKinetics(changed));
    }

    public Diagram withInterpretation(Interpretation interpretation) {
        return withSettings(settings.withInterpretation(interpretation));
    }

    /** Adds the elements, each in the place of any that has its id. */
    public Diagram with(Element... added) {
        return withAll(List.of(added));
    }

    public Diagram withAll(Collection<? extends Element> added) {
        Map<String, Element> changed = new LinkedHashMap<>(elements);
        Graph<String, Link> kept = graph;
        for (Element element : added) {
            Element old = changed.put(element.id(), element);
            if (kept != null && (old == null || !old.links().equals(element.links()))) {
                kept = null;
            }
        }
        Diagram next = new Diagram(settings, changed);
        next.graph = kept;
        return next;
    }

    /** Removes exactly these elements, and leaves any reference to them dangling. */
    public Diagram without(Collection<String> ids) {
        Map<String, Element> changed = new LinkedHashMap<>(elements);
        ids.forEach(changed::remove);
        return new Diagram(settings, changed);
    }

    /** The order of the elements plays no part. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Diagram that && settings.equals(that.settings) && elements.equals(that.elements));
    }

    @Override
    public int hashCode() {
        return 31 * settings.hashCode() + elements.hashCode();
    }

    @Override
    public String toString() {
        return settings + " " + elements.values();
    }
}
