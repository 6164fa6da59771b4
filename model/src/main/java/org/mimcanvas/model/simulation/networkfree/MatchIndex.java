package org.mimcanvas.model.simulation.networkfree;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.rules.Counter;
import org.mimcanvas.model.rules.Matcher;
import org.mimcanvas.model.rules.Port;
import org.mimcanvas.model.rules.Ports;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.ReactionRule.Reactant;
import org.mimcanvas.model.rules.ReactionRule.Requirement;
import org.mimcanvas.model.rules.RuleEnd;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.SiteGraph;

/**
 * Keeps the matches in a mixture in their pools, and its tallies added up. A probe's cell at an instance holds the place
 * of its match in the pool if the probe is simple, its weight less 1 if it is a counter, and otherwise its first entry.
 */
final class MatchIndex {

    /** An entry is a run of so many numbers: its anchor, its pool, its place there and the anchor's next entry. */
    private static final int ENTRY = 4;

    private static final int POOL = 1;
    private static final int PLACE = 2;
    private static final int NEXT = 3;

    final SiteGraph graph;
    final Matcher matcher;
    final Aggregates aggregates;
    final Ports ports;
    final Tallies tallies;
    /** By the index of their ports. More appear as new contexts do. */
    final List<MatchPool> pools = new ArrayList<>();

    final List<MatchPool> changedPools = new ArrayList<>();

    private final Probes probes;
    private final @Nullable MatchPool[] onlyPools;
    private int[] entries = new int[64 * ENTRY];
    private int entriesEnd;

    private final Ints vacantEntries = new Ints();
    private final Ints fresh = new Ints();
    private final int[] onlyMatch;
    private final Ints members = new Ints();

    MatchIndex(RuleModel model, Probes probes) {
        this.probes = probes;
        graph = new SiteGraph(model.signature(), probes.cells());
        matcher = new Matcher(graph);
        aggregates = new Aggregates(graph, this::moved);
        ports = new Ports(model);
        tallies = new Tallies(model, probes, aggregates);
        onlyPools = new MatchPool[ports.ends().size()];
        onlyMatch = new int
                [model.rules().stream().mapToInt(ReactionRule::variables).max().orElse(0)];
    }

    MatchPool pool(Port port) {
        while (pools.size() <= port.index()) {
            Port met = ports.all().get(pools.size());
            pools.add(new MatchPool(met, probes.all.get(met.end().index())));
        }
        return pools.get(port.index());
    }

    int anchor(MatchPool pool, int place) {
        return pool.probe.simple() ? pool.item(place) : entries[pool.item(place)];
    }

    /** For a reactant that counts once. */
    int matchesInComplex(MatchPool pool, int label) {
        return aggregates.count(label, tallies.keyOfPool(pool.port.index()));
    }

    void noteChange(MatchPool pool) {
        if (!pool.changed) {
            pool.changed = true;
            changedPools.add(pool);
        }
    }

    /** Finds the matches at a new instance, once its complex is whole. */
    void enter(int instance) {
        for (Probe probe : probes.at[graph.node(instance)]) {
            refresh(probe, instance);
        }
    }

    /** As {@link #enter}, for a molecule from a stock, which knows the matches of the simple probes. */
    void enter(Stock stock, Ints instances) {
        for (Stock.Spot spot : stock.spots) {
            MatchPool pool = spot.pool();
            if (pool.probe.simple()) {
                int anchor = instances.get(spot.bound()[0]);
                graph.setSlot(anchor, pool.probe.cell(), pool.add(anchor));
                noteChange(pool);
            }
        }
        for (int i = 0; i < instances.size(); i++) {
            for (Probe probe : probes.at[graph.node(instances.get(i))]) {
                if (!probe.simple()) {
                    refresh(probe, instances.get(i));
                }
            }
        }
    }

    /** Of an instance that is about to go. */
    void leave(int instance) {
        tallies.addNode(graph.node(instance), graph.label(instance), -1);
        for (Probe probe : probes.at[graph.node(instance)]) {
            if (graph.slot(instance, probe.cell()) != NONE) {
                clear(probe, instance);
            }
        }
    }

    void complexChanged(int instance) {
        for (int node : probes.wideAnchors) {
            if (aggregates.count(graph.label(instance), node) > 0) {
                refreshWide(instance);
                return;
            }
        }
    }

    private void refreshWide(int instance) {
        graph.members(instance, members);
        matcher.within(members);
        for (int i = 0; i < members.size(); i++) {
            for (Probe probe : probes.watches.wide[graph.node(members.get(i))]) {
                refresh(probe, members.get(i));
            }
        }
        matcher.within(null);
    }

    void refresh(Probe probe, int anchor) {
        int known = graph.slot(anchor, probe.cell());
        if (!probe.simple()) {
            refreshAny(probe, anchor, known);
        } else if (matcher.fits(probe.pattern(), anchor) != (known != NONE)) {
            if (known == NONE) {
                MatchPool pool = onlyPool(probe);
                graph.setSlot(anchor, probe.cell(), pool.add(anchor));
                noteChange(pool);
            } else {
                clear(probe, anchor);
            }
        }
    }

