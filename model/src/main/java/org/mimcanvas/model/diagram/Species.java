package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A drawn box.
 *
 * @param owner for a feature, what it is chained to: its protein, or the feature before it in the chain
 * @param members for an implicit complex, the species inside it
 * @param position the centre; null until the map is laid out, and for an implicit complex with members
 * @param size null to fit the name
 */
public record Species(
        String id,
        String name,
        SpeciesKind kind,
        long amount,
        @Nullable String owner,
        List<String> members,
        @Nullable Point position,
        @Nullable Size size,
        Annotation annotation)
        implements Element {
    public Species {
        members = List.copyOf(members);
    }

    /** A species named as its id, with every default. */
    public static Species of(String id, SpeciesKind kind) {
        return new Species(id, id, kind, kind.defaultAmount(), null, List.of(), null, null, Annotation.NONE);
    }

    public static Species of(String id) {
        return of(id, SpeciesKind.ELEMENTARY);
    }

    @Override
    public List<Link> links() {
        List<Link> links = new ArrayList<>();
        if (owner != null) {
            links.add(new Link(owner, Link.Role.OWNER, id));
        }
        members.forEach(member -> links.add(new Link(member, Link.Role.MEMBER, id)));
        return links;
    }

    @Override
    public Species mapIds(UnaryOperator<String> ids) {
        return new Species(
                ids.apply(id),
                name,
                kind,
                amount,
                Links.map(owner, ids),
                members.stream().map(ids).toList(),
                position,
                size,
                annotation);
    }

    public Species withName(String name) {
        return new Species(id, name, kind, amount, owner, members, position, size, annotation);
    }

    public Species withKind(SpeciesKind kind) {
        return new Species(id, name, kind, amount, owner, members, position, size, annotation);
    }

    public Species withAmount(long amount) {
        return new Species(id, name, kind, amount, owner, members, position, size, annotation);
    }

    public Species withOwner(@Nullable String owner) {
        return new Species(id, name, kind, amount, owner, members, position, size, annotation);
    }

    public Species withMembers(List<String> members) {
        return new Species(id, name, kind, amount, owner, members, position, size, annotation);
    }

    public Species withPosition(@Nullable Point position) {
        return new Species(id, name, kind, amount, owner, members, position, size, annotation);
    }

    public Species withSize(@Nullable Size size) {
        return new Species(id, name, kind, amount, owner, members, position, size, annotation);
    }

    @Override
    public Species withAnnotation(Annotation annotation) {
        return new Species(id, name, kind, amount, owner, members, position, size, annotation);
    }
}
