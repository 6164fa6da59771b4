package org.mimcanvas.model.diagram;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/**
 * A diagram's elements as a JGraphT graph that cannot be changed. Each element knows what it uses, so only the other
 * direction is stored. Every edit of a line's ends needs a new one, and JGraphT's own graphs are slow to build.
 */
final class LinkGraph extends AbstractGraph<String, Link> {
    private static final GraphType TYPE = DefaultGraphType.directedPseudograph().asUnmodifiable();

    private final ElementTable elements;
    private final @Nullable Users[] users;

    LinkGraph(ElementTable elements) {
        this.elements = elements;
        users = new Users[elements.size()];
        for (Element element : elements) {
            for (Link link : element.links()) {
                int place = elements.placeOf(link.used());
                if (place != ElementTable.ABSENT) {
                    usersAt(place).note(link);
                }
            }
        }
    }

    private Users usersAt(int place) {
        Users known = users[place];
        if (known == null) {
            known = new Users();
            users[place] = known;
        }
        return known;
    }

    /** The links from one element, in the order of the file. */
    private static final class Users extends AbstractSet<Link> {
        private Link[] links = new Link[2];
        private int size;

        /** The links of one user come together, so a repeat is among the last. */
        void note(Link link) {
            for (int i = size - 1; i >= 0 && links[i].user().equals(link.user()); i--) {
                if (links[i].role() == link.role()) {
                    return;
                }
            }
            if (size == links.length) {
                links = Arrays.copyOf(links, 2 * size);
            }
            links[size++] = link;
        }

        @Override
        public Iterator<Link> iterator() {
            return new Iterator<>() {
                private int next;

                @Override
                public boolean hasNext() {
                    return next < size;
                }

                @Override
                public Link next() {
                    if (next == size) {
                        throw new NoSuchElementException();
                    }
                    return links[next++];
                }
            };
        }

        @Override
        public int size() {
            return size;
        }
    }

    @Override
    public Set<String> vertexSet() {
        return elements.stream().map(Element::id).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public boolean containsVertex(String id) {
        return elements.placeOf(id) != ElementTable.ABSENT;
    }

    @Override
    public Set<Link> outgoingEdgesOf(String id) {
        Users found = users[placeOf(id)];
        return found == null ? Collections.emptySet() : found;
    }

    private int placeOf(String id) {
        int place = elements.placeOf(id);
        if (place == ElementTable.ABSENT) {
            throw new IllegalArgumentException("No such vertex: " + id);
        }
        return place;
    }

    @Override
    public Set<Link> incomingEdgesOf(String id) {

        Set<Link> links = new LinkedHashSet<>(elements.get(placeOf(id)).links());
        links.removeIf(link -> !containsVertex(link.used()));
        return links;
    }

    @Override
    public Set<Link> edgesOf(String id) {
        Set<Link> links = incomingEdgesOf(id);
        links.addAll(outgoingEdgesOf(id));
        return links;
    }

    @Override
    public Set<Link> edgeSet() {
        Set<Link> links = new LinkedHashSet<>();
        elements.forEach(element -> links.addAll(incomingEdgesOf(element.id())));
        return links;
    }

    @Override
    public boolean containsEdge(Link link) {
        return containsVertex(link.user()) && incomingEdgesOf(link.user()).contains(link);
    }

    @Override
    public @Nullable Set<Link> getAllEdges(String used, String user) {
        if (!containsVertex(used) || !containsVertex(user)) {
            return null;
        }
        Set<Link> links = incomingEdgesOf(user);
        links.removeIf(link -> !link.used().equals(used));
        return links;
    }

    @Override
    public @Nullable Link getEdge(String used, String user) {
        Set<Link> links = getAllEdges(used, user);
        return links == null || links.isEmpty() ? null : links.iterator().next();
    }

    @Override
    public String getEdgeSource(Link link) {
        return link.used();
    }

    @Override
    public String getEdgeTarget(Link link) {
        return link.user();
    }

    @Override
    public double getEdgeWeight(Link link) {
        return DEFAULT_EDGE_WEIGHT;
    }

    @Override
    public int inDegreeOf(String id) {
        return incomingEdgesOf(id).size();
    }

    @Override
    public int outDegreeOf(String id) {
        return outgoingEdgesOf(id).size();
    }

    @Override
    public int degreeOf(String id) {
        return inDegreeOf(id) + outDegreeOf(id);
    }

    @Override
    public GraphType getType() {
        return TYPE;
    }

    @Override
    public @Nullable Supplier<String> getVertexSupplier() {
        return null;
    }

    @Override
    public @Nullable Supplier<Link> getEdgeSupplier() {
        return null;
    }

    @Override
    public String addVertex() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addVertex(String id) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Link addEdge(String used, String user) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addEdge(String used, String user, Link link) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeVertex(String id) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeEdge(Link link) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Link removeEdge(String used, String user) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setEdgeWeight(Link link, double weight) {
        throw new UnsupportedOperationException();
    }
}
