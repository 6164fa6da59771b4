package org.mimcanvas.translator.formats.bngl.mapping;

import java.util.Collection;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.translator.formats.bngl.mapping.DrawnContext.ContextNeed;

/** Puts contingencies on a map. */
final class ContingencyDrawer {
    /** Authors often spell out every site of a molecule. As bars on one line, more than these would hide the map. */
    private static final int MOST_INHIBITIONS = 4;

    private ContingencyDrawer() {}

    static boolean isLegible(Collection<ContextNeed> needs) {
        return needs.stream().mapToInt(ContextNeed::inhibitions).sum() <= MOST_INHIBITIONS;
    }

    static void drawAll(MapUnderway map, Collection<ContextNeed> needs, String target) {
        for (ContextNeed need : needs) {
            ContingencyKind kind = need.present() ? ContingencyKind.REQUIREMENT : ContingencyKind.INHIBITION;
            drawAll(map, need.nested(), draw(map, kind, need.source(), target).id());
        }
    }

    static Contingency draw(MapUnderway map, ContingencyKind kind, String source, String target) {
        Contingency line = Contingency.of(map.freshId(Keywords.of(kind)), kind, source, target);
        map.put(line);
        return line;
    }
}
