package org.mimcanvas.model.calculus.text;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Offer;

/** Keeps what the parser builds within memory: it shares equal molecules, or else notes where each one stands. */
final class PartBudget {
    /** So that any text within the limit on files is either read and checked in 512 MB, or refused. */
    static final int LIMIT = 1_500_000;

    private final Tokens tokens;
    private final Scope scope;
    private final @Nullable IdentityHashMap<Object, Range> ranges;
    private final Map<Molecule, Molecule> shared = new HashMap<>();
    private int count;

    PartBudget(Tokens tokens, Scope scope, @Nullable IdentityHashMap<Object, Range> ranges) {
        this.tokens = tokens;
        this.scope = scope;
        this.ranges = ranges;
    }

    void count() {
        count(1);
    }

    void count(int more) {
        count += more;
        if (count + scope.definitionCount() > LIMIT) {
            throw tokens.limit(String.format(
                    Locale.ROOT, "The term is past the limit of %,d molecules, offers and capabilities.", LIMIT));
        }
    }

    Offer offer(Offer offer, int start) {
        count();
        if (ranges != null) {
            ranges.put(offer, tokens.since(start));
        }
        return offer;
    }

    Molecule molecule(Molecule molecule, int start) {
        if (ranges == null) {
            return share(molecule);
        }
        count();
        ranges.put(molecule, tokens.since(start));
        return molecule;
    }

    Molecule share(Molecule molecule) {
        Molecule known = shared.putIfAbsent(molecule, molecule);
        if (known != null) {
            return known;
        }
        count();
        return molecule;
    }
}
