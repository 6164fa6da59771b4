package org.mimcanvas.translator.analysis.explanation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.states.Query;

/**
 * The reactions that can help towards a goal, found backwards from it: those that move its sums the right way, make a
 * reactant or a promoter of one that can help, or remove an inhibitor of one. Leaving all others out of a run leaves it
 * a run that reaches the goal, so no search needs them, nor the species that only they read.
 */
final class Relevance {

    private final BitSet reactants = new BitSet();
    private final BitSet promoters = new BitSet();
    private final BitSet inhibitors = new BitSet();
    private final BitSet counted = new BitSet();
    private final List<NetChange> helpful;

    Relevance(Network network, List<NetChange> live, Query goal) {

        List<Query.AtLeast> sums = goal.sums().toList();
        BitSet chosen = new BitSet();
        for (int i = 0; i < live.size(); i++) {
            NetworkReaction reaction = live.get(i).reaction();
            if (sums.stream().anyMatch(sum -> sum.sum(tally -> ReplayState.change(network, reaction, tally)) > 0)) {
                chosen.set(i);
                need(reaction);
            }
        }
        for (int before = -1; before < chosen.cardinality(); ) {
            before = chosen.cardinality();
            for (int i = chosen.previousClearBit(live.size() - 1); i >= 0; i = chosen.previousClearBit(i - 1)) {
                if (helps(live.get(i))) {
                    chosen.set(i);
                    need(live.get(i).reaction());
                }
            }
        }
        helpful = chosen.stream().mapToObj(live::get).toList();
        counted.or(reactants);
        Stream.of(
                        promoters.stream(),
                        inhibitors.stream(),
                        sums.stream().flatMap(Query.AtLeast::tallies).mapToInt(Tally::index))
                .flatMapToInt(tallies -> tallies)
                .mapToObj(network::speciesIn)
                .forEach(species ->
                        IntStream.range(0, species.size()).map(species::indexAt).forEach(counted::set));
    }

    List<NetChange> reactions() {
        return helpful;
    }

    /** The state without the species that play no part. */
    State project(State state) {
        int[] kept = IntStream.range(0, state.size())
                .map(state::speciesAt)
                .filter(counted::get)
                .toArray();
        return kept.length == state.size()
                ? state
                : State.ofSorted(
                        kept, Arrays.stream(kept).mapToLong(state::count).toArray());
    }

    private boolean helps(NetChange effects) {
        return Arrays.stream(effects.made()).anyMatch(reactants::get)
                || Arrays.stream(effects.raised()).anyMatch(promoters::get)
                || Arrays.stream(effects.lowered()).anyMatch(inhibitors::get);
    }

    private void need(NetworkReaction reaction) {
        reaction.reactants().forEach(reactants::set);
        need(reaction.condition());
    }

    private void need(Condition condition) {
        if (condition instanceof Condition.Present present) {
            promoters.set(present.tally());
        } else if (condition instanceof Condition.Absent absent) {
            inhibitors.set(absent.tally());
        } else {
            (condition instanceof Condition.All all ? all.parts() : ((Condition.Any) condition).parts())
                    .forEach(this::need);
        }
    }
}
