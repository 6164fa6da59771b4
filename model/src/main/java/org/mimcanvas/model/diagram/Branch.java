package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Marks a line as a side line of a trunk. The line still names both of its own ends; the shared one is drawn as a stub
 * on the trunk, where that end's {@link Pin.OnLine} says.
 *
 * @param shared the end of this line that is also an end of the trunk
 * @param inherits the contingencies on the stretch that both share, which govern this line too. They are listed, not
 *     worked out from the geometry, so that a new layout never changes what a map means.
 */
public record Branch(String trunk, End shared, List<String> inherits) {
    public Branch {
        inherits = List.copyOf(inherits);
    }

    Branch mapIds(UnaryOperator<String> ids) {
        return new Branch(ids.apply(trunk), shared, inherits.stream().map(ids).toList());
    }
}
