package org.mimcanvas.model.diagram.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** Implicit complexes: one species, drawn around its members. */
public final class Complexes {
    private Complexes() {}

    /**
     * The complex that holds the molecules among the ids: the one complex among them, grown, or else a new one. Empty if
     * there is nothing to put together.
     */
    public static Optional<Species> around(Diagram diagram, Collection<String> ids) {
        List<Species> chosen = ids.stream()
                .map(diagram::find)
                .filter(Species.class::isInstance)
                .map(Species.class::cast)
                .toList();
        List<Species> complexes =
                chosen.stream().filter(species -> !species.members().isEmpty()).toList();
        List<Species> loose = chosen.stream()
                .filter(species -> species.members().isEmpty() && species.owner() == null)
                .filter(species -> holding(diagram, species.id()).isEmpty())
                .toList();
        List<String> members = loose.stream().map(Species::id).toList();
        if (complexes.size() == 1 && !loose.isEmpty()) {
            Species grown = complexes.get(0);
            return Optional.of(grown.withMembers(
                    Stream.concat(grown.members().stream(), members.stream()).toList()));
        }
        if (loose.size() < 2) {
            return Optional.empty();
        }
        Species complex = Species.of(diagram.freshId("complex"), SpeciesKind.IMPLICIT_COMPLEX)
                .withMembers(members);
        String name = loose.stream().map(Species::name).collect(Collectors.joining("-"));
        return Optional.of(complex.withName(Naming.numbered(name, " ", Naming.rivals(diagram, complex)::contains)));
    }

    public static Optional<Species> holding(Diagram diagram, String member) {
        return diagram.graph().outgoingEdgesOf(member).stream()
                .filter(link -> link.role() == Link.Role.MEMBER)
                .map(link -> diagram.get(link.user()))
                .filter(Species.class::isInstance)
                .map(Species.class::cast)
                .findFirst();
    }

    /** A complex that loses its last member is deleted. */
    public static Diagram takeOut(Diagram diagram, Species complex, String member) {
        List<String> rest =
                complex.members().stream().filter(id -> !id.equals(member)).toList();
        return rest.isEmpty()
                ? Deletion.delete(diagram, List.of(complex.id()))
                : diagram.with(complex.withMembers(rest));
    }
}
