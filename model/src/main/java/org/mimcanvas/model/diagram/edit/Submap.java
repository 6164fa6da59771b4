package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.expression.Expression;

/**
 * Some species of a map and the lines among them, as a map of its own. What those lines depend on stays as plain
 * species: if a kinase that is left out phosphorylates one that is kept, the kinase stays, without its own lines.
 */
public final class Submap {
    private final Diagram diagram;
    private final Set<String> kept;
    private final Map<String, Species> standIns = new LinkedHashMap<>();

    private Submap(Diagram diagram, Collection<String> ids) {
        this.diagram = diagram;
        kept = Dependencies.withNeeds(diagram, ids.stream().map(this::governed).toList());
    }

    /** A line among the ids brings the species at its ends, and a feature its protein. */
    public static Diagram of(Diagram diagram, Collection<String> ids) {
        return new Submap(
                        Copies.merged(diagram),
                        ids.stream().map(id -> Copies.original(diagram, id)).toList())
                .restricted();
    }

    private String governed(String id) {
        String at = id;
        for (int depth = 0; depth < Limits.NESTING && diagram.find(at) instanceof Contingency line; depth++) {
            at = line.to();
        }
        return at;
    }

    private Diagram restricted() {
        kept.addAll(Dependencies.closure(diagram, kept, this::belongings));
        List<Contingency> governing = Dependencies.closure(diagram, kept, (id, found) -> contingenciesOn(id)).stream()
                .map(diagram::get)
                .filter(Contingency.class::isInstance)
                .map(Contingency.class::cast)
                .toList();
        keepContextsOfCases();
        List<Element> changed = new ArrayList<>();
        for (Contingency line : governing) {
            changed.add(line.withEnds(source(line.from()), line.to()));
            kept.add(line.id());
        }
        changed.addAll(standIns.values());
        Set<String> gone = diagram.elements().stream()
                .filter(element -> element instanceof Species || element instanceof Line)
                .map(Element::id)
                .filter(id -> !kept.contains(id))
                .collect(Collectors.toSet());
        return withoutAmountsOf(gone, Deletion.delete(diagram.withAll(changed), gone));
    }

    /** Its features, the parts of its complex, and the reaction lines at it whose other ends are there too. */
    private Stream<String> belongings(String id, Set<String> found) {
        Stream<String> members = diagram.get(id).links().stream()
                .filter(link -> link.role() == Link.Role.MEMBER)
                .map(Link::used);
        Stream<String> users = diagram.graph().outgoingEdgesOf(id).stream()
                .map(link -> diagram.get(link.user()))
                .filter(user ->
                        user instanceof Species || (user instanceof Reaction line && found.containsAll(ends(line))))
                .map(Element::id);
        return Stream.concat(members, users);
    }

    /** A conversion and its side lines are one reaction. */
    private List<String> ends(Reaction line) {
        Reaction trunk = Conversions.trunk(diagram, line);
        return Stream.concat(Stream.of(trunk), Conversions.sideLines(diagram, trunk).stream())
                .flatMap(each -> each.links().stream())
                .filter(link -> link.role() != Link.Role.TRUNK)
                .flatMap(link -> Groups.expand(diagram, link.used()).stream())
                .toList();
    }

    private Stream<String> contingenciesOn(String id) {
        return Dependencies.lines(diagram, id).stream()
                .filter(line -> line instanceof Contingency && id.equals(line.to()))
                .map(Line::id);
    }

    /** A case spells out molecules and their bonds, so no plain species could stand in for them. */
    private void keepContextsOfCases() {
        Details details = diagram.settings().details();
        List<String> named = new ArrayList<>();
        for (Case each : details.cases()) {
            if (!Collections.disjoint(each.lines(), kept)) {
                named.addAll(each.lines());
                each.patterns().flatMap(ComplexPattern::ids).forEach(id -> {
                    Site site = details.site(id);
                    named.add(site == null ? id : site.on());
                });
            }
        }
        kept.addAll(Dependencies.withNeeds(diagram, named));
    }

    private String source(String id) {
        if (kept.contains(id) || !(diagram.find(id) instanceof Reaction bullet)) {
            kept.addAll(Dependencies.withNeeds(diagram, List.of(id)));
            return id;
        }
        return standIns.computeIfAbsent(
                        id,
                        key -> Species.of(diagram.freshId(id + "_species"))
                                .withName(freeName(Names.ofNode(diagram, id)))
                                .withAmount(bullet.amount()))
                .id();
    }

    private String freeName(String name) {
        return Stream.concat(diagram.species().stream(), standIns.values().stream())
                        .anyMatch(other -> other.name().equals(name))
                ? freeName(name + "'")
                : name;
    }

    /** A formula may read the amount of a node that is left out. Any number above 0 leaves the steps as they are. */
    private static Diagram withoutAmountsOf(Set<String> gone, Diagram part) {
        UnaryOperator<Expression> cut =
                formula -> formula.names().stream().anyMatch(gone::contains) ? Expression.of(1) : formula;
        Settings settings = part.settings();
        return Diagram.of(
                settings.withKinetics(part.kinetics().map(each -> each.withValue(cut.apply(each.value()))))
                        .withDetails(settings.details().mapExpressions(cut)),
                part.elements().stream()
                        .map(element -> element.mapExpressions(cut))
                        .toList());
    }
}
