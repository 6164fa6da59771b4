package org.mimcanvas.model.simulation.networkfree;

import static org.mimcanvas.model.rules.Complex.NONE;

import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.rules.SiteGraph;
import org.mimcanvas.model.simulation.networkfree.Watches.Junction;

/** Follows the {@link Watches} back from a slot that has changed, and has the probes that it comes to matched again. */
final class WatchWalker {

    private final Watches watches;
    private final MatchIndex index;
    private final SiteGraph graph;
    private final Ints[] touched = {new Ints(), new Ints(), new Ints(), new Ints()};
    /** Whether the present walk starts at a test that fails, and so can only find matches that are lost. */
    private boolean failing;

    WatchWalker(Watches watches, MatchIndex index) {
        this.watches = watches;
        this.index = index;
        this.graph = index.graph;
    }

    /** An instance of the node has come into the slot, or left it. Tests for other nodes fail as they did before. */
    void slotChanged(int holder, int slot, int node) {
        int held = graph.slot(holder, slot);
        int now = held == NONE ? NONE : graph.node(held);
        for (Watches.Watch watch : watches.from(graph.node(holder), slot)) {
            int wanted = watch.wanted();
            if (wanted == node || wanted == NONE || wanted == Watches.ANY) {
                failing = wanted != now && wanted != Watches.ANY;
                walk(watch.start(), holder, 0);
            }
        }
    }

    private void walk(Junction at, int instance, int touches) {
        for (Probe probe : at.probes) {
            if (!failing || graph.slot(instance, probe.cell()) != NONE) {
                index.refresh(probe, instance);
            }
        }
        for (Junction next : at.next) {
            int node = next.hop.node();
            switch (next.hop.turn()) {
                case CROSS -> {
                    int bond = graph.slot(instance, next.hop.slot());
                    if (bond != NONE && graph.node(bond) == node) {
                        walk(next, graph.across(bond, instance), touches);
                    }
                }
                case END -> {
                    visit(next, graph.left(instance), touches);
                    visit(next, graph.right(instance), touches);
                }
                case SLOT -> {
                    for (int copy = graph.signature().node(node).copies() - 1; copy >= 0; copy--) {
                        visit(next, graph.slot(instance, next.hop.slot() + copy), touches);
                    }
                }
                case TOUCH -> touch(next, instance, touches);
            }
        }
    }

    private void visit(Junction next, int instance, int touches) {
        if (instance != NONE && graph.node(instance) == next.hop.node()) {
            walk(next, instance, touches);
        }
    }

    private void touch(Junction next, int instance, int touches) {
        Ints found = touched[touches];
        found.clear();
        index.matcher.touching(instance, next.hop.node(), found);
        for (int i = 0; i < found.size(); i++) {
            walk(next, found.get(i), touches + 1);
        }
    }
}
