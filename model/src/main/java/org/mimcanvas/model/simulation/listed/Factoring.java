package org.mimcanvas.model.simulation.listed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.RateTerm;
import org.mimcanvas.model.network.Weights;

/** Sorts a network's reactions into channels. Of two reactants, the hub is the one that has more partners. */
final class Factoring {
    /** Up to here each reaction has its own channel: a second draw costs more than so few propensities. */
    private static final int FEW_REACTIONS = 12;

    private record Factors(double constant, int gate, int hub) {}

    private final Network network;
    private final Variables variables;
    private final int[] partners;
    private final Map<Integer, Integer> tallies = new HashMap<>();
    private final Map<Gate.Key, Gate> gates = new LinkedHashMap<>();
    private final Map<Factors, List<Pool.Member>> members = new LinkedHashMap<>();

    Factoring(Network network, Variables variables, Progress progress) {
        this.network = network;
        this.variables = variables;
        partners = new int[network.speciesCount()];
        List<NetworkReaction> reactions = network.reactions();
        for (NetworkReaction reaction : reactions) {
            if (reaction.reactantCount() == 2) {
                partners[reaction.reactant(0)]++;
                partners[reaction.reactant(1)]++;
            }
        }
        for (int number = 0; number < reactions.size(); number++) {
            if (number % 8192 == 0) {
                progress.report(Progress.UNKNOWN, "Preparing the network");
            }
            for (RateTerm term : reactions.get(number).law().rate()) {
                if (term.constant() > 0) {
                    file(number, reactions.get(number), term);
                }
            }
        }
    }

    List<Gate> gates() {
        return List.copyOf(gates.values());
    }

    List<Channel> channels() {
        List<Channel> channels = new ArrayList<>();
        members.forEach((factors, pooled) -> {
            pooled.sort(Comparator.comparingInt(Pool.Member::variable));
            // A constant whose ways took it past the largest double must still give 0 with no reactant.
            double constant = Math.min(factors.constant, Double.MAX_VALUE);
            List<List<Pool.Member>> pools = network.reactions().size() <= FEW_REACTIONS
                    ? pooled.stream().map(List::of).toList()
                    : List.of(pooled);
            pools.forEach(
                    pool -> channels.add(new Channel(constant, factors.gate, factors.hub, new Pool(pool, variables))));
        });
        return channels;
    }

    private void file(int number, NetworkReaction reaction, RateTerm term) {
        int first = reaction.reactant(0);
        int second = reaction.reactant(1);
        int gate = gate(Gate.Key.of(network, reaction, term));
        Factors factors;
        int weight = first;
        if (reaction.reactantCount() == 0) {
            factors = new Factors(term.constant(), gate, variables.one());
            weight = variables.one();
        } else if (reaction.reactantCount() == 1) {
            factors = new Factors(term.constant(), gate, variables.one());
        } else if (first == second) {
            factors = new Factors(term.constant() / 2, gate, variables.sum(Weights.counting(first), -1));
        } else {
            boolean firstIsHub =
                    partners[first] == partners[second] ? first < second : partners[first] > partners[second];
            factors = new Factors(term.constant(), gate, firstIsHub ? first : second);
            weight = firstIsHub ? second : first;
        }
        members.computeIfAbsent(factors, key -> new ArrayList<>()).add(new Pool.Member(number, weight));
    }

    private int gate(Gate.Key key) {
        return key.isOpen()
                ? variables.one()
                : gates.computeIfAbsent(key, fresh -> new Gate(key, variables, this::tally))
                        .variable();
    }

    private int tally(int index) {
        return tallies.computeIfAbsent(index, key -> variables.sum(network.speciesIn(index), 0));
    }
}
