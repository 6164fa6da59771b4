package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.ComplexLabels;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/**
 * Lets the layout, which knows only species, keep a group together: as an implicit complex, with a species for each label
 * in it. Other labels and shapes that are to be placed get a species too.
 */
final class GroupStandIns {
    private GroupStandIns() {}

    static Diagram during(Diagram diagram, UnaryOperator<Diagram> layout) {
        return during(diagram, Set.of(), Set.of(), layout);
    }

    /** The outlines are those of compartments, which the layout draws around their species, in a group or not. */
    static Diagram during(Diagram diagram, Set<String> others, Set<String> outlines, UnaryOperator<Diagram> layout) {
        Map<String, Species> standIns = new LinkedHashMap<>();
        Map<String, List<String>> labels = ComplexLabels.ofAll(diagram);
        Set<String> boxed = new HashSet<>(others);
        boxed.removeAll(outlines);
        for (Element frame : diagram.elements()) {
            List<String> inside = new ArrayList<>(BoxFigures.membersOf(frame));
            labels.getOrDefault(frame.id(), List.of()).stream()
                    .filter(id -> !BoxFigures.isFrame(diagram.get(id)))
                    .forEach(inside::add);
            inside.removeAll(outlines);
            boxed.addAll(inside);
            if (frame instanceof Species complex && labels.containsKey(complex.id())) {
                standIns.put(complex.id(), complex.withMembers(inside));
            } else if (frame instanceof Shape group && !inside.isEmpty()) {
                standIns.put(
                        group.id(),
                        Species.of(group.id(), SpeciesKind.IMPLICIT_COMPLEX).withMembers(inside));
            }
        }
        for (Element label : diagram.elements()) {
            Rect box = label instanceof Species || !boxed.contains(label.id()) ? null : BoxFigures.ownBox(label);
            if (box != null) {
                standIns.put(
                        label.id(),
                        Species.of(label.id())
                                .withPosition(box.centre())
                                .withSize(new Size(box.width(), box.height())));
            }
        }
        if (standIns.isEmpty()) {
            return layout.apply(diagram);
        }
        Diagram laid = layout.apply(diagram.withAll(standIns.values()));
        return laid.withAll(standIns.values().stream()
                .map(standIn -> restored(diagram.get(standIn.id()), standIn, (Species) laid.get(standIn.id())))
                .toList());
    }

    private static Element restored(Element original, Species before, Species after) {
        if (original instanceof Species complex) {
            return after.withMembers(complex.members());
        }
        Point place = after.position();
        if (place == null || place.equals(before.position())) {
            return original;
        }
        return original instanceof Caption caption
                ? caption.withPosition(place)
                : ((Shape) original).withPosition(place);
    }
}
