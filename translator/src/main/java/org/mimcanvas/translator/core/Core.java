package org.mimcanvas.translator.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.network.Tally;

/**
 * A diagram without features, members, branches, conceptual entities or anything else that has a plainer equivalent.
 * Whatever is shown to the user keeps the id of the drawn element.
 *
 * @param kinetics the diagram's named values, over which its rates and amounts are written
 * @param nodes each after those that it is built on
 * @param sources one for each node, then one for each state combination, by the index of its tally
 * @param indexOf the node for each id of a box or a bond line; for a feature or a member, that of its molecule
 */
public record Core(
        Diagram diagram,
        Kinetics kinetics,
        List<CoreNode> nodes,
        List<Source> sources,
        List<CoreLine> lines,
        Map<String, Integer> indexOf) {
    /** The diagram must be free of errors. */
    public static Core of(Diagram diagram) {
        NodeLowering nodes = new NodeLowering(diagram);
        List<CoreLine> lines = new LineLowering(diagram, nodes).lines();
        return new Core(diagram, diagram.namedValues(), nodes.nodes(), nodes.sources(), lines, nodes.indexOf());
    }

    public CoreNode node(int index) {
        return nodes.get(index);
    }

    public int maxComplexSize() {
        return diagram.settings().maxComplexSize();
    }

    /** The amounts of the nodes, in the order of the file. */
    public List<Tally> amounts() {
        Map<String, Tally> byId = new HashMap<>();
        sources.forEach(source -> byId.put(source.tally().node(), source.tally()));
        return diagram.elements().stream()
                .map(element -> byId.get(element.id()))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A node as it is drawn, in the style of a term but with the features named: {@code A.SH2:[P~B]}. */
    public String describe(int index) {
        CoreNode node = node(index);
        return switch (node.kind()) {
            case MOLECULE -> node.label();
            case BOND -> describe(node.first()) + ":" + describe(node.second());
            case COVALENT_BOND -> "[" + describe(node.first()) + "=" + describe(node.second()) + "]";
            case MODIFICATION, FOLD ->
                "[" + node.label() + "~" + describe(node.first().node()) + "]";
        };
    }

    private String describe(CoreNode.Anchor end) {
        String text = describe(end.node());
        if (node(end.node()).kind() == CoreNode.Kind.BOND) {
            return "(" + text + ")";
        }
        return end.feature().isEmpty() ? text : text + "." + end.feature();
    }
}
