package org.mimcanvas.translator.analysis.experiment;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.kinetics.Kinetics;

/** A map whose amounts nobody has set, as after an import, and the edit that gives it enough molecules to show its kinetics. */
public final class SingleMolecules {
    public static final int MANY = 100;

    private SingleMolecules() {}

    /** Whether the map has reactions, and no more than one molecule of anything. */
    public static boolean in(Diagram diagram) {
        return !diagram.reactions().isEmpty()
                && diagram.kinetics().equals(Kinetics.NONE)
                && diagram.species().stream().anyMatch(SingleMolecules::isSingle)
                && diagram.species().stream()
                        .allMatch(species ->
                                species.amount().is(0) || species.amount().is(1))
                && diagram.reactions().stream()
                        .allMatch(line -> line.amount().is(0) || line.amount().is(1));
    }

    /** Whether that stops a line: a homodimer, or a molecule that acts on another of its kind. */
    public static boolean stopALine(Diagram diagram) {
        return in(diagram)
                && (diagram.contingencies().stream().anyMatch(line -> actsOnItsOwnKind(diagram, line))
                        || Validation.problems(multiplied(diagram)).size()
                                < Validation.problems(diagram).size());
    }

    /** A DNA site stays single, as in a cell, and what is absent stays absent. */
    public static Diagram multiplied(Diagram diagram) {
        return diagram.withAll(diagram.species().stream()
                .filter(SingleMolecules::isSingle)
                .map(species -> species.withAmount(MANY))
                .toList());
    }

    private static boolean isSingle(Species species) {
        return species.amount().is(1)
                && (species.kind() == SpeciesKind.ELEMENTARY || species.kind() == SpeciesKind.IMPLICIT_COMPLEX);
    }

    private static boolean actsOnItsOwnKind(Diagram diagram, Contingency line) {
        return line.anywhere()
                && line.kind() != ContingencyKind.INHIBITION
                && !Collections.disjoint(parts(diagram, line.from()), parts(diagram, line.to()));
    }

    /** The element, and all the way down what it is made of or acts on. */
    private static Set<String> parts(Diagram diagram, @Nullable String id) {
        Set<String> found = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(Stream.ofNullable(id).toList());
        while (!next.isEmpty()) {
            String part = next.remove();
            if (found.add(part)) {
                next.addAll(below(diagram.find(part)));
            }
        }
        return found;
    }

    private static List<String> below(@Nullable Element element) {
        if (element instanceof Reaction line) {
            return Stream.of(line.from(), line.to()).filter(Objects::nonNull).toList();
        }
        if (element instanceof Contingency line) {
            return Stream.ofNullable(line.to()).toList();
        }
        return element instanceof Species species
                ? Stream.ofNullable(species.owner()).toList()
                : List.of();
    }
}
