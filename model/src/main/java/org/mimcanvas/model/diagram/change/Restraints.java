package org.mimcanvas.model.diagram.change;

import java.util.Set;

/**
 * What knock-outs and locks ask of an interpretation, because no drawing can say it. Only the diagram that changes have
 * been made to has any, and no file holds them.
 *
 * @param stopped lines that never fire, though a bond still comes apart; and contingencies that are as if not drawn
 * @param locked lines that no contingency governs: bonds that never come apart, and modifications that every new molecule
 *     carries
 */
public record Restraints(Set<String> stopped, Set<String> locked) {
    public static final Restraints NONE = new Restraints(Set.of(), Set.of());

    public Restraints {
        stopped = Set.copyOf(stopped);
        locked = Set.copyOf(locked);
    }
}
