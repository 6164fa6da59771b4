package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.model.simulation.states.Query;

/**
 * What could happen in a network if nothing that is made were used up. That takes no search, and holds all that any run
 * does, so what it rules out is certain. It does know that an inhibitor which nothing removes stays, and that a step
 * cannot take more copies of a molecule than there are.
 */
final class Prospects {
    private final Network network;
    private final ReplayState start;
    private final List<NetChange> live = new ArrayList<>();
    private final BitSet species = new BitSet();
    private final BitSet raised = new BitSet();
    private final BitSet lowered = new BitSet();

    /** Those that no live reaction adds to so far. */
    private final List<Stock> stocks = new ArrayList<>();

    /** All the molecules of one kind: how many each species holds, and how many there are at the start. */
    private static final class Stock {
        final long[] inSpecies;
        final long amount;

        Stock(Network network, ReplayState start, Query.AtLeast sum) {
            inSpecies = IntStream.range(0, network.speciesCount())
                    .mapToLong(each -> sum.sum(network.weights(each)::weight))
                    .toArray();
            amount = sum.sum(start::total);
        }

        long in(List<Integer> molecules) {
            long sum = 0;
            for (int each : molecules) {
                sum += inSpecies[each];
            }
            return sum;
        }
    }

    /** Takes, for each kind of molecule, the tallies that add up to all of them. */
    Prospects(Network network, List<List<Tally>> molecules, Progress progress) {
        this.network = network;
        start = new ReplayState(network);
        molecules.forEach(sum -> stocks.add(new Stock(network, start, new Query.AtLeast(sum, List.of(), 0))));
        IntStream.range(0, network.initial().size())
                .map(network.initial()::speciesAt)
                .forEach(species::set);
        List<NetworkReaction> waiting = new ArrayList<>(network.reactions());
        do {
            progress.report(Progress.UNKNOWN, "Working out what can happen");
        } while (waiting.removeIf(this::admit));
    }

    private boolean admit(NetworkReaction reaction) {
        List<Integer> reactants = reaction.reactants();
        if (!reactants.stream().allMatch(species::get) || !fit(reactants) || !mayHold(reaction.condition(), reaction)) {
            return false;
        }
        NetChange effects = NetChange.of(network, reaction);
        live.add(effects);
        Arrays.stream(effects.made()).forEach(species::set);
        Arrays.stream(effects.raised()).forEach(raised::set);
        Arrays.stream(effects.lowered()).forEach(lowered::set);
        List<Integer> products = reaction.products();
        stocks.removeIf(stock -> stock.in(products) > stock.in(reactants));
        return true;
    }

    private boolean fit(List<Integer> molecules) {
        for (Stock stock : stocks) {
            if (stock.in(molecules) > stock.amount) {
                return false;
            }
        }
        return true;
    }

    private boolean mayHold(Condition condition, NetworkReaction reaction) {
        if (condition instanceof Condition.Present present) {
            return (raised.get(present.tally()) || start.total(present.tally()) > 0)
                    && hasPromoter(present.tally(), reaction);
        }
        if (condition instanceof Condition.Absent absent) {
            return (lowered.get(absent.tally()) || start.total(absent.tally()) == 0)
                    && reaction.reactants().stream()
                            .allMatch(each -> network.weights(each).weight(absent.tally()) == 0);
        }
        return condition instanceof Condition.All all
                ? all.parts().stream().allMatch(part -> mayHold(part, reaction))
                : ((Condition.Any) condition).parts().stream().anyMatch(part -> mayHold(part, reaction));
    }

    private boolean hasPromoter(int tally, NetworkReaction reaction) {
        List<Integer> together = new ArrayList<>(reaction.reactants());
        together.subList(0, Math.min(reaction.firstUsedUp(), together.size())).clear();
        together.add(0, 0);
        Weights promoters = network.speciesIn(tally);
        for (int i = 0; i < promoters.size(); i++) {
            together.set(0, promoters.indexAt(i));
            if (species.get(promoters.indexAt(i)) && fit(together)) {
                return true;
            }
        }
        return false;
    }

    /** Every reaction that some run takes, and perhaps others, each after those that make it possible. */
    List<NetChange> live() {
        return live;
    }

    boolean rulesOut(Query query) {
        return query.isRuledOut(this::rulesOutSum);
    }

    private boolean rulesOutSum(Query.AtLeast goal) {
        if (goal.holds(start::total)) {
            return false;
        }
        if (live.stream()
                .allMatch(each -> goal.sum(tally -> ReplayState.change(network, each.reaction(), tally)) <= 0)) {
            return true;
        }
        // Each molecule of a stock adds only so much to the sum.
        return stocks.stream()
                .anyMatch(stock -> species.stream().allMatch(each -> {
                    double share = (double) goal.sum(network.weights(each)::weight);
                    return goal.least() > 0
                            && (share <= 0
                                    || (stock.inSpecies[each] > 0
                                            && share * (double) stock.amount
                                                    < (double) goal.least() * (double) stock.inSpecies[each]));
                }));
    }
}
