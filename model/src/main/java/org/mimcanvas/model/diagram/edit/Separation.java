package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Species;

/** Makes one box of a species that is drawn in several places a species of its own. */
public final class Separation {
    private Separation() {}

    /** It gets a numbered name and the same amount. The members of a complex go with it. */
    public static Diagram separate(Diagram diagram, String id) {
        if (!(diagram.find(id) instanceof Species box)
                || Copies.boxes(diagram, box).size() < 2) {
            return diagram;
        }
        Set<String> leaving = Dependencies.closure(
                diagram, List.of(id), (each, found) -> ((Species) diagram.get(each)).members().stream());
        Set<String> taken = diagram.species().stream().map(Species::name).collect(Collectors.toSet());
        List<Species> changed = new ArrayList<>(
                Copies.standingAlone(diagram.without(leaving), diagram).species());
        for (String each : leaving) {
            Species own = ((Species) diagram.get(each))
                    .withCopyOf(null)
                    .withAmount(((Species) diagram.get(Copies.original(diagram, each))).amount());
            changed.add(
                    each.equals(id)
                            ? (Species) Naming.withText(own, Naming.numbered(box.name(), " ", taken::contains))
                            : own);
        }
        return diagram.withAll(changed);
    }
}
