package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.rules.Tally;

/** What a condition counts, in a biologist's words. */
public final class TallyWords {
    private TallyWords() {}

    /** A tally other than its node's own counts just the molecules that a contingency's conditions allow: "active Chk2". */
    public static String of(Diagram diagram, Tally tally, Map<String, Tally> nodes) {
        Tally own = nodes.get(tally.node());
        String name = new PlainWords(diagram).node(tally.node());
        return own == null || own.index() == tally.index()
                ? name
                : name.startsWith("the ") ? name + " in its active form" : "active " + name;
    }

    /** Those that point at the line, and those that it has from its trunk. */
    public static List<Contingency> contingenciesOn(Diagram diagram, @Nullable String id) {
        Branch branch = diagram.find(id) instanceof Line line ? line.branch() : null;
        return diagram.contingencies().stream()
                .filter(each -> each.to().equals(id)
                        || (branch != null && branch.inherits().contains(each.id())))
                .toList();
    }

    public static boolean runsFrom(Diagram diagram, Contingency contingency, Tally source) {
        String from = Copies.original(diagram, contingency.from());
        return source.node()
                .equals(
                        diagram.find(from) instanceof Species box
                                ? new Owners(diagram).moleculeOf(box).id()
                                : from);
    }
}
