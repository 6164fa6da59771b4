package org.mimcanvas.model.file;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;

/** Keeps those elements of a file that stand on their own, and says why each other one is left out. */
final class SoundPart {
    /** A suggestion looks at every id, so only the first few missing ones get one. */
    private static final int MAX_SUGGESTIONS = 20;

    private final Findings findings;
    private final Map<String, Place> places = new LinkedHashMap<>();
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private int suggestions;

    SoundPart(Findings findings) {
        this.findings = findings;
    }

    /** The element is null if it could not be read. */
    void add(String id, @Nullable Element element, Place place) {
        Place first = places.putIfAbsent(id, place);
        if (first != null) {
            String message = "the id " + Spelling.quoted(id) + " is already used on line " + first.line()
                    + ", so this element is left out. Give it an id of its own.";
            findings.add(place, Problem.error(message, id));
        } else if (element != null) {
            elements.put(id, element);
        }
    }

    Diagram diagram(Settings settings) {
        removeDangling();
        elements.replaceAll((id, element) -> withoutLostDetails(element));
        return Diagram.of(settings, elements.values());
    }

    private void removeDangling() {
        Deque<Link> broken = new ArrayDeque<>();
        Map<String, List<Link>> uses = new HashMap<>();
        for (Element element : elements.values()) {
            for (Link link : element.links()) {
                if (link.role() == Link.Role.TRUNK || link.role() == Link.Role.MEMBER) {
                    continue;
                }
                if (elements.containsKey(link.used())) {
                    uses.computeIfAbsent(link.used(), id -> new ArrayList<>(2)).add(link);
                } else {
                    broken.add(link);
                }
            }
        }
        while (!broken.isEmpty()) {
            Link link = broken.remove();
            Element user = elements.remove(link.user());
            if (user != null) {
                report(user, link.used(), "It is left out.");
                broken.addAll(uses.getOrDefault(link.user(), List.of()));
            }
        }
    }

    /** A complex can do without a member, a copy without its original, and a branch without its trunk. */
    private Element withoutLostDetails(Element element) {
        if (element instanceof Species species) {
            boolean lost = species.copyOf() != null
                    && present(species, List.of(species.copyOf())).isEmpty();
            return species.withMembers(present(species, species.members())).withCopyOf(lost ? null : species.copyOf());
        }
        if (element instanceof Shape group && !group.members().isEmpty()) {
            return group.withMembers(present(group, group.members()));
        }
        if (element instanceof Line line) {
            Branch branch = line.branch();
            if (branch != null) {
                boolean lost = present(line, List.of(branch.trunk())).isEmpty();
                return line.withBranch(lost ? null : branch.withInherits(present(line, branch.inherits())));
            }
        }
        return element;
    }

    private List<String> present(Element user, List<String> ids) {
        List<String> present = new ArrayList<>();
        for (String id : ids) {
            if (elements.containsKey(id)) {
                present.add(id);
            } else {
                report(user, id, "The reference is ignored.");
            }
        }
        return present;
    }

    private void report(Element user, String missing, String consequence) {
        boolean declared = places.containsKey(missing);
        String message = Section.of(user).subject(user.id()) + " refers to " + Spelling.quoted(missing)
                + (declared ? ", which had to be left out. " : ", but nothing has that id. ") + consequence
                + (declared ? "" : suggestion(missing));
        findings.add(requireNonNull(places.get(user.id())), Problem.error(message, user.id()));
    }

    private String suggestion(String missing) {
        if (++suggestions > MAX_SUGGESTIONS) {
            return "";
        }
        for (Element element : elements.values()) {
            if (element instanceof Species species && species.name().equals(missing)) {
                return " That is the name of a species; use its id, " + Spelling.quoted(species.id()) + ".";
            }
        }
        return missing.length() < 2 ? "" : Spelling.suggest(missing, elements.keySet());
    }
}
