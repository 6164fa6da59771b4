package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.rules.ContingencySource;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.CoreNode.Anchor;
import org.mimcanvas.translator.interpretation.Core;

/**
 * How much of a node is in a given state, worked out from the levels of the nodes alone. A level counts every instance,
 * and sites are taken as independent. Under the explicit interpretation a node has one site for all its lines, and only
 * what is free acts, which makes the result exact.
 */
final class SiteShares {
    /**
     * What is known of the molecules that react.
     *
     * @param instances how many of each node are among them
     * @param taken the sites that are known to be empty, or to hold one of those instances
     */
    record Reacting(Map<Integer, Integer> instances, Set<Integer> taken) {}

    private final Core core;
    private final Tape tape;
    private final Scenario scenario;
    private final boolean explicit;

    /** For each node and each of its sites, the bullets there; a homodimer twice. */
    private final List<Map<Integer, List<Integer>>> occupants = new ArrayList<>();

    SiteShares(Core core, Tape tape, Scenario scenario) {
        this.core = core;
        this.tape = tape;
        this.scenario = scenario;
        explicit = core.diagram().settings().interpretation() != Interpretation.COMBINATORIAL;
        for (CoreNode node : core.nodes()) {
            occupants.add(new LinkedHashMap<>());
            for (Anchor end : explicit ? bases(node) : ends(node)) {
                occupants
                        .get(end.node())
                        .computeIfAbsent(site(end), site -> new ArrayList<>(1))
                        .add(node.index());
            }
        }
    }

    /** What a bullet is built on. */
    static List<Anchor> bases(CoreNode node) {
        return node.kind() == CoreNode.Kind.FOLD ? List.of(node.first()) : ends(node);
    }

    /** The sites that a bullet holds. */
    static List<Anchor> ends(CoreNode node) {
        if (node.left() == null || node.kind() == CoreNode.Kind.SITE) {
            return List.of();
        }
        return node.right() == null ? List.of(node.first()) : List.of(node.first(), node.second());
    }

    boolean isExplicit() {
        return explicit;
    }

    private int site(Anchor end) {
        return explicit ? 0 : end.site();
    }

    int level(int node) {
        double fixed = scenario.fixed()[node];
        if (!Double.isNaN(fixed)) {
            return tape.number(fixed);
        }
        return isLocked(node) ? mostOf(core.node(node)) : tape.level(node);
    }

    boolean isLocked(int node) {
        return scenario.isLocked(core.node(node).id());
    }

    /** A locked bullet takes all the room that earlier locked ones leave. */
    private int mostOf(CoreNode bullet) {
        int most = -1;
        for (Anchor end : bases(bullet)) {
            List<Integer> rivals = occupants.get(end.node()).getOrDefault(site(end), List.of());
            int room = tape.excess(
                    room(end),
                    held(rivals.stream()
                            .filter(rival -> rival < bullet.index() && isLocked(rival))
                            .toList()));
            most = most < 0 ? room : tape.excess(most, tape.excess(most, room));
        }
        boolean dimer = bullet.joins()
                && bullet.first().node() == bullet.second().node()
                && site(bullet.first()) == site(bullet.second());
        return tape.scaled(dimer ? 0.5 : 1, most);
    }

