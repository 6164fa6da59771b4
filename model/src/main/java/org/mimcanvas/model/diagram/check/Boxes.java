package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** The rules for species, features and implicit complexes. */
final class Boxes {
    private Boxes() {}

    static List<Problem> problems(Diagram diagram) {
        List<Problem> problems = new ArrayList<>();
        for (Species species : diagram.species()) {
            String id = species.id();
            if (species.name().isBlank()) {
                problems.add(Problem.error("A species has no name. Give it one.", id));
            }
            boolean feature = species.kind() == SpeciesKind.FEATURE;
            if (feature && !(diagram.find(species.owner()) instanceof Species)) {
                problems.add(Problem.error(species.name() + " is a feature, but is not chained to a species.", id)
                        .withFix("Make it a species", Fixes.change(id, Species.class, Boxes::standAlone)));
            } else if (!feature && species.owner() != null) {
                problems.add(Problem.error(species.name() + " has an owner, which only a feature can have.", id)
                        .withFix("Detach it", Fixes.change(id, Species.class, s -> s.withOwner(null))));
            }
            if (species.members().size() > soundMembers(diagram, species).size()) {
                String rule = species.kind() == SpeciesKind.IMPLICIT_COMPLEX
                        ? " has a member that is not a species on the map."
                        : " has members, which only an implicit complex can have.";
                problems.add(Problem.error(species.name() + rule, id)
                        .withFix(
                                "Take them out",
                                Fixes.change(id, Species.class, s -> s.withMembers(soundMembers(diagram, s)))));
            }
        }
        return problems;
    }

    private static Species standAlone(Species feature) {
        SpeciesKind kind = SpeciesKind.ELEMENTARY;
        return feature.withKind(kind).withOwner(null).withAmount((double) kind.defaultAmount());
    }

    private static List<String> soundMembers(Diagram diagram, Species species) {
        if (species.kind() != SpeciesKind.IMPLICIT_COMPLEX) {
            return List.of();
        }
        return species.members().stream()
                .filter(id -> diagram.find(id) instanceof Species)
                .toList();
    }
}
