package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.model.simulation.states.Wording;

/** Follows what never happens in a term back along its reactions, to the roots. */
final class TermObstacles {
    private static final int MOST_WAYS = 10;
    private static final int DEEPEST = 60;

    private final Network network;
    private final Predicate<Query> ruledOut;
    private final Set<Integer> followed = new HashSet<>();

    TermObstacles(Network network, Predicate<Query> ruledOut) {
        this.network = network;
        this.ruledOut = ruledOut;
    }

    /** For a sum that is ruled out. */
    Obstacle of(Query.AtLeast sum) {
        return sum.plus().size() == 1
                        && sum.minus().isEmpty()
                        && never(sum.plus().get(0), 1)
                ? absence(
                        "there is never any " + sum.plus().get(0).name(),
                        sum.plus().get(0),
                        0)
                : Obstacle.of("it is never so that " + sum, List.of());
    }

    private boolean never(Tally tally, int copies) {
        return ruledOut.test(new Query.AtLeast(List.of(tally), List.of(), copies));
    }

    private Obstacle absence(String text, Tally tally, int depth) {
        List<NetworkReaction> makers = network.reactions().stream()
                .filter(reaction -> ReplayState.change(network, reaction, tally.index()) > 0)
                .limit(MOST_WAYS)
                .toList();
        if (makers.isEmpty()) {
            String root = "there is no " + tally.name() + " at the start, and no offer makes it";
            return Obstacle.of(text, List.of(Obstacle.root(root, root)));
        }
        if (depth == DEEPEST || !followed.add(tally.index())) {
            return Obstacle.of(text + Obstacle.SEE_ABOVE, List.of());
        }
        return Obstacle.of(
                text,
                makers.stream()
                        .map(reaction -> Obstacle.of(
                                "the step " + Wording.reaction(network, reaction) + " is never taken",
                                causes(reaction, depth + 1)))
                        .toList());
    }

    private List<Obstacle> causes(NetworkReaction reaction, int depth) {
        List<Obstacle> causes = new ArrayList<>();
        for (int species : new LinkedHashSet<>(reaction.reactants())) {
            Tally name = network.tallies().stream()
                    .filter(tally -> tally.name().equals(network.name(species)))
                    .findFirst()
                    .orElseThrow();
            if (never(name, 1)) {
                causes.add(absence("it needs " + name.name() + ", and there is never any", name, depth));
            } else if (Collections.frequency(reaction.reactants(), species) > 1 && never(name, 2)) {
                causes.add(Obstacle.root("it needs a second " + name.name(), "there is only one " + name.name()));
            }
        }
        return causes.isEmpty() ? unmet(reaction.condition(), reaction, depth) : causes;
    }

    private List<Obstacle> unmet(Condition condition, NetworkReaction reaction, int depth) {
        if (condition instanceof Condition.Present present) {
            Tally promoter = network.tallies().get(present.tally());
            if (never(promoter, 1)) {
                return List.of(absence(
                        "it needs the promoter " + promoter.name() + ", and there is never any", promoter, depth));
            }
            return never(promoter, 1 + network.usedUp(reaction, present.tally()))
                    ? List.of(Obstacle.root(
                            "it needs a further " + promoter.name() + " as its promoter",
                            "there is no " + promoter.name() + " to spare"))
                    : List.of();
        }
        if (condition instanceof Condition.Absent absent) {
            Tally inhibitor = network.tallies().get(absent.tally());
            String root = "the inhibitor " + inhibitor.name()
                    + (network.usedUp(reaction, absent.tally()) > 0 ? " is its own reactant" : " is always there");
            return network.usedUp(reaction, absent.tally()) > 0
                            || ruledOut.test(new Query.AtLeast(List.of(), List.of(inhibitor), 0))
                    ? List.of(Obstacle.root(root, root))
                    : List.of();
        }
        List<List<Obstacle>> parts = (condition instanceof Condition.All all
                        ? all.parts()
                        : ((Condition.Any) condition).parts())
                .stream().map(part -> unmet(part, reaction, depth)).toList();
        return condition instanceof Condition.Any && parts.stream().anyMatch(List::isEmpty)
                ? List.of()
                : parts.stream().flatMap(List::stream).toList();
    }
}
