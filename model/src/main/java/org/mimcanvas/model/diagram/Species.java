package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;

/**
 * A drawn box.
 *
 * @param owner for a feature, what it is chained to: its protein, or the feature before it in the chain
 * @param members for an implicit complex, the species inside it
 * @param copyOf for a further box of a species that is drawn in several places, its first box, which holds its amount
 * @param position the centre; null until the map is laid out, and for an implicit complex with members
 * @param size null to fit the name
 */
public record Species(
        String id,
        String name,
        SpeciesKind kind,
        Expression amount,
        @Nullable String owner,
        List<String> members,
        @Nullable String copyOf,
        @Nullable Point position,
        @Nullable Size size,
        Annotation annotation)
        implements Element {
    public Species {
        members = List.copyOf(members);
    }

    /** A species named as its id, with every default. */
    public static Species of(String id, SpeciesKind kind) {
        return new Species(
                id,
                id,
                kind,
                Expression.of((double) kind.defaultAmount()),
                null,
                List.of(),
                null,
                null,
                null,
                Annotation.NONE);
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
        return with(copy -> {
            copy.id = ids.apply(id);
            copy.owner = Links.map(owner, ids);
            copy.copyOf = Links.map(copyOf, ids);
            copy.members = members.stream().map(ids).toList();
        });
    }

    public Species withName(String name) {
        return with(copy -> copy.name = name);
    }

    public Species withKind(SpeciesKind kind) {
        return with(copy -> copy.kind = kind);
    }

    public Species withAmount(Expression amount) {
        return with(copy -> copy.amount = amount);
    }

    public Species withAmount(double amount) {
        return withAmount(Expression.of(amount));
    }

    public Species withOwner(@Nullable String owner) {
        return with(copy -> copy.owner = owner);
    }

    public Species withMembers(List<String> members) {
        return with(copy -> copy.members = members);
    }

    public Species withCopyOf(@Nullable String copyOf) {
        return with(copy -> copy.copyOf = copyOf);
    }

    public Species withPosition(@Nullable Point position) {
        return with(copy -> copy.position = position);
    }

    public Species withSize(@Nullable Size size) {
        return with(copy -> copy.size = size);
    }

    @Override
    public Species withAnnotation(Annotation annotation) {
        return with(copy -> copy.annotation = annotation);
    }

    private Species with(Consumer<SpeciesCopy> change) {
        SpeciesCopy copy = this.new SpeciesCopy();
        change.accept(copy);
        return copy.build();
    }

    /** The fields, open to change. */
    private final class SpeciesCopy {
        String id = id();
        String name = name();
        SpeciesKind kind = kind();
        Expression amount = amount();

        @Nullable
        String owner = owner();

        List<String> members = members();

        @Nullable
        String copyOf = copyOf();

        @Nullable
        Point position = position();

        @Nullable
        Size size = size();

        Annotation annotation = annotation();

        Species build() {
            return new Species(id, name, kind, amount, owner, members, copyOf, position, size, annotation);
        }
    }
}
