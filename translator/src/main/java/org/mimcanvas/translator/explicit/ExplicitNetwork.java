package org.mimcanvas.translator.explicit;

import static org.mimcanvas.translator.core.CoreLine.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.network.InitialAmounts;
import org.mimcanvas.model.network.Law;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.StepKind;
import org.mimcanvas.model.network.Weights;
import org.mimcanvas.translator.core.Anatomy;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.core.CoreLine;
import org.mimcanvas.translator.core.CoreNode;
import org.mimcanvas.translator.core.Laws;
import org.mimcanvas.translator.core.Source;

/** The explicit reading of a core. Species i is node i, and each core line is one reaction. */
public final class ExplicitNetwork implements Anatomy {
    private final Core core;
    private final Laws laws;
    private final List<NetworkReaction> reactions = new ArrayList<>();
    private final Map<Long, List<NetworkReaction>> byPair = new HashMap<>();

    public ExplicitNetwork(Core core) {
        this.core = core;
        this.laws = new Laws(core, false);
        for (CoreLine line : core.lines()) {
            Law law = laws.of(line, unused -> List.of()).times(ways(line));
            NetworkReaction reaction =
                    new NetworkReaction(line.id(), line.kind(), line.first(), line.second(), products(line), law);
            reactions.add(reaction);
            if (line.second() != NONE) {
                byPair.computeIfAbsent(pair(line.first(), line.second()), unused -> new ArrayList<>(1))
                        .add(reaction);
            }
        }
    }

    public Network network(IntFunction<String> names) {
        InitialAmounts initial = new InitialAmounts(
                core.nodes().stream().collect(Collectors.toMap(CoreNode::index, CoreNode::amount)), Set.of());
        Map<Integer, List<Integer>> combinations = combinationsHeld();
        IntFunction<Weights> weights = species -> Weights.counting(
                Stream.concat(Stream.of(species), combinations.getOrDefault(species, List.of()).stream())
                        .mapToInt(Integer::intValue)
                        .toArray());
        return new Network(
                new Network.Contents(
                        core.nodes().size(), names, weights, laws.tallies(), core.amounts(), initial, core.kinetics()),
                reactions,
                false);
    }

    /** The species with parts before wholes, in an order that does not depend on the file's. */
    public int[] namingOrder() {
        return core.nodes().stream()
                .sorted(Comparator.comparingInt(CoreNode::depth).thenComparing(CoreNode::id))
                .mapToInt(CoreNode::index)
                .toArray();
    }

    @Override
    public CoreNode drawn(int species) {
        return core.node(species);
    }

    @Override
    public List<Split> splits(int species) {
        CoreNode node = core.node(species);
        return node.kind() == CoreNode.Kind.MOLECULE
                ? List.of()
                : List.of(new Split(
                        node, node.first().node(), node.joins() ? node.second().node() : NONE));
    }

    @Override
    public List<NetworkReaction> bonds(int one, int other) {
        return byPair.getOrDefault(pair(one, other), List.of());
    }

    @Override
    public String describe(int species) {
        return core.describe(species);
    }

    private long pair(int one, int other) {
        return (long) Math.min(one, other) * core.nodes().size() + Math.max(one, other);
    }

    /** Two molecules of one species can swap roles, unless the roles are alike. */
    private int ways(CoreLine line) {
        boolean twins = line.second() != NONE && line.first() == line.second();
        return twins && !(line.makesBond() && core.node(line.bullet()).isSymmetric()) ? 2 : 1;
    }

    private int[] products(CoreLine line) {
        if (line.makesBond()) {
            return new int[] {line.bullet()};
        }
        List<Integer> made = new ArrayList<>();
        if (line.kind() == StepKind.CLEAVAGE || (line.kind() == StepKind.PRODUCTION && line.first() != NONE)) {
            made.add(line.first());
        }
        if (line.bullet() != NONE) {
            made.addAll(parts(core.node(line.bullet())));
        }
        made.addAll(line.products());
        return made.stream().mapToInt(Integer::intValue).toArray();
    }

    private static List<Integer> parts(CoreNode node) {
        if (node.kind() == CoreNode.Kind.MOLECULE) {
            return List.of();
        }
        return node.joins()
                ? List.of(node.first().node(), node.second().node())
                : List.of(node.first().node());
    }

    /** For each species, the tallies of the state combinations all of whose states it is, or is built on. */
    private Map<Integer, List<Integer>> combinationsHeld() {
        Map<Integer, List<Integer>> held = new HashMap<>();
        for (Source combination :
                core.sources().subList(core.nodes().size(), core.sources().size())) {
            BitSet holders = builtOn(combination.states().get(0));
            combination.states().stream().skip(1).forEach(state -> holders.and(builtOn(state)));
            holders.stream()
                    .forEach(species -> held.computeIfAbsent(species, unused -> new ArrayList<>())
                            .add(combination.tally().index()));
        }
        return held;
    }

    private BitSet builtOn(int state) {
        BitSet found = new BitSet();
        found.set(state);
        for (CoreNode node : core.nodes().subList(state + 1, core.nodes().size())) {
            found.set(node.index(), parts(node).stream().anyMatch(found::get));
        }
        return found;
    }
}
