package org.mimcanvas.translator.analysis.prediction;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.diagram.change.Change;

/**
 * What some changes do to each species and bullet.
 *
 * @param nodes by id, in the order of the file
 */
public record Prediction(Predictor predictor, List<Change> changes, Map<String, NodeEffect> nodes) {
    public Prediction {
        changes = List.copyOf(changes);
        nodes = Collections.unmodifiableMap(nodes);
    }

    /** The nodes that go this way, those that move most first. */
    public List<NodeEffect> going(NodeEffect.Trend way) {
        return nodes.values().stream()
                .filter(node -> node.direction() == way)
                .sorted(Comparator.comparingDouble(node -> -Math.abs(Math.log(node.fold()))))
                .toList();
    }

    /** Whether a change names the node and knocks it out. */
    public boolean isKnockedOut(String node) {
        return changes.contains(Change.knockOut(node));
    }

    /** The ids of the lines and nodes that carry most of the effect to this node; none if it does not move. */
    public Set<String> carriers(String node) {
        return new EffectPaths(predictor, changes).leadingTo(node);
    }
}
