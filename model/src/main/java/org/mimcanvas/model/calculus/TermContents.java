package org.mimcanvas.model.calculus;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Each capability and each written molecule that has a position in a term, once, breadth first. */
public final class TermContents {
    private final List<Capability> capabilities = new ArrayList<>();
    private final List<Molecule> molecules = new ArrayList<>();
    private final Set<Object> seen = new HashSet<>();

    public TermContents(Term term) {
        add(term);
        for (int i = 0; i < capabilities.size(); i++) {
            for (Offer offer : capabilities.get(i).offers()) {
                if (offer instanceof Offer.Building building) {
                    add(building.result());
                } else if (offer instanceof Offer.Conversion conversion) {
                    add(conversion.products());
                }
            }
        }
    }

    public List<Capability> capabilities() {
        return capabilities;
    }

    /** Those that the guards have. */
    public Set<NameSet> sets() {
        Set<NameSet> sets = new LinkedHashSet<>();
        for (Capability capability : capabilities) {
            for (Offer offer : capability.offers()) {
                if (!offer.guard().isPlain()) {
                    offer.guard().forEach(name -> {}, sets::add);
                }
            }
        }
        return sets;
    }

    public List<Molecule> molecules() {
        return molecules;
    }

    private void add(Term term) {
        term.present().forEach(item -> add(item.molecule()));
    }

    private void add(Molecule molecule) {
        if (seen.add(molecule)) {
            molecules.add(molecule);
            add(molecule.capability());
            molecule.parts().forEach(this::add);
        }
    }

    private void add(Capability capability) {
        if (seen.add(capability)) {
            capabilities.add(capability);
        }
    }
}
