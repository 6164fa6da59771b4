package org.mimcanvas.translator.analysis.experiment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.Tally;
import org.mimcanvas.model.simulation.TermSystem;
import org.mimcanvas.model.simulation.listed.ListedSimulator;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.PlainRun;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.analysis.stepping.Script;

final class TermDynamics implements Dynamics {
    private static final String RATES_NOTE = "A term has no rates, so every rate is 1.";
    /** The columns of a table are fixed before the run, and a term may have infinitely many names. */
    private static final int MAX_UNLISTED_NODES = 200;

    private final Term term;

    TermDynamics(Term term) {
        this.term = term;
    }

    @Override
    public Exploration explore(@Nullable String query, StateSpace.Bounds bounds, Progress progress) {
        TermSystem system = new TermSystem(term);
        StateSpace space;
        if (query == null) {
            space = StateSpace.explore(system, bounds, progress);
        } else {
            Set<String> elementary = elementaryNames();
            Query goal = Query.parse(query, text -> system.tally(requireMadeOf(NodeNames.parse(text), elementary)));
            space = StateSpace.search(system, goal.in(system), bounds, progress);
        }
        return new Exploration(space, List.of(), List.of(), run -> Script.of(system, run));
    }

    @Override
    public Simulation simulation(Method method, int maxSpecies, Progress progress) {
        Network network = method.list(maxSpecies, max -> TermSystem.list(term, max, progress))
                .orElse(null);
        if (network != null) {
            return new Simulation(
                    new ListedSimulator(network, progress), Method.LISTED, List.of(RATES_NOTE), List.of());
        }
        List<Name> names = TermSystem.firstNames(term, MAX_UNLISTED_NODES);
        List<String> notes = new ArrayList<>(List.of(RATES_NOTE));
        if (names.size() == MAX_UNLISTED_NODES) {
            notes.add("The term has very many species. All take part, but only the first " + MAX_UNLISTED_NODES
                    + " are reported.");
        }
        return new Simulation(new Unlisted(term, names, maxSpecies), Method.FREE, notes, List.of());
    }

    @Override
    public List<Parameter> parameters() {
        Map<String, Long> amounts = new LinkedHashMap<>();
        term.items().forEach(item -> amounts.putIfAbsent(item.molecule().name().toString(), item.count()));
        return amounts.entrySet().stream()
                .map(each ->
                        new Parameter(each.getKey(), each.getKey(), Parameter.Field.AMOUNT, (double) each.getValue()))
                .toList();
    }

    /** The first molecule of that name takes the whole amount. */
    @Override
    public Dynamics with(Parameter parameter, double value) {
        List<Term.Item> items = new ArrayList<>();
        long left = Math.round(value);
        for (Term.Item item : term.items()) {
            boolean varied = item.molecule().name().toString().equals(parameter.id());
            items.add(varied ? new Term.Item(item.molecule(), left) : item);
            left = varied ? 0 : left;
        }
        return new TermDynamics(new Term(items));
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
