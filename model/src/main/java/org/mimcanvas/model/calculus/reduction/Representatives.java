package org.mimcanvas.model.calculus.reduction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;

/**
 * Chooses one representative of each class of congruent molecules. Classes of capabilities are worked out only once
 * two unequal molecules share a name, which never happens in the term of a diagram.
 */
final class Representatives {
    private record Key(Name name, Object capability, Set<Molecule> parts) {}

    private final Term term;
    private final Map<Molecule, Molecule> representatives = new HashMap<>();
    private final Map<Name, Molecule> firstOfName = new HashMap<>();
    private final Map<Key, Molecule> byKey = new HashMap<>();
    private @Nullable Congruence congruence;

    Representatives(Term term) {
        this.term = term;
    }

    Molecule representative(Molecule molecule) {
        Molecule known = representatives.get(molecule);
        if (known == null) {
            Molecule first = firstOfName.putIfAbsent(molecule.name(), molecule);
            known = molecule;
            if (first != null) {
                byKey.putIfAbsent(key(first), first);
                known = byKey.computeIfAbsent(key(molecule), key -> molecule);
            }
            representatives.put(molecule, known);
        }
        return known;
    }

    private Key key(Molecule molecule) {
        if (congruence == null) {
            congruence = Congruence.within(term);
        }
        Object capability = congruence
                .classOf(molecule.capability())
                .map(Object.class::cast)
                .orElse(molecule.capability());
        List<Molecule> parts = molecule.parts();
        return new Key(
                molecule.name(),
                capability,
                parts.stream().map(this::representative).collect(Collectors.toSet()));
    }
}
