package org.mimcanvas.translator.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.translator.formats.names.AsciiIds;
import org.mimcanvas.translator.interpretation.Core;

/**
 * A map's bullets as sites of BNGL molecules. Each end of a bond line, and each modification, is a slot. A node is
 * carried by one of its molecules, that of its left end, which also holds the slots of whatever is built on the node.
 */
final class Slots {
    /**
     * One site of a molecule type.
     *
     * @param base the node that this end of the bullet is built on
     * @param site the map's site, which the branches of a line share
     */
    record Slot(CoreNode bullet, int base, int site, String name) {
        boolean isBond() {
            return bullet.joins();
        }
    }

    private final Core core;
    private final Map<Integer, String> typeNames = new HashMap<>();
    private final Map<Integer, List<Slot>> byBullet = new HashMap<>();
    private final Map<Integer, List<Slot>> byBase = new HashMap<>();
    private final Map<Integer, List<Slot>> byCarrier = new HashMap<>();
    private final UnionFind<Integer> joinable = new UnionFind<>(Set.of());
    private final List<Integer> closingCycles = new ArrayList<>();

    Slots(Core core, AsciiIds ids) {
        this.core = core;
        Map<Integer, AsciiIds> siteNames = new HashMap<>();
        for (CoreNode node : core.nodes()) {
            joinable.addElement(node.index());
            if (node.kind() == CoreNode.Kind.MOLECULE) {
                typeNames.put(node.index(), ids.fresh(node.label()));
                continue;
            }
            if (node.kind() == CoreNode.Kind.FOLD) {
                throw new Inexpressible("the bond " + node.label() + " within one molecule");
            }
            if (node.joins() && mayMeet(node.first().node(), node.second().node())) {
                closingCycles.add(node.index());
            }
            for (CoreNode.Anchor end : node.joins() && !node.isSymmetric()
                    ? List.of(node.first(), node.second())
                    : List.of(node.first())) {
                requireOneCarrier(end.node());
                int carrier = carrier(end.node());
                Slot slot = new Slot(
                        node,
                        end.node(),
                        end.site(),
                        siteNames
                                .computeIfAbsent(carrier, key -> new AsciiIds())
                                .fresh(node.id()));
                byBullet.computeIfAbsent(node.index(), key -> new ArrayList<>()).add(slot);
                byBase.computeIfAbsent(end.node(), key -> new ArrayList<>()).add(slot);
                byCarrier.computeIfAbsent(carrier, key -> new ArrayList<>()).add(slot);
                joinable.union(node.index(), end.node());
            }
        }
    }

    /** Either half of a homodimer could carry it, and BioNetGen would count the two choices as two species. */
    void requireOneCarrier(int node) {
        if (core.node(node).isSymmetric()) {
            throw new Inexpressible("a line that starts from the homodimer " + core.describe(node));
        }
    }

    /** BioNetGen counts a molecule that a rule leaves unchanged once for each complex, however many that holds. */
    void requireOnceInAComplex(int node) {
        if (closingCycles.stream().anyMatch(bond -> mayMeet(bond, node))) {
            throw new Inexpressible("that each " + core.describe(node) + " in one complex acts on its own");
        }
    }

    CoreNode node(int index) {
        return core.node(index);
    }

    int carrier(int node) {
        return core.node(node).kind() == CoreNode.Kind.MOLECULE
                ? node
                : carrier(core.node(node).first().node());
    }

    String typeName(int molecule) {
        return requireNonNull(typeNames.get(molecule));
    }

    /** One slot, or the left and the right one. Empty for a molecule. */
    List<Slot> of(int bullet) {
        return byBullet.getOrDefault(bullet, List.of());
    }

    /** The other end of a bond; for a homodimer, the slot itself. */
    Slot opposite(Slot slot) {
        List<Slot> ends = of(slot.bullet().index());
        return ends.get(ends.size() - 1 - ends.indexOf(slot));
    }

    List<Slot> builtOn(int node) {
        return byBase.getOrDefault(node, List.of());
    }

    List<Slot> carriedBy(int molecule) {
        return byCarrier.getOrDefault(molecule, List.of());
    }

    /** Whether lines could bring the two nodes into one complex. */
    boolean mayMeet(int one, int other) {
        return joinable.inSameSet(one, other);
    }
}
