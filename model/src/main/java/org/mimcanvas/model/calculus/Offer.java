package org.mimcanvas.model.calculus;

import org.jspecify.annotations.Nullable;

/** The paper's γ: one thing that a molecule can do, under its contingencies. */
public sealed interface Offer {
    enum Kind {
        BINDING,
        COVALENT_BINDING,
        MODIFICATION,
        CLEAVAGE,
        CONVERSION,
        PRODUCTION
    }

    Kind kind();

    Guard guard();

    Offer withGuard(Guard guard);

    /** The id of the diagram's line that it came from. It is no part of congruence. */
    @Nullable
    String line();

    /** {@code ->N mu} */
    static Binding bind(Guard guard, Name partner, Capability result, @Nullable String line) {
        return new Binding(guard, false, partner, result, line);
    }

    /** {@code ==N mu} */
    static Binding bindCovalently(Guard guard, Name partner, Capability result, @Nullable String line) {
        return new Binding(guard, true, partner, result, line);
    }

    /** {@code =>q mu} */
    static Modification modify(Guard guard, String modifier, Capability result, @Nullable String line) {
        return new Modification(guard, modifier, result, line);
    }

    /** {@code -/>N} */
    static Cleavage cleave(Guard guard, Name target, @Nullable String line) {
        return new Cleavage(guard, target, line);
    }

    /** {@code -*> (P)} */
    static Conversion convert(Guard guard, Term products, @Nullable String line) {
        return new Conversion(guard, false, products, line);
    }

    /** {@code -o> (P)} */
    static Conversion produce(Guard guard, Term products, @Nullable String line) {
        return new Conversion(guard, true, products, line);
    }

    /** An offer that builds a compound on its molecule. */
    sealed interface Building extends Offer {
        /** The capability of the compound. */
        Capability result();

        /** The name of the compound. */
        Name resultName(Name owner);

        Building withResult(Capability result);
    }

    record Binding(
            Guard guard,
            boolean covalent,
            Name partner,
            Capability result,
            @Nullable String line) implements Building {
        @Override
        public Kind kind() {
            return covalent ? Kind.COVALENT_BINDING : Kind.BINDING;
        }

        @Override
        public Name resultName(Name owner) {
            return covalent ? Name.covalent(owner, partner) : Name.complex(owner, partner);
        }

        @Override
        public Binding withGuard(Guard guard) {
            return new Binding(guard, covalent, partner, result, line);
        }

        @Override
        public Binding withResult(Capability result) {
            return new Binding(guard, covalent, partner, result, line);
        }

        /** The same offer as the partner would make it. */
        public Binding mirror(Name owner) {
            return new Binding(guard, covalent, owner, result, line);
        }
    }

    record Modification(
            Guard guard,
            String modifier,
            Capability result,
            @Nullable String line) implements Building {
        public Modification {
            modifier = Identifiers.normal(modifier);
        }

        @Override
        public Kind kind() {
            return Kind.MODIFICATION;
        }

        @Override
        public Name resultName(Name owner) {
            return Name.modified(modifier, owner);
        }

        @Override
        public Modification withGuard(Guard guard) {
            return new Modification(guard, modifier, result, line);
        }

        @Override
        public Modification withResult(Capability result) {
            return new Modification(guard, modifier, result, line);
        }
    }

    record Cleavage(Guard guard, Name target, @Nullable String line) implements Offer {
        public Cleavage {
            if (!target.isCleavable()) {
                throw new IllegalArgumentException(target + " has no covalent bond to cleave");
            }
        }

        @Override
        public Kind kind() {
            return Kind.CLEAVAGE;
        }

        @Override
        public Cleavage withGuard(Guard guard) {
            return new Cleavage(guard, target, line);
        }
    }

    /** Where it is lossless the molecule stays, which makes this a production. */
    record Conversion(
            Guard guard,
            boolean lossless,
            Term products,
            @Nullable String line) implements Offer {
        @Override
        public Kind kind() {
            return lossless ? Kind.PRODUCTION : Kind.CONVERSION;
        }

        @Override
        public Conversion withGuard(Guard guard) {
            return new Conversion(guard, lossless, products, line);
        }
    }
}
