package org.mimcanvas.model.calculus;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of names that many guards share. Its order is kept for the reader, and means nothing; nor does its label. */
public final class NameSet {
    private final String label;
    private final List<Name> names;
    private final int hash;

    /** Equal sets come to share one, so that they are compared name by name only once. */
    private volatile Set<Name> members;

    /** The label says what the names have in common; it may be empty. */
    public NameSet(String label, Collection<Name> names) {
        this.label = label;
        Set<Name> distinct = new LinkedHashSet<>(2 * names.size());
        distinct.addAll(names);
        this.names = List.of(distinct.toArray(new Name[0]));
        members = distinct;
        hash = members.hashCode();
    }

    public String label() {
        return label;
    }

    public List<Name> names() {
        return names;
    }

    public int size() {
        return names.size();
    }

    public boolean contains(Name name) {
        return members.contains(name);
    }

    /** The members that are among the others, at the cost of the smaller set. */
    public Stream<Name> among(Set<Name> others) {
        return size() <= others.size()
                ? names.stream().filter(others::contains)
                : others.stream().filter(this::contains);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof NameSet that) || hash != that.hash || !members.equals(that.members)) {
            return false;
        }
        members = that.members;
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "@" + label;
    }
}
