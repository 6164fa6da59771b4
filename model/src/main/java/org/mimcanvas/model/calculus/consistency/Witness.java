package org.mimcanvas.model.calculus.consistency;

import java.util.List;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.congruence.Difference;
import org.mimcanvas.model.calculus.reduction.Reduction;

/** Two positions in a term that together break a consistency. */
public sealed interface Witness {
    Position first();

    Position second();

    /** They have one name, and capabilities that are not congruent. */
    record Clash(Position first, Position second, Difference difference) implements Witness {
        static Clash of(Position first, Position second, Congruence congruence) {
            return new Clash(
                    first, second, congruence.difference(first.name(), first.capability(), second.capability()));
        }
    }

    /** The first offers to bind the second, which lacks the same offer in return. */
    record MissingMirror(Position first, Position second, Offer.Binding offer) implements Witness {}

    /** A clash, with a shortest run from the term to a state that holds each molecule. A run may be empty. */
    record Reached(Clash clash, List<Reduction> firstRun, List<Reduction> secondRun) implements Witness {
        @Override
        public Position first() {
            return clash.first();
        }

        @Override
        public Position second() {
            return clash.second();
        }
    }
}
