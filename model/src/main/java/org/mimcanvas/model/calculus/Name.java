package org.mimcanvas.model.calculus;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;

/**
 * A species' name, the paper's N: a molecule without its capabilities. Names are hash-consed, with the sides of a bond
 * in a canonical order, so congruent names are one object. Order and hash depend on the name alone, never on the run.
 */
public final class Name implements Comparable<Name> {
    /** Keeps recursion over a name or a molecule within any thread's stack, however long a polymer grows. */
    public static final int MAX_DEPTH = 1_000;

    public enum Kind {
        /** {@code A} */
        ELEMENTARY,
        /** {@code [q~X]} */
        MODIFIED,
        /** {@code X:Y} */
        COMPLEX,
        /** {@code [X=Y]} */
        COVALENT
    }

    /** A name holds its shape, so its entry in the table lasts exactly as long as it does. */
    private record Shape(
            Kind kind,
            String text,
            @Nullable Name left,
            @Nullable Name right) {
        @Override
        public int hashCode() {
            long mixed = (text.hashCode() * 4L + kind.name().length()) * 0x9E3779B97F4A7C15L;
            mixed = (Long.rotateLeft(mixed, 29) + Objects.hashCode(left)) * 0x9E3779B97F4A7C15L;
            mixed = (Long.rotateLeft(mixed, 29) + Objects.hashCode(right)) * 0x9E3779B97F4A7C15L;
            return (int) (mixed >>> 32);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape that
                    && kind == that.kind
                    && left == that.left
                    && right == that.right
                    && text.equals(that.text);
        }
    }

    private static final Map<Shape, WeakReference<Name>> TABLE = new WeakHashMap<>();

    private final Shape shape;
    private final int hash;
    private final int depth;
    private final long size;
    private final String firstSpecies;

    private Name(Shape shape) {
        Name left = shape.left;
        Name right = shape.right;
        this.shape = shape;
        hash = shape.hashCode();
        depth = left == null ? 0 : 1 + Math.max(left.depth, right == null ? 0 : right.depth);
        size = left == null ? 1 : left.size + (right == null ? 0 : right.size);
        firstSpecies = left == null ? shape.text : left.firstSpecies;
        if (depth > MAX_DEPTH) {
            throw new LimitException("A molecule built on " + firstSpecies + " has grown past the limit of " + MAX_DEPTH
                    + " nested bonds.");
        }
    }

    public static Name of(String species) {
        return intern(new Shape(Kind.ELEMENTARY, Identifiers.normal(species), null, null));
    }

    public static Name complex(Name one, Name other) {
        return bond(Kind.COMPLEX, one, other);
    }

    public static Name covalent(Name one, Name other) {
        return bond(Kind.COVALENT, one, other);
    }

    public static Name modified(String modifier, Name base) {
        return intern(new Shape(Kind.MODIFIED, Identifiers.normal(modifier), base, null));
    }

    /** The larger side comes first, as in {@code (A:B):C}. */
    private static Name bond(Kind kind, Name one, Name other) {
        boolean inOrder = one.size == other.size ? one.compareTo(other) <= 0 : one.size > other.size;
        return intern(inOrder ? new Shape(kind, "", one, other) : new Shape(kind, "", other, one));
    }

    private static Name intern(Shape shape) {
        synchronized (TABLE) {
            WeakReference<Name> entry = TABLE.get(shape);
            Name name = entry == null ? null : entry.get();
            if (name == null) {
                name = new Name(shape);
                if (entry != null) {
                    TABLE.remove(shape); // A put alone would keep the dead name's key.
                }
                TABLE.put(shape, new WeakReference<>(name));
            }
            return name;
        }
    }

    public Kind kind() {
        return shape.kind;
    }

    /** An elementary species' name or a modifier, without quotes; empty for a bond. */
    public String text() {
        return shape.text;
    }

    /** The first side of a bond, or what is modified. */
    public Name left() {
        return Objects.requireNonNull(shape.left);
    }

    /** The second side of a bond. */
    public Name right() {
        return Objects.requireNonNull(shape.right);
    }

    /** None, what is modified, or the two sides of a bond. */
    public List<Name> parts() {
        return shape.left == null ? List.of() : shape.right == null ? List.of(left()) : List.of(left(), right());
    }

    /** Adds this name, and every name inside it, to a set that holds the insides of all its members. */
    public void addWithParts(Set<Name> names) {
        if (names.add(this)) {
            parts().forEach(part -> part.addWithParts(names));
        }
    }

    /** How many elementary molecules it holds. */
    public long size() {
        return size;
    }

    /** How deep its bonds and modifications nest; 0 for an elementary name. */
    public int depth() {
        return depth;
    }

    public boolean isCleavable() {
        return kind() == Kind.COVALENT || kind() == Kind.MODIFIED;
    }

    /** Smaller names first, then alphabetically. Costs the depth at most. */
    @Override
    public int compareTo(Name that) {
        if (this == that) {
            return 0;
        }
        int order = Long.compare(size, that.size);
        order = order != 0 ? order : firstSpecies.compareTo(that.firstSpecies);
        order = order != 0 ? order : kind().compareTo(that.kind());
        order = order != 0 ? order : text().compareTo(that.text());
        order = order != 0 ? order : left().compareTo(that.left());
        return order != 0 ? order : right().compareTo(that.right());
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** As in an ASCII term. */
    @Override
    public String toString() {
        return write(new StringBuilder(), false).toString();
    }

    private StringBuilder write(StringBuilder out, boolean insideComplex) {
        return switch (kind()) {
            case ELEMENTARY -> out.append(Identifiers.quotedIfNeeded(text()));
            case MODIFIED -> {
                out.append('[').append(Identifiers.quotedIfNeeded(text())).append('~');
                yield left().write(out, false).append(']');
            }
            case COVALENT -> {
                left().write(out.append('['), false).append('=');
                yield right().write(out, false).append(']');
            }
            case COMPLEX -> {
                left().write(out.append(insideComplex ? "(" : ""), true).append(':');
                yield right().write(out, true).append(insideComplex ? ")" : "");
            }
        };
    }
}
