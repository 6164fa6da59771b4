package org.mimcanvas.translator.interpretation;

import java.util.Comparator;
import java.util.List;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;

/** How the species of an explicit network come apart. Species i is node i. */
public final class ExplicitAnatomy implements Anatomy {
    private final Core core;
    private final ReactionSystem system;

    public ExplicitAnatomy(Core core, ReactionSystem system) {
        this.core = core;
        this.system = system;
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
                        node, node.first().node(), node.joins() ? node.second().node() : CoreLine.NONE));
    }

    @Override
    public List<NetworkReaction> bonds(int one, int other) {
        return system.reactionsOf(one, other);
    }

    @Override
    public String describe(int species) {
        return core.describe(species);
    }
}
