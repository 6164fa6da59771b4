package org.mimcanvas.app.drawing;

import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Shape;

/** What is painted over what. The usual numbers are on PathVisio's scale, so new elements fit into an imported map. */
public final class PaintOrder {
    private static final int SCENERY = 0x800;
    private static final int FRAME = 0x1000;
    private static final int LINE = 0x3000;
    private static final int BOX = 0x8000;
    private static final int CAPTION = 0x9000;
    private static final int STATE = 0x10000;

    private PaintOrder() {}

    public static int of(Element element) {
        Integer own = element.appearance().z();
        if (BoxFigures.isState(element)) {
            return own == null ? STATE : Math.max(STATE, own);
        }
        if (own != null) {
            return own;
        }
        if (element instanceof Line) {
            return LINE;
        }
        if (element instanceof Shape || BoxFigures.isFrame(element)) {
            return BoxFigures.isFrame(element) ? FRAME : SCENERY;
        }
        return element instanceof Caption ? CAPTION : BOX;
    }

    /** With the elements over all others, or beneath them, in the order that they have among themselves. */
    public static Diagram restack(Diagram diagram, Collection<String> ids, boolean toFront) {
        Map<Boolean, IntSummaryStatistics> layers = diagram.elements().stream()
                .filter(element -> !BoxFigures.isState(element))
                .collect(Collectors.partitioningBy(
                        element -> ids.contains(element.id()), Collectors.summarizingInt(PaintOrder::of)));
        IntSummaryStatistics moved = Objects.requireNonNull(layers.get(true));
        IntSummaryStatistics others = Objects.requireNonNull(layers.get(false));
        if (moved.getCount() == 0 || others.getCount() == 0) {
            return diagram;
        }
        int shift = toFront
                ? Math.max(0, others.getMax() + 1 - moved.getMin())
                : Math.min(0, others.getMin() - 1 - moved.getMax());
        return shift == 0
                ? diagram
                : diagram.withAll(ids.stream()
                        .map(diagram::get)
                        .map(element ->
                                element.withAppearance(element.appearance().withZ(of(element) + shift)))
                        .toList());
    }
}
