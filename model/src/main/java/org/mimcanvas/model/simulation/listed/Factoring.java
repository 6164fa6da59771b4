package org.mimcanvas.model.simulation.listed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Variable;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.RateFactor;
import org.mimcanvas.model.network.StochasticRates.Summand;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.TallyAmount;
import org.mimcanvas.model.rules.Weights;

/** Sorts a network's reactions into channels. Of two reactants, the hub is the one that has more partners. */
final class Factoring {
    /** Up to here each reaction has its own channel: a second draw costs more than so few propensities. */
    private static final int FEW_REACTIONS = 12;

    private record Factors(double constant, int gate, int hub) {}

    private final Network network;
    private final Variables variables;
    private final int[] partners;
    private final Map<Integer, Integer> tallies = new HashMap<>();
    private final Map<List<Integer>, RateFactor> products = new HashMap<>();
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
            NetworkReaction reaction = reactions.get(number);
            for (Summand term : network.rates().of(reaction.law(), reaction.reactantCount())) {
                file(number, reaction, term);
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

    private void file(int number, NetworkReaction reaction, Summand term) {
        int first = reaction.reactant(0);
        int second = reaction.reactant(1);
        int gate = gate(reaction, term);
        Factors factors;
        int weight = first;
        if (reaction.reactantCount() == 0) {
            factors = new Factors(term.constant(), gate, variables.one());
            weight = variables.one();
        } else if (reaction.reactantCount() == 1) {
            factors = new Factors(term.constant(), gate, variables.one());
        } else if (reaction.reactantCount() > 2) {
            factors = new Factors(term.constant(), gate, product(reaction));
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

    private int gate(NetworkReaction reaction, Summand term) {
        if (term.factor().isOne()) {
            return variables.one();
        }
        List<Integer> inputs = new ArrayList<>();
        List<Integer> usedUp = new ArrayList<>();
        for (Variable input : term.factor().inputs()) {
            if (input instanceof TallyAmount amount) {
                inputs.add(tally(amount.tally()));
                usedUp.add(network.usedUp(reaction, amount.tally()));
            } else {
                inputs.add(reaction.reactant(((ReactantAmount) input).position()));
                usedUp.add(0);
            }
        }
        return gate(new Gate.Key(term.factor(), inputs, usedUp), term.rate());
    }

    private int gate(Gate.Key key, Expression rate) {
        return gates.computeIfAbsent(key, fresh -> new Gate(key, rate, variables))
                .variable();
    }

    /** For more than two reactants, a variable that the count of the first multiplies to give the ways to pick all. */
    private int product(NetworkReaction reaction) {
        List<Integer> reactants = reaction.reactants();
        List<Integer> others = reactants.subList(1, reactants.size());
        List<Integer> taken = IntStream.range(1, reactants.size())
                .mapToObj(i -> Collections.frequency(reactants.subList(0, i), reactants.get(i)))
                .toList();
        return gate(
                new Gate.Key(
                        products.computeIfAbsent(taken, RateFactor::picking),
                        others,
                        Collections.nCopies(others.size(), 0)),
                Constant.ONE);
    }

    private int tally(int index) {
        return tallies.computeIfAbsent(index, key -> variables.sum(network.speciesIn(index), 0));
    }
}
