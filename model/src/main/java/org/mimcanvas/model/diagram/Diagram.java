package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.kinetics.Kinetics;

/**
 * A Molecular Interaction Map. It is immutable, and an edit shares the elements that it leaves alone, so undo, autosave
 * and background work need no locks, and identity tells what an edit changed.
 *
 * <p>Ids are unique. Everything else may be wrong, and is reported as a {@link Problem}.
 */
public final class Diagram {
    public static final Diagram EMPTY = new Diagram(Settings.DEFAULT, ElementTable.EMPTY, null);

    private final Settings settings;
    private final ElementTable elements;
    private volatile @Nullable Graph<String, Link> graph;
    private volatile @Nullable Diagram merged;

    private Diagram(Settings settings, ElementTable elements, @Nullable Graph<String, Link> graph) {
        this.graph = graph;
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
        return kinetics().withImplied(new NamedValues(this));
    }

    /** In the order in which they were added. */
    public Collection<Element> elements() {
        return elements;
    }

    /** The elements that the other diagram lacks, or has in another form. It is quick for those that the two share. */
    public List<Element> changedFrom(Diagram other) {
        List<Element> changed = new ArrayList<>();
        for (int place = 0; place < elements.size(); place++) {
            if (!elements.isSharedWith(other.elements, place)) {
                changed.add(elements.get(place));
            }
        }
        return changed;
    }

    public <T extends Element> List<T> all(Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Element element : elements) {
            if (type.isInstance(element)) {
                found.add(type.cast(element));
            }
        }
        return Collections.unmodifiableList(found);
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
        return elements.placeOf(id) != ElementTable.ABSENT;
    }

    public @Nullable Element find(@Nullable String id) {
        return elements.find(id);
    }

    public Element get(String id) {
        Element element = find(id);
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
            known = new LinkGraph(elements);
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
        return new Diagram(changed, elements, graph);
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
        Graph<String, Link> kept = graph;
        return new Diagram(
                settings,
                elements.with(added),
                kept != null && added.stream().allMatch(this::keepsLinks) ? kept : null);
    }

    private boolean keepsLinks(Element element) {
        Element old = find(element.id());
        return old != null && old.links().equals(element.links());
    }

    /** Removes exactly these elements, and leaves any reference to them dangling. */
    public Diagram without(Collection<String> ids) {
        return new Diagram(settings, elements.without(new HashSet<>(ids)), null);
    }

    /** The order of the elements plays no part. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Diagram that
                        && settings.equals(that.settings)
                        && elements.size() == that.elements.size()
                        && IntStream.range(0, elements.size())
                                .allMatch(place -> elements.isSharedWith(that.elements, place)));
    }

    @Override
    public int hashCode() {
        return 31 * settings.hashCode()
                + elements.stream().mapToInt(Element::hashCode).sum();
    }

    @Override
    public String toString() {
        return settings + " " + elements;
    }
}
