package org.mimcanvas.model.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.mimcanvas.model.calculus.guard.Satisfiability;

/** Small terms over few names, so that their molecules meet. */
public final class RandomTerms {
    private static final List<String> SPECIES = List.of("A", "B", "C", "14-3-3");

    private final Random random;
    private final boolean consistent;
    private final List<Capability> pool = new ArrayList<>();
    private final Map<Name, Capability> byName = new HashMap<>();

    private boolean compact;

    private RandomTerms(long seed, boolean consistent) {
        random = new Random(new Random(seed).nextLong());
        this.consistent = consistent;
    }

    /** Capabilities are dealt out at random, so it may be inconsistent, and have infinitely many names. */
    public static Term any(long seed) {
        RandomTerms terms = new RandomTerms(seed, false);
        Stream.generate(Capability::declare).limit(1 + terms.random.nextInt(4)).forEach(terms.pool::add);
        terms.pool.forEach(capability -> capability.define(terms.offers(Name.of("A"))));
        return terms.process(1, 4);
    }

    /** As {@link #weaklyConsistent}, with choices and sets in its guards. */
    public static Term compact(long seed) {
        RandomTerms terms = new RandomTerms(seed, true);
        terms.compact = true;
        return terms.process(3, 6);
    }

    /** One that some state meets. */
    public static Guard compactGuard(long seed) {
        return new RandomTerms(seed, true).satisfiable();
    }

    private Guard satisfiable() {
        return Stream.generate(() -> guard(2))
                .filter(Satisfiability::holds)
                .findFirst()
                .orElseThrow();
    }

    private Guard guard(int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 8)) {
            case 0 -> Guard.of(guardSide(), guardSide());
            case 1, 2 -> Guard.anyOf(set());
            case 3 -> Guard.noneOf(set());
            case 4, 5 -> Guard.all(List.of(guard(depth - 1), guard(depth - 1)));
            default -> Guard.either(List.of(guard(depth - 1), guard(depth - 1)));
        };
    }

    private NameSet set() {
        return new NameSet(
                "s",
                Stream.generate(() -> random.nextInt(3) == 0 ? name(1) : Name.of("X" + random.nextInt(6)))
                        .limit(1 + random.nextInt(7))
                        .toList());
    }

    /** Each name has one capability, and names are finitely many. */
    public static Term weaklyConsistent(long seed) {
        return new RandomTerms(seed, true).process(2, 4);
    }

    private Term process(int least, int most) {
        List<Term.Item> items = new ArrayList<>();
        for (int i = least + random.nextInt(most - least + 1); i > 0; i--) {
            items.add(new Term.Item(molecule(name(1)), 1 + random.nextInt(2)));
        }
        return new Term(items);
    }

    private Molecule molecule(Name name) {
        return Molecule.named(
                capability(name),
                name,
                name.parts().stream().map(this::molecule).toList());
    }

    private Capability capability(Name name) {
        if (!consistent) {
            return random.nextInt(3) == 0 ? Capability.NONE : pool.get(random.nextInt(pool.size()));
        }
        Capability known = byName.get(name);
        if (known == null) {
            known = Capability.declare();
            byName.put(name, known);
            known.define(name.depth() > 1 || byName.size() > 12 ? List.of() : offers(name));
        }
        return known;
    }

    private List<Offer> offers(Name owner) {
        List<Offer> offers = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            Guard guard = compact ? satisfiable() : Guard.of(guardSide(), guardSide());
            Name other = name(1);
            offers.add(
                    switch (random.nextInt(7)) {
                        case 0, 1 -> Offer.bind(guard, other, capability(Name.complex(owner, other)), null);
                        case 2 -> Offer.bindCovalently(guard, other, capability(Name.covalent(owner, other)), null);
                        case 3 -> Offer.modify(guard, "p", capability(Name.modified("p", owner)), null);
                        case 4 -> Offer.cleave(guard, other.isCleavable() ? other : Name.modified("p", other), null);
                        case 5 -> Offer.convert(guard, process(0, 2), null);
                        default -> Offer.produce(guard, process(1, 1), null);
                    });
        }
        return offers;
    }

    private List<Name> guardSide() {
        return random.nextInt(5) == 0 ? List.of(name(1)) : List.of();
    }

    private Name name(int depth) {
        return switch (depth == 0 ? -1 : random.nextInt(12)) {
            case 0 -> Name.complex(name(depth - 1), name(depth - 1));
            case 1 -> Name.covalent(name(depth - 1), name(depth - 1));
            case 2 -> Name.modified("p", name(depth - 1));
            default -> Name.of(SPECIES.get(random.nextInt(SPECIES.size())));
        };
    }
}
