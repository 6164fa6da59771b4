package org.mimcanvas.model.diagram;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A diagram's elements, in order and by id. It is immutable. An edit that adds and removes nothing, as each frame of a
 * drag is, copies one array and shares the index.
 */
final class ElementTable extends AbstractList<Element> implements RandomAccess {
    static final ElementTable EMPTY = new ElementTable(new Element[0], new HashMap<>());
    static final int ABSENT = -1;

    private final Element[] elements;
    private final Map<String, Integer> places;

    private ElementTable(Element[] elements, Map<String, Integer> places) {
        this.elements = elements;
        this.places = places;
    }

    @Override
    public Element get(int place) {
        return elements[place];
    }

    @Override
    public int size() {
        return elements.length;
    }

    /** {@link #ABSENT} if no element has the id. */
    int placeOf(@Nullable String id) {
        Integer place = places.get(id);
        return place == null ? ABSENT : place;
    }

    @Nullable
    Element find(@Nullable String id) {
        int place = placeOf(id);
        return place == ABSENT ? null : elements[place];
    }

    /** Whether the other table has an element that equals the one at this place. */
    boolean isSharedWith(ElementTable other, int place) {
        Element own = elements[place];
        return Objects.equals(own, places == other.places ? other.elements[place] : other.find(own.id()));
    }

    ElementTable with(Collection<? extends Element> added) {
        int fresh = (int) added.stream()
                .filter(element -> placeOf(element.id()) == ABSENT)
                .count();
        Map<String, Integer> index = fresh == 0 ? places : new HashMap<>(places);
        Element[] changed = Arrays.copyOf(elements, elements.length + fresh);
        for (Element element : added) {
            Integer place = index.get(element.id());
            if (place == null) {
                place = index.size();
                index.put(element.id(), place);
            }
            changed[place] = element;
        }
        return new ElementTable(index.size() == changed.length ? changed : Arrays.copyOf(changed, index.size()), index);
    }

    ElementTable without(Set<String> ids) {
        List<Element> kept = new ArrayList<>(this);
        return kept.removeIf(element -> ids.contains(element.id())) ? EMPTY.with(kept) : this;
    }
}