    /** The bullets that are built directly on the node. */
    List<Integer> builtOn(int node) {
        return occupants.get(node).values().stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The instances of the anchor's node that have nothing at its site. */
    int vacant(Anchor end) {
        return tape.excess(room(end), held(occupants.get(end.node()).getOrDefault(site(end), List.of())));
    }

    /** A molecule may have several like sites. */
    private int room(Anchor end) {
        int copies =
                core.node(end.node()).depth() == 0 ? core.node(end.holder()).copies() : 1;
        return tape.scaled(copies, level(end.node()));
    }

    private int vacant(int node, List<Integer> bullets) {
        return tape.excess(level(node), held(bullets));
    }

    private int held(List<Integer> bullets) {
        int held = Tape.ZERO;
        for (int bullet : bullets) {
            held = tape.plus(held, level(bullet));
        }
        return held;
    }

    /** The instances with nothing built on them, which alone can come apart. */
    int bare(int node) {
        int bare = Tape.ONE;
        for (List<Integer> bullets : occupants.get(node).values()) {
            int vacant = vacant(node, bullets);
            bare = bare == Tape.ONE ? vacant : tape.times(bare, tape.share(vacant, level(node)));
        }
        return occupants.get(node).isEmpty() ? level(node) : bare;
    }

    /** The instances that a line from the node acts on. */
    int acting(int node) {
        return explicit ? bare(node) : level(node);
    }

    /** The instances that are bound to no other molecule than those of the node itself. */
    int unbound(int node) {
        return unbound(acting(node), reacting(List.of(node), List.of()));
    }

    int vacantAndUnbound(Anchor end) {
        return unbound(vacant(end), reacting(List.of(end.node()), List.of(end)));
    }

    private int unbound(int amount, Reacting known) {
        int free = amount;
        for (int part : explicit ? Set.<Integer>of() : known.instances().keySet()) {
            for (Map.Entry<Integer, List<Integer>> site : occupants.get(part).entrySet()) {
                if (!known.taken().contains(site.getKey())) {
                    free = tape.times(free, tape.not(boundShare(part, site.getValue())));
                }
            }
        }
        return free;
    }

    private int boundShare(int node, List<Integer> bullets) {
        int bound = Tape.ZERO;
        for (int bullet : bullets) {
            int joined = core.node(bullet).joins() ? level(bullet) : tape.excess(level(bullet), bare(bullet));
            bound = tape.plus(bound, joined);
        }
        return tape.share(bound, level(node));
    }

    /** How much there is of a contingency's source, in whatever complex. */
    int amount(ContingencySource source) {
        List<Integer> states = source.states();
        if (states.size() == 1) {
            return acting(states.get(0));
        }
        if (!explicit) {
            int first = states.get(0);
            return tape.times(level(first), carrying(reacting(List.of(first), List.of()), states));
        }
        int amount = Tape.ZERO;
        for (CoreNode node : core.nodes()) {
            if (reacting(List.of(node.index()), List.of()).instances().keySet().containsAll(states)) {
                amount = tape.plus(amount, acting(node.index()));
            }
        }
        return amount;
    }

    /** One instance of each of the nodes, with these of their sites empty. */
    Reacting reacting(List<Integer> nodes, List<Anchor> empty) {
        Reacting known = new Reacting(new TreeMap<>(), new HashSet<>());
        nodes.forEach(node -> gather(node, known));
        empty.forEach(end -> known.taken().add(end.site()));
        return known;
    }

    private void gather(int node, Reacting known) {
        known.instances().merge(node, 1, Integer::sum);
        ends(core.node(node)).forEach(end -> known.taken().add(end.site()));
        bases(core.node(node)).forEach(end -> gather(end.node(), known));
    }

    /** The same molecules, once they are known to carry the bullet too. */
    Reacting with(Reacting known, int bullet) {
        Reacting more = reacting(List.of(bullet), List.of());
        more.instances().putAll(known.instances());
        more.taken().addAll(known.taken());
        return more;
    }

    /** The chance that the molecules carry all of the states. */
    int carrying(Reacting molecules, List<Integer> states) {
        Reacting known = molecules;
        int all = Tape.ONE;
        List<Integer> left = new ArrayList<>(states);
        while (!left.isEmpty()) {
            Reacting soFar = known;
            Integer state = left.stream()
                    .filter(each -> touches(soFar, each))
                    .findFirst()
                    .orElse(left.get(0));
            left.remove(state);
            int any = touches(known, state) ? Tape.ZERO : tape.share(level(state), Tape.ONE);
            for (int chance : chances(known, state)) {
                any = tape.either(any, chance);
            }
            all = tape.times(all, any);
            known = left.isEmpty() ? known : with(known, state);
        }
        return all;
    }

    /** How many instances of the source the molecules carry, on average. */
    int count(Reacting known, ContingencySource source) {
        if (source.states().size() > 1) {
            return carrying(known, source.states());
        }
        return chances(known, source.states().get(0)).stream().reduce(Tape.ZERO, tape::plus);
    }

    private boolean touches(Reacting known, int node) {
        return known.instances().containsKey(node)
                || bases(core.node(node)).stream().anyMatch(end -> touches(known, end.node()));
    }

    /** For each known instance that the bullet could be built on, the chance that it is. */
    private List<Integer> chances(Reacting known, int bullet) {
        List<Integer> chances = new ArrayList<>();
        for (int i = known.instances().getOrDefault(bullet, 0); i > 0; i--) {
            chances.add(Tape.ONE);
        }
        if (chances.isEmpty()) {
            Map<Integer, Integer> footings = new HashMap<>();
            findFootings(known, bullet, footings);
            new TreeMap<>(footings).forEach((node, times) -> {
                for (int i = known.instances().getOrDefault(node, 0); i > 0; i--) {
                    chances.add(tape.share(tape.scaled(times, level(bullet)), level(node)));
                }
            });
        }
        return chances;
    }

    private void findFootings(Reacting known, int node, Map<Integer, Integer> footings) {
        for (Anchor end : bases(core.node(node))) {
            if (!known.instances().containsKey(end.node())) {
                findFootings(known, end.node(), footings);
            } else if (!known.taken().contains(end.site())) {
                footings.merge(end.node(), 1, Integer::sum);
            }
        }
    }
}
