package org.mimcanvas.translator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.TypedNames;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.TermSystem;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.PlainRun;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.model.simulation.stochastic.Simulator;

/** A term that the user wrote, consistent or not. It has no lines, and every rate is 1. */
public final class CompiledTerm extends CompiledModel {
    public static final String RATES_NOTE = "A term has no rates, so every rate is 1.";

    /** The columns of a table are fixed before a run, and a term may have infinitely many names. */
    public static final int MAX_UNLISTED_NODES = 200;

    private final Term term;
    private @Nullable Network network;
    private @Nullable TermSystem system;

    public CompiledTerm(Term term, int maxSpecies) {
        super(maxSpecies);
        this.term = term;
    }

    @Override
    public Term term(Progress progress) {
        return term;
    }

    @Override
    public synchronized Network network(Progress progress) {
        if (network == null) {
            network = TermSystem.list(term, maxSpecies(), progress);
        }
        return network;
    }

    /** Always on demand, since a query may name a compound that never forms. */
    @Override
    public synchronized TermSystem system(Progress progress) {
        if (system == null) {
            system = new TermSystem(term);
        }
        return system;
    }

    @Override
    public Tally node(String typed, Progress progress) {
        return system(progress).tally(requireMadeOf(TypedNames.parse(typed), elementaryNames()));
    }

    @Override
    public Simulator networkFreeSimulator() {
        return new Unlisted(term, TermSystem.firstNames(term, MAX_UNLISTED_NODES), maxSpecies());
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    @Override
    public List<Problem> truncation() {
        return List.of();
    }

    @Override
    synchronized boolean fitsIn(int species, Progress progress) {
        try {
            network = network != null ? network : TermSystem.list(term, species, progress);
            return network.speciesCount() <= species;
        } catch (LimitException tooLarge) {
            return false;
        }
    }

    /** Those of all molecules that the term mentions, however deep in its capabilities. */
    private Set<String> elementaryNames() {
        Set<String> names = new LinkedHashSet<>();
        Set<Capability> seen = new HashSet<>();
        Deque<Capability> capabilities = new ArrayDeque<>();
        Deque<Molecule> molecules = new ArrayDeque<>();
        term.items().forEach(item -> molecules.add(item.molecule()));
        while (!molecules.isEmpty() || !capabilities.isEmpty()) {
            if (!molecules.isEmpty()) {
                Molecule molecule = molecules.pop();
                if (molecule.parts().isEmpty()) {
                    names.add(molecule.name().text());
                }
                molecules.addAll(molecule.parts());
                capabilities.add(molecule.capability());
            } else if (seen.add(capabilities.peek())) {
                capabilities.pop().offers().forEach(offer -> follow(offer, molecules, capabilities));
            } else {
                capabilities.pop();
            }
        }
        return names;
    }

    private static void follow(Offer offer, Deque<Molecule> molecules, Deque<Capability> capabilities) {
        if (offer instanceof Offer.Binding binding) {
            capabilities.add(binding.result());
        } else if (offer instanceof Offer.Modification modification) {
            capabilities.add(modification.result());
        } else if (offer instanceof Offer.Conversion conversion) {
            conversion.products().items().forEach(item -> molecules.add(item.molecule()));
        }
    }

    /** A mistyped name would otherwise be reported as unreachable. */
    private static Name requireMadeOf(Name name, Set<String> elementary) {
        switch (name.kind()) {
            case COMPLEX, COVALENT -> {
                requireMadeOf(name.left(), elementary);
                requireMadeOf(name.right(), elementary);
            }
            case MODIFIED -> requireMadeOf(name.left(), elementary);
            default -> {
                if (!elementary.contains(name.text())) {
                    throw NodeNames.unknown(name.text(), elementary);
                }
            }
        }
        return name;
    }

    /** Each run has a system of its own, which numbers the species as that run meets them. */
    private static final class Unlisted implements Simulator {
        private final Term term;
        private final List<Name> names;
        private final int maxSpecies;
        private final List<Tally> nodes;

        Unlisted(Term term, List<Name> names, int maxSpecies) {
            this.term = term;
            this.names = names;
            this.maxSpecies = maxSpecies;
            nodes = names.stream().map(new TermSystem(term)::tally).toList();
        }

        @Override
        public List<Tally> nodes() {
            return nodes;
        }

        @Override
        public Run start(Chance chance) {
            TermSystem system = new TermSystem(term);
            return new PlainRun(system, names.stream().map(system::tally).toList(), maxSpecies, chance);
        }
    }
}
