package org.mimcanvas.model.diagram.check;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;

/** A species appears once, and so does each bond and modification. */
final class Duplicates {
    /** Features, and members of implicit complexes, may share a name if they belong to different molecules. */
    private record Label(@Nullable String molecule, String name) {}

    private record Bond(ReactionKind kind, String first, String second, boolean inTrans, Set<Site> sites) {}

    private Duplicates() {}

    static List<Problem> problems(Diagram diagram) {
        Molecules molecules = new Molecules(diagram);
        SiteIndex sites = new SiteIndex(diagram);
        List<Problem> problems = new ArrayList<>();
        Map<Object, Element> seen = new HashMap<>();
        for (Element element : diagram.elements()) {
            Object key = key(diagram, element, molecules, sites);
            Element first = key == null ? null : seen.putIfAbsent(key, element);
            if (first != null) {
                String message = element instanceof Species species
                        ? "Two species are named " + species.name()
                                + ". A species appears once on a map: rename one, or merge them."
                        : Phrases.subject(diagram, element) + " is drawn twice. One line stands for all such bonds.";
                problems.add(Problem.error(message, element.id(), first.id())
                        .withFix("Merge them", Fixes.merge(element.id(), first.id())));
            }
        }
        return problems;
    }

    static @Nullable String whyNot(Diagram drawn, Reaction drawnLine) {
        if (!drawnLine.kind().makesBond()) {
            return null;
        }
        Diagram diagram = Copies.merged(drawn);
        Reaction candidate = drawnLine.mapIds(id -> Copies.original(drawn, id));
        SiteIndex sites = new SiteIndex(diagram);
        Bond bond = bond(diagram, candidate, sites);
        if (bond == null || !diagram.contains(bond.second())) {
            return null;
        }
        for (Link link : diagram.graph().outgoingEdgesOf(bond.second())) {
            if (diagram.get(link.user()) instanceof Reaction other
                    && !other.id().equals(candidate.id())
                    && bond.equals(bond(diagram, other, sites))) {
                return Phrases.subject(diagram, other) + " is already drawn.";
            }
        }
        return null;
    }

    private static @Nullable Object key(Diagram diagram, Element element, Molecules molecules, SiteIndex sites) {
        if (element instanceof Species species && !species.name().isBlank()) {
            String id = species.id();
            String molecule =
                    species.owner() != null ? owner(diagram, id) : molecules.isPart(id) ? molecules.of(id) : null;
            return new Label(molecule, composed(species.name()));
        }
        return element instanceof Reaction line ? bond(diagram, line, sites) : null;
    }

    private static @Nullable Bond bond(Diagram diagram, Reaction line, SiteIndex sites) {
        String from = line.from();
        String to = line.to();
        Set<Site> at = diagram.details().sites().isEmpty()
                ? Set.of()
                : Stream.of(End.values())
                        .map(end -> sites.at(line, end))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet());
        if (line.kind() == ReactionKind.MODIFICATION && to != null) {
            return new Bond(line.kind(), composed(line.modifier()), to, false, at);
        }
        if (!line.kind().makesBond() || from == null || to == null) {
            return null;
        }
        // Two features of one molecule may bind both within it and between two copies of it.
        boolean inTrans = line.inTrans() && !from.equals(to) && withinOneMolecule(diagram, from, to);
        return from.compareTo(to) <= 0
                ? new Bond(line.kind(), from, to, inTrans, at)
                : new Bond(line.kind(), to, from, inTrans, at);
    }

    private static boolean withinOneMolecule(Diagram diagram, String from, String to) {
        return owner(diagram, from).equals(owner(diagram, to));
    }

    private static String owner(Diagram diagram, String id) {
        String owner = id;
        for (int links = 0; links <= Limits.NESTING; links++) {
            if (!(diagram.find(owner) instanceof Species species) || species.owner() == null) {
                break;
            }
            owner = species.owner();
        }
        return owner;
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
