package org.mimcanvas.translator.analysis.stepping;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.whatif.KnockOuts;

/** Words for why a step cannot be taken, which runs and explanations share. */
public final class Reasons {
    private Reasons() {}

    /** Where one molecule is there, the step needs another. */
    static String missingReactant(String name, boolean present) {
        return present ? "a second " + name + " is missing" : "the reactant " + name + " is missing";
    }

    /** Takes, for each name, whether one molecule of it is there. */
    static List<String> missingReactants(Map<String, Boolean> missing) {
        return missing.size() > 1 && !missing.containsValue(true)
                ? List.of("the reactants " + String.join(" and ", missing.keySet()) + " are missing")
                : missing.entrySet().stream()
                        .map(each -> missingReactant(each.getKey(), each.getValue()))
                        .toList();
    }

    /** For an element that one of the diagram's changes knocks out or locks. */
    public static String change(Diagram drawn, String id) {
        boolean locked = new KnockOuts(Copies.merged(drawn), drawn.settings().changes())
                .locked()
                .contains(id);
        String name = locked || drawn.get(id) instanceof Species
                ? new PlainWords(drawn).node(id)
                : "the " + Names.of(drawn, id);
        return name + (locked ? " is locked" : " is knocked out");
    }

    static String all(Collection<String> reasons) {
        return String.join("; ", new LinkedHashSet<>(reasons));
    }
}
