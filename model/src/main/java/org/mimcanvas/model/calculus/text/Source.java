package org.mimcanvas.model.calculus.text;

import java.util.IdentityHashMap;
import java.util.Optional;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.Term;

/** A parsed term that knows where in its text each molecule and offer stands. */
public final class Source {
    private final Term term;
    private final IdentityHashMap<Object, Range> ranges;

    Source(Term term, IdentityHashMap<Object, Range> ranges) {
        this.term = term;
        this.ranges = ranges;
    }

    public Term term() {
        return term;
    }

    public Optional<Range> rangeOf(Offer offer) {
        return Optional.ofNullable(ranges.get(offer));
    }

    /** The molecule that has the hole, or the offer that builds it. */
    public Optional<Range> rangeOf(Position position) {
        Molecule molecule = position.molecule();
        return Optional.ofNullable(ranges.get(molecule != null ? molecule : position.offer()));
    }
}
