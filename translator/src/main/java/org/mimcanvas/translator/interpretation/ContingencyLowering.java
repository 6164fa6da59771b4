package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Locality;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.rules.ContingencySource;
import org.mimcanvas.model.rules.CoreContingency;

/** Finds the contingencies that govern each line, by following the edges of the diagram's graph. */
final class ContingencyLowering {
    private final Diagram diagram;
    private final NodeLowering nodes;
    private final Locality locality;
    private final Map<Object, List<CoreContingency>> known = new HashMap<>();
    private final Map<String, Integer> heights = new HashMap<>();
    private final Set<String> open = new HashSet<>();

    ContingencyLowering(Diagram diagram, NodeLowering nodes) {
        this.diagram = diagram;
        this.nodes = nodes;
        this.locality = new Locality(diagram);
    }

    List<Contingency> pointingAt(String id) {
        List<Contingency> found = new ArrayList<>(0);
        for (Link link : diagram.graph().outgoingEdgesOf(id)) {
            if (link.role() == Link.Role.TO && diagram.get(link.user()) instanceof Contingency contingency) {
                found.addAll(inEffect(contingency));
            }
        }
        return found;
    }

    /** Once for each member of a group that it starts at, and not at all if it is knocked out. */
    private List<Contingency> inEffect(Contingency drawn) {
        return diagram.settings().restraints().stopped().contains(drawn.id())
                ? List.of()
                : Groups.fromEach(diagram, drawn);
    }

    /** Those that point at the line, and those that it inherits as a branch. */
    List<CoreContingency> of(Line line) {
        Collection<Contingency> drawn = drawnOn(line);
        if (drawn.isEmpty() && line instanceof Reaction) {
            return List.of();
        }
        List<CoreContingency> governors = known.get(keyOf(line));
        if (governors != null) {
            return governors;
        }
        if (diagram.settings().restraints().locked().contains(line.id())) {
            return List.of();
        }
        open.add(line.id());
        checkDepth(open.size(), line);
        governors = new ArrayList<>(drawn.size());
        int height = 0;
        for (Contingency contingency : drawn) {
            // Inheritance can close a circle that the drawn lines do not have.
            if (!open.contains(contingency.id())) {
                governors.addAll(on(line, contingency));
                height = Math.max(height, heights.getOrDefault(contingency.id(), 0));
            }
        }
        checkDepth(height + 1, line);
        open.remove(line.id());
        heights.put(line.id(), height + 1);
        known.put(keyOf(line), governors);
        return governors;
    }

    /** The contingencies from the members of a group have one id. */
    private static Object keyOf(Line line) {
        return line instanceof Contingency each ? List.of(each.id(), each.from()) : line.id();
    }

    List<CoreContingency> on(Line line, Contingency contingency) {
        return governors(contingency, locality.isLocal(contingency, line));
    }

    /**
     * With a basal rate a contingency is in force without its stimulations and catalyses. One that has a rate of its own
     * then becomes two: one at the basal rate, and one at its full rate that needs them.
     */
    List<CoreContingency> governors(Contingency contingency, boolean local) {
        ContingencySource source = nodes.source(contingency.from());
        List<CoreContingency> all = of(contingency);
        CoreContingency full = new CoreContingency(
                contingency.rate() == null ? contingency : contingency.withRate(Quantity.RATE.symbol(contingency.id())),
                source,
                local,
                all);
        List<CoreContingency> binding = contingency.hasBasalRate()
                ? all.stream().filter(each -> !each.kind().activates()).toList()
                : all;
        if (binding.size() == all.size()) {
            return List.of(full);
        }
        CoreContingency basal = new CoreContingency(
                contingency.withRate(Quantity.BASAL_RATE.symbol(contingency.id())), source, local, binding);
        return contingency.kind().activates() ? List.of(basal, full) : List.of(basal);
    }

    /** What a state combination stimulates is produced by its first state, in a complex that holds them all. */
    CoreContingency wholeCombination(Contingency cause) {
        return new CoreContingency(
                cause.withKind(ContingencyKind.REQUIREMENT), nodes.source(cause.from()), true, List.of());
    }

    private Collection<Contingency> drawnOn(Line line) {
        Branch branch = line.branch();
        if (branch == null) {
            return pointingAt(line.id());
        }
        Set<Contingency> all = new LinkedHashSet<>(pointingAt(line.id()));
        for (String id : branch.inherits()) {
            if (diagram.find(id) instanceof Contingency inherited) {
                all.addAll(inEffect(inherited));
            }
        }
        return all;
    }

    private void checkDepth(int lines, Line line) {
        if (lines > Limits.NESTING + 1) {
            throw new LimitException("Contingencies on contingencies nest more than " + Limits.NESTING
                    + " levels deep at \"" + line.id() + "\". Shorten the chain.");
        }
    }
}
