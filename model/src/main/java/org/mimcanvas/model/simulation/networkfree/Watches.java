package org.mimcanvas.model.simulation.networkfree;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Pattern;
import org.mimcanvas.model.rules.Pattern.Move;
import org.mimcanvas.model.rules.Pattern.Step;
import org.mimcanvas.model.rules.Signature;

/**
 * For each slot, the ways back from it to the anchors of the probes that test it. A match that an event makes or breaks
 * has a first changed slot on the way from its anchor, so walking back from the changed slots finds them all, and an
 * event costs what it touches. Ways that start alike are walked once.
 */
final class Watches {

    /** Local contingencies that nest deeper than this make a probe wide. */
    private static final int MAX_NESTING = 3;

    enum Turn {
        /** To each end that is an instance of the node. */
        END,
        /** To each instance of the node in the slot, or in the row of like sites that starts there. */
        SLOT,
        /** Over the bond of that node in the slot. */
        CROSS,
        /** To each instance of the node that shares a molecule. */
        TOUCH
    }

    record Hop(Turn turn, int slot, int node) {}

    /** A place on the ways back, with the probes that are anchored there. */
    static final class Junction {
        final Hop hop;
        Probe[] probes = {};
        Junction[] next = {};

        Junction(Hop hop) {
            this.hop = hop;
        }
    }

    /** The ways from one slot for the tests that pass when it holds the node, or for {@link #ANY} those that may. */
    record Watch(int wanted, Junction start) {}

    static final int ANY = -2;

    private final Signature signature;
    private final Watch[][][] bySlot;
    /** By anchor, the probes that look at whole complexes, so that any change there may change their matches. */
    final Probe[][] wide;

    Watches(Signature signature) {
        this.signature = signature;
        bySlot = new Watch[signature.size()][][];
        Arrays.setAll(bySlot, node -> new Watch[signature.slotCount(node)][0]);
        wide = new Probe[signature.size()][0];
    }

    Watch[] from(int node, int slot) {
        return bySlot[node][slot];
    }

    void widen(Probe probe) {
        int anchor = probe.pattern().anchor();
        if (!Arrays.asList(wide[anchor]).contains(probe)) {
            wide[anchor] = Probes.with(wide[anchor], probe);
        }
    }

    /** The slots that its pattern tests. */
    void add(Probe probe) {
        Pattern pattern = probe.pattern();
        if (pattern.isWide()) {
            widen(probe);
            return;
        }
        for (Step step : pattern.steps()) {
            if (step.move().compareTo(Move.OPTIONAL) <= 0) {
                int holder = pattern.node(step.from());
                int wanted = step.move() == Move.EMPTY || step.move() == Move.UP ? step.node() : ANY;
                watch(holder, step.slot(), wanted, wayBack(pattern, step.from()), probe);
                if (step.move() == Move.OPTIONAL
                        && signature.carriedBy(holder).stream()
                                .anyMatch(state -> state.kind() == CoreNode.Kind.MODIFICATION
                                        && signature.slotCount(state.index()) > 0)) {
                    widen(probe);
                }
            }
        }
    }

    /** The slots that decide what a contingency sees from one of the probe's variables, if it is local. */
    void add(Probe probe, int subject, CoreContingency governor) {
        if (!probe.pattern().isWide()) {
            add(probe, probe.pattern().node(subject), wayBack(probe.pattern(), subject), governor, 1);
        }
    }

    private void add(Probe probe, int subject, List<Hop> back, CoreContingency governor, int depth) {
        if (!governor.isLocal()) {
            return;
        }
        if (depth > MAX_NESTING || governor.source().states().size() > 1) {
            widen(probe);
            return;
        }
        List<Hop> way = new ArrayList<>(List.of(new Hop(Turn.TOUCH, NONE, subject)));
        way.addAll(back);
        int source = governor.source().states().get(0);
        watchUnder(signature.node(source), way, probe, new HashSet<>());
        governor.governors().forEach(on -> add(probe, source, way, on, depth + 1));
    }

    /** What an instance is built on may go with it, so its molecules are watched too. */
    private void watchUnder(CoreNode node, List<Hop> way, Probe probe, Set<Integer> seen) {
        if (node.left() != null && seen.add(node.index())) {
            watch(node.first().holder(), signature.leftSlot(node.index()), ANY, way, probe);
            watchUnder(signature.node(node.first().holder()), way, probe, seen);
            if (node.joins()) {
                watch(node.second().holder(), signature.rightSlot(node.index()), ANY, way, probe);
                watchUnder(signature.node(node.second().holder()), way, probe, seen);
            }
        }
    }

    private List<Hop> wayBack(Pattern pattern, int variable) {
        List<Hop> way = new ArrayList<>();
        for (int at = variable; at != 0; ) {
            Step step = binding(pattern, at);
            int previous = pattern.node(step.from());
            at = step.from();
            if (step.move() == Move.ACROSS) {
                Step up = binding(pattern, step.from());
                boolean fromLeft = up.slot() == signature.leftSlot(previous)
                        && pattern.node(up.from())
                                == signature.node(previous).first().holder();
                way.add(new Hop(
                        Turn.CROSS, fromLeft ? signature.rightSlot(previous) : signature.leftSlot(previous), previous));
                at = up.from();
            } else if (step.move() == Move.DOWN) {
                way.add(new Hop(Turn.SLOT, signature.leftSlot(previous), previous));
            } else {
                way.add(new Hop(Turn.END, NONE, previous));
            }
        }
        return way;
    }

    private static Step binding(Pattern pattern, int variable) {
        return pattern.steps().stream()
                .filter(step -> step.move().binds() && step.to() == variable)
                .findFirst()
                .orElseThrow();
    }

    private void watch(int node, int slot, int wanted, List<Hop> way, Probe probe) {
        Junction at = Arrays.stream(bySlot[node][slot])
                .filter(watch -> watch.wanted() == wanted)
                .map(Watch::start)
                .findAny()
                .orElse(null);
        if (at == null) {
            at = new Junction(new Hop(Turn.END, NONE, node));
            bySlot[node][slot] = Probes.with(bySlot[node][slot], new Watch(wanted, at));
        }
        for (Hop hop : way) {
            Junction known = Arrays.stream(at.next)
                    .filter(next -> next.hop.equals(hop))
                    .findAny()
                    .orElse(null);
            if (known == null) {
                known = new Junction(hop);
                at.next = Probes.with(at.next, known);
            }
            at = known;
        }
        if (at.probes.length == 0 || at.probes[at.probes.length - 1].index() != probe.index()) {
            at.probes = Probes.with(at.probes, probe);
        }
    }
}
