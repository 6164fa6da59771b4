package org.mimcanvas.translator.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.network.State;

/** The one molecule, with its one capability, that stands for each species and each encounter wherever it occurs. */
final class TermMolecules {
    private final Namer namer;
    private final Function<Name, Capability> capabilities;
    private final Map<Name, Molecule> known = new HashMap<>();
    private @Nullable Name source;

    TermMolecules(Namer namer, Function<Name, Capability> capabilities) {
        this.namer = namer;
        this.capabilities = capabilities;
    }

    Molecule of(int species) {
        return named(namer.name(species));
    }

    /** The calculus makes nothing from nothing, so one extra molecule offers such productions. */
    Molecule source() {
        if (source == null) {
            source = namer.freeElementary("source");
        }
        return named(source);
    }

    Term of(List<Integer> species) {
        return Term.of(species.stream().map(this::of).toList());
    }

    Term term(State state, boolean withSource) {
        List<Term.Item> items = new ArrayList<>();
        for (int i = 0; i < state.size(); i++) {
            items.add(new Term.Item(of(state.speciesAt(i)), state.countAt(i)));
        }
        if (withSource) {
            items.add(new Term.Item(source(), 1));
        }
        return new Term(items);
    }

    Collection<Molecule> all() {
        return known.values();
    }

    Molecule named(Name name) {
        Molecule molecule = known.get(name);
        if (molecule == null) {
            List<Molecule> parts = switch (name.kind()) {
                case ELEMENTARY -> List.of();
                case MODIFIED -> List.of(named(name.left()));
                case COMPLEX, COVALENT -> List.of(named(name.left()), named(name.right()));
            };
            molecule = Molecule.named(capabilities.apply(name), name, parts);
            known.put(name, molecule);
        }
        return molecule;
    }
}
