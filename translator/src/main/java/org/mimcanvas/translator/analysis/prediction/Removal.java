package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.CoreNode.Anchor;
import org.mimcanvas.translator.interpretation.Core;

/** What one conversion or degradation takes away, and what it makes new. */
final class Removal {
    /** One instance at or under the reactant, with the site by which it is part of it. */
    private record Part(int node, int site, int size) {}

    private final Core core;
    private final Tape tape;
    private final SiteShares shares;
    private final int reactant;
    private final List<Part> removed = new ArrayList<>();
    private final List<Integer> madeNew = new ArrayList<>();

    Removal(Core core, Tape tape, SiteShares shares, int reactant, List<Integer> products) {
        this.core = core;
        this.tape = tape;
        this.shares = shares;
        this.reactant = reactant;
        List<Part> parts = new ArrayList<>();
        list(core, reactant, -1, parts);
        boolean[] kept = new boolean[parts.size()];
        for (int product : products) {
            if (!keep(product, parts, kept)) {
                madeNew.add(product);
            }
        }
        for (int i = 0; i < kept.length; i++) {
            if (!kept[i]) {
                removed.add(parts.get(i));
            }
        }
    }

    /** The node, and each instance that it is built on. */
    static List<Integer> tree(Core core, int node) {
        List<Part> parts = new ArrayList<>();
        list(core, node, -1, parts);
        return parts.stream().map(Part::node).toList();
    }

    /** Each part comes just before those under it. */
    private static void list(Core core, int node, int site, List<Part> parts) {
        int at = parts.size();
        parts.add(new Part(node, site, 1));
        SiteShares.bases(core.node(node)).forEach(end -> list(core, end.node(), end.site(), parts));
        parts.set(at, new Part(node, site, parts.size() - at));
    }

    private static boolean keep(int product, List<Part> parts, boolean[] kept) {
        for (int i = 0; i < kept.length; i++) {
            boolean free = parts.get(i).node == product;
            for (int under = i; free && under < i + parts.get(i).size; under++) {
                free = !kept[under];
            }
            if (free) {
                Arrays.fill(kept, i, i + parts.get(i).size, true);
                return true;
            }
        }
        return false;
    }

    List<Integer> removed() {
        return removed.stream().map(Part::node).toList();
    }

    List<Integer> madeNew() {
        return madeNew;
    }

    /**
     * The other bullets that go because they are built on what is removed, each with the level of its instances that
     * are on a reactant. A reactant that must be free has no bonds to lose.
     */
    Map<Integer, Integer> bystanders(boolean free) {
        Map<Integer, Integer> chances = new LinkedHashMap<>();
        SortedSet<Integer> pending = new TreeSet<>();
        if (!shares.isExplicit()) {
            removed.forEach(part -> pending.addAll(shares.builtOn(part.node)));
        }
        // A bullet's index is above those of its ends, so theirs are known by its turn.
        while (!pending.isEmpty()) {
            CoreNode bullet = core.node(pending.first());
            pending.remove(bullet.index());
            int chance = Tape.ZERO;
            for (Anchor end : SiteShares.bases(bullet)) {
                chance = tape.plus(chance, tape.plus(direct(end), chances.getOrDefault(end.node(), Tape.ZERO)));
            }
            if (chance != Tape.ZERO && !(free && bullet.joins())) {
                chances.put(bullet.index(), chance);
                pending.addAll(shares.builtOn(bullet.index()));
            }
        }
        int freeShare = free ? tape.share(shares.unbound(reactant), shares.level(reactant)) : Tape.ONE;
        chances.replaceAll((bullet, chance) -> tape.times(tape.times(chance, freeShare), shares.level(bullet)));
        return chances;
    }

    /** How many reactants an instance of the anchor's node is a removed part of, given that its site is in use. */
    private int direct(Anchor end) {
        long times = removed.stream()
                .filter(part -> part.node == end.node() && part.site != end.site())
                .count();
        return tape.scaled((double) times, tape.share(shares.level(reactant), shares.level(end.node())));
    }
}