    private MatchPool onlyPool(Probe probe) {
        MatchPool pool = onlyPools[probe.index()];
        if (pool == null) {
            pool = pool(ports.portOf(ports.ends().get(probe.index()), matcher, new int[0]));
            onlyPools[probe.index()] = pool;
        }
        return pool;
    }

    private void refreshAny(Probe probe, int anchor, int known) {
        Counter counter = probe.counter();
        if (counter != null) {
            int weight = counter.at(matcher, anchor);
            tallies.addCounted(probe, graph.label(anchor), weight - (known + 1));
            graph.setSlot(anchor, probe.cell(), weight - 1);
            return;
        }
        findPools(probe, anchor);
        int same = 0;
        int entry = known;
        for (; entry != NONE && same < fresh.size() && entries[entry + POOL] == fresh.get(same); same++) {
            entry = entries[entry + NEXT];
        }
        if (entry != NONE || same < fresh.size()) {
            clear(probe, anchor);
            while (fresh.size() > 0) {
                addEntry(probe, anchor, pools.get(fresh.pop()));
            }
        }
    }

    /** Lists the pool of each match at the anchor. */
    private void findPools(Probe probe, int anchor) {
        fresh.clear();
        RuleEnd end = ports.ends().get(probe.index());
        if (!end.substrates().isEmpty() && !suits(end.reactant(), anchor)) {
            return;
        }
        if (end.rule().locals().isEmpty()) {
            for (int ways = matcher.count(probe.pattern(), anchor); ways > 0; ways--) {
                fresh.add(onlyPool(probe).port.index());
            }
            return;
        }
        if (probe.pattern().branches()) {
            for (int[] bound : matcher.matches(probe.pattern(), anchor)) {
                addPool(ports.portOf(end, matcher, bound));
            }
        } else if (matcher.fits(probe.pattern(), anchor)) {
            matcher.copyBound(probe.pattern(), onlyMatch, 0);
            addPool(ports.portOf(end, matcher, onlyMatch));
        }
    }

    private void addPool(Port port) {
        if (!port.isBarred()) {
            fresh.add(pool(port).port.index());
        }
    }

    /** What a reactant asks of its whole complex. */
    boolean suits(Reactant reactant, int anchor) {
        return aggregates.molecules(graph.label(anchor)) <= reactant.mostMolecules()
                && Requirement.areMet(reactant.requirements(), matcher, anchor);
    }

    private void addEntry(Probe probe, int anchor, MatchPool pool) {
        int entry = vacantEntries.size() > 0 ? vacantEntries.pop() : entriesEnd;
        if (entry == entriesEnd) {
            entriesEnd += ENTRY;
            entries = entriesEnd > entries.length ? Arrays.copyOf(entries, entriesEnd + entriesEnd / 2) : entries;
        }
        entries[entry] = anchor;
        entries[entry + POOL] = pool.port.index();
        entries[entry + PLACE] = pool.add(entry);
        entries[entry + NEXT] = graph.slot(anchor, probe.cell());
        graph.setSlot(anchor, probe.cell(), entry);
        count(pool, graph.label(anchor), 1);
        noteChange(pool);
    }

    private void clear(Probe probe, int anchor) {
        int known = graph.slot(anchor, probe.cell());
        if (probe.simple()) {
            MatchPool pool = onlyPool(probe);
            graph.setSlot(pool.remove(known), probe.cell(), known);
            noteChange(pool);
        } else if (probe.counter() != null) {
            tallies.addCounted(probe, graph.label(anchor), -(known + 1));
        } else {
            for (int entry = known; entry != NONE; entry = entries[entry + NEXT]) {
                MatchPool pool = pools.get(entries[entry + POOL]);
                entries[pool.remove(entries[entry + PLACE]) + PLACE] = entries[entry + PLACE];
                vacantEntries.add(entry);
                count(pool, graph.label(anchor), -1);
                noteChange(pool);
            }
        }
        graph.setSlot(anchor, probe.cell(), NONE);
    }

    private void count(MatchPool pool, int label, int change) {
        RuleEnd end = pool.port.end();
        int counted = change;
        if (end.reactant().once()) {
            int now = aggregates.count(label, tallies.keyOfPool(pool.port.index()), change);
            counted = Math.min(1, now) - Math.min(1, now - change);
        }
        for (int i = 0; i < end.substrates().size(); i++) {
            tallies.add(end.substrates().get(i), counted);
        }
    }

    private void moved(int instance, int from, int to) {
        tallies.moveNode(graph.node(instance), from, to);
        for (Probe probe : probes.countedAt[graph.node(instance)]) {
            int known = graph.slot(instance, probe.cell());
            if (probe.counter() != null) {
                tallies.addCounted(probe, from, -(known + 1));
                tallies.addCounted(probe, to, known + 1);
                continue;
            }
            for (int entry = known; entry != NONE; entry = entries[entry + NEXT]) {
                count(pools.get(entries[entry + POOL]), from, -1);
                count(pools.get(entries[entry + POOL]), to, 1);
            }
        }
    }
}
