package org.mimcanvas.model.calculus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The paper's context C, as the path from the top of a term to its hole. The hole is the capability of a molecule
 * that is written out, or of the compound that an offer builds.
 */
public final class Position {
    private final @Nullable Position parent;
    private final @Nullable Offer offer;
    private final @Nullable Molecule molecule;
    private final Name name;

    private Position(@Nullable Position parent, @Nullable Offer offer, @Nullable Molecule molecule, Name name) {
        this.parent = parent;
        this.offer = offer;
        this.molecule = molecule;
        this.name = name;
    }

    public static Position top(Molecule molecule) {
        return new Position(null, null, molecule, molecule.name());
    }

    public Position part(Molecule part) {
        return new Position(this, null, part, part.name());
    }

    public Position result(Offer.Building building) {
        return new Position(this, building, null, building.resultName(name));
    }

    public Position product(Offer.Conversion conversion, Molecule product) {
        return new Position(this, conversion, product, product.name());
    }

    /** The paper's name(C). */
    public Name name() {
        return name;
    }

    /** What fills the hole. */
    public Capability capability() {
        return offer instanceof Offer.Building building
                ? building.result()
                : Objects.requireNonNull(molecule).capability();
    }

    /** The offer of the position before this one that leads here; null at the top and for a part of a compound. */
    public @Nullable Offer offer() {
        return offer;
    }

    /** Null where an offer builds it. */
    public @Nullable Molecule molecule() {
        return molecule;
    }

    /** From the top to this one. */
    public List<Position> path() {
        List<Position> path = new ArrayList<>();
        for (Position step = this; step != null; step = step.parent) {
            path.add(step);
        }
        Collections.reverse(path);
        return path;
    }
}
