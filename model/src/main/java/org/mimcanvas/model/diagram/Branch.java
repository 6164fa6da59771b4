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
 * @param reactant whether the line brings a further reactant to a conversion, and is no reaction of its own
 */
public record Branch(String trunk, End shared, List<String> inherits, boolean reactant) {
    public Branch {
        inherits = List.copyOf(inherits);
    }

    public Branch(String trunk, End shared, List<String> inherits) {
        this(trunk, shared, inherits, false);
    }

    public static Branch ofReactant(String trunk) {
        return new Branch(trunk, End.TO, List.of(), true);
    }

    public Branch withInherits(List<String> inherits) {
        return new Branch(trunk, shared, inherits, reactant);
    }

    Branch mapIds(UnaryOperator<String> ids) {
        return new Branch(ids.apply(trunk), shared, inherits.stream().map(ids).toList(), reactant);
    }
}
