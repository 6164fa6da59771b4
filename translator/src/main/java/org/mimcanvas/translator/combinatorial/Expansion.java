package org.mimcanvas.translator.combinatorial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.InitialAmounts;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Weights;
import org.mimcanvas.translator.core.Core;

/** The listed combinatorial network: everything reachable from the seeds, found breadth first. */
public final class Expansion {
    private final Rules rules;
    private final SpeciesTable table = new SpeciesTable();
    private final List<NetworkReaction> reactions = new ArrayList<>();
    private final InitialAmounts initial;
    private final List<Problem> truncation;

    /** Throws a {@link TooLargeException} past the limit. */
    public Expansion(Core core, int maxSpecies, Progress progress) {
        new BlowUp(core).checkIndependentSites(maxSpecies);
        this.rules = new Rules(core);
        this.initial = table.initial(rules.seeds());
        StoppedBonds stopped = new StoppedBonds(rules);
        grow(stopped, maxSpecies, progress);
        this.truncation = stopped.explain();
    }

    private void grow(StoppedBonds stopped, int maxSpecies, Progress progress) {
        Reactor reactor = new Reactor(rules, table);
        Matchmaker matchmaker = new Matchmaker(rules, table, reactor, stopped);
        reactions.addAll(reactor.spontaneous());
        Budget budget = new Budget(rules.core(), table, maxSpecies, progress);
        for (int species = 0; species < table.size(); species++) {
            add(reactor.alone(species), budget);
            matchmaker.add(species);
            for (int partner : matchmaker.partnersOf(species)) {
                add(reactor.between(species, partner), budget);
            }
        }
    }

    private void add(List<NetworkReaction> found, Budget budget) {
        reactions.addAll(found);
        budget.spend(found);
    }

    public Rules rules() {
        return rules;
    }

    public SpeciesTable table() {
        return table;
    }

    public List<NetworkReaction> reactions() {
        return reactions;
    }

    /** Why the network is truncated; empty if it is not. */
    public List<Problem> truncation() {
        return truncation;
    }

    /** The table's species with these reactions. */
    public Network network(List<NetworkReaction> listed, IntFunction<String> names) {
        IntFunction<Weights> weights = species -> rules.weights(table.complex(species));
        return new Network(
                new Network.Contents(
                        table.size(),
                        names,
                        weights,
                        rules.tallies(),
                        rules.core().amounts(),
                        initial,
                        rules.core().kinetics()),
                listed,
                !truncation.isEmpty());
    }
}
