package org.mimcanvas.model.calculus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper's S: a capability and a structure, whose parts keep their own capabilities. Two are equal when they have
 * one name and the very same capabilities, which implies congruence but does not follow from it.
 */
public final class Molecule {
    private final Capability capability;
    private final Name name;
    private final List<Molecule> parts;
    private final int hash;

    private Molecule(Capability capability, Name name, List<Molecule> parts) {
        this.capability = capability;
        this.name = name;
        this.parts = parts;
        int sum = name.hashCode() + capability.hashCode();
        for (Molecule part : parts) {
            sum += 31 * part.hash;
        }
        hash = sum;
    }

    /** {@code mu.A} */
    public static Molecule of(Capability capability, String species) {
        return new Molecule(capability, Name.of(species), List.of());
    }

    /** {@code mu.(one:other)} */
    public static Molecule complex(Capability capability, Molecule one, Molecule other) {
        return bond(capability, Name.complex(one.name, other.name), one, other);
    }

    /** {@code mu.[one=other]} */
    public static Molecule covalent(Capability capability, Molecule one, Molecule other) {
        return bond(capability, Name.covalent(one.name, other.name), one, other);
    }

    /** {@code mu.[q~base]} */
    public static Molecule modified(Capability capability, String modifier, Molecule base) {
        return new Molecule(capability, Name.modified(modifier, base.name), List.of(base));
    }

    /** The parts are those that the name has, in either order. */
    public static Molecule named(Capability capability, Name name, List<Molecule> parts) {
        return parts.size() == 2
                ? bond(capability, name, parts.get(0), parts.get(1))
                : new Molecule(capability, name, List.copyOf(parts));
    }

    private static Molecule bond(Capability capability, Name name, Molecule one, Molecule other) {
        return new Molecule(capability, name, name.left() == one.name ? List.of(one, other) : List.of(other, one));
    }

    public Capability capability() {
        return capability;
    }

    public Name name() {
        return name;
    }

    /** None, the one that is modified, or the two sides of a bond in the order of the name. */
    public List<Molecule> parts() {
        return parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof Molecule that)
                || hash != that.hash
                || name != that.name
                || capability != that.capability) {
            return false;
        }
        return parts.equals(that.parts)
                || (parts.size() == 2
                        && parts.get(0).equals(that.parts.get(1))
                        && parts.get(1).equals(that.parts.get(0)));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name.toString();
    }
}
