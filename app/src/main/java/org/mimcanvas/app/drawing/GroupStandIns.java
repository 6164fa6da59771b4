package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.ComplexLabels;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** Lets the layout, which knows only species, keep a group together: as an implicit complex, with a species for each label in it. */
final class GroupStandIns {
    private GroupStandIns() {}

    static Diagram during(Diagram diagram, UnaryOperator<Diagram> layout) {
        Map<String, Species> standIns = new LinkedHashMap<>();
        Map<String, List<String>> labels = ComplexLabels.ofAll(diagram);
        for (Element frame : diagram.elements()) {
            List<String> inside = new ArrayList<>(BoxFigures.membersOf(frame));
            if (frame instanceof Species complex && labels.containsKey(complex.id())) {
                labels.get(complex.id()).stream()
                        .filter(id -> !BoxFigures.isFrame(diagram.get(id)))
                        .forEach(inside::add);
                standIns.put(complex.id(), complex.withMembers(inside));
            }
            if (frame instanceof Shape group && BoxFigures.isFrame(group)) {
                standIns.put(
                        group.id(),
                        Species.of(group.id(), SpeciesKind.IMPLICIT_COMPLEX).withMembers(group.members()));
            }
            for (String id : inside) {
                Element member = diagram.find(id);
                Figure figure = member instanceof Caption caption
                        ? BoxFigures.caption(caption)
                        : member instanceof Shape shape && BoxFigures.isScenery(shape) ? BoxFigures.shape(shape) : null;
                if (figure != null && figure.box() != null) {
                    standIns.put(
                            id,
                            Species.of(id)
                                    .withPosition(figure.centre())
                                    .withSize(new Size(
                                            figure.box().width(), figure.box().height())));
                }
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
