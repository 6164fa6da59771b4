package org.mimcanvas.model.diagram.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;

/** The ways in which elements rest on their own sort. None may go round in a circle, or too deep. */
final class Nesting {
    private enum Way {
        BULLETS("is built on its own bullet", "bullets"),
        CONTINGENCIES("points at itself, directly or through other contingencies", "contingencies"),
        FEATURES("is chained to itself", "features"),
        MEMBERS("contains itself", "implicit complexes"),
        BRANCHES("is a branch of itself", "branches");

        final String circle;
        final String plural;

        Way(String circle, String plural) {
            this.circle = circle;
            this.plural = plural;
        }
    }

    private static final String TOO_MANY_MOLECULES =
            "more than the limit of " + Phrases.count(Limits.MOLECULES_IN_BULLET) + " molecules in one bullet.";

    private final Diagram diagram;
    private final Map<Way, Layering> layerings = new EnumMap<>(Way.class);

    Nesting(Diagram diagram) {
        this.diagram = diagram;
        for (Way way : Way.values()) {
            Map<String, List<String>> restsOn = new LinkedHashMap<>();
            for (Element element : diagram.elements()) {
                List<String> bases = bases(way, element);
                if (!bases.isEmpty()) {
                    restsOn.put(element.id(), bases);
                }
            }
            if (way == Way.CONTINGENCIES) {
                addInheritedTargets(restsOn);
            }
            layerings.put(way, new Layering(restsOn));
        }
    }

    List<Problem> cycles() {
        List<Problem> problems = new ArrayList<>();
        layerings.forEach((way, layering) -> {
            for (List<String> ids : layering.cycles()) {
                Element first = diagram.get(ids.get(0));
                String message = Phrases.subject(diagram, first) + " " + way.circle + ". Attach it to something else.";
                Problem problem = new Problem(Problem.Severity.ERROR, ids, message, null);
                problems.add(
                        first instanceof Line ? problem.withFix("Delete the line", Fixes.delete(first.id())) : problem);
            }
        });
        return problems;
    }

    /** Only the first element past a limit is named, not all that rest on it. */
    List<Problem> limits() {
        List<Problem> problems = new ArrayList<>();
        layerings.forEach((way, layering) -> layering.levels().forEach((id, level) -> {
            if (level == Limits.NESTING + 1) {
                problems.add(Problem.error(Phrases.subject(diagram, diagram.get(id)) + " is " + tooDeep(way), id));
            }
        }));
        Layering bullets = layering(Way.BULLETS);
        Map<String, Integer> sizes = new HashMap<>();
        for (String id : bullets.levels().keySet()) {
            int size = 0;
            boolean partsFit = true;
            for (String part : bullets.bases(id)) {
                int partSize = sizes.getOrDefault(part, 1);
                partsFit &= partSize <= Limits.MOLECULES_IN_BULLET;
                size += partSize;
            }
            sizes.put(id, Math.min(size, Limits.MOLECULES_IN_BULLET + 1));
            if (partsFit && size > Limits.MOLECULES_IN_BULLET) {
                problems.add(
                        Problem.error(Phrases.subject(diagram, diagram.get(id)) + " joins " + TOO_MANY_MOLECULES, id));
            }
        }
        return problems;
    }

    /** Descends from the line a level at a time, counting how often each element is met. */
    static @Nullable String whyNot(Diagram diagram, Line candidate) {
        for (Way way : Way.values()) {
            Map<String, Integer> level = new HashMap<>();
            bases(way, candidate).forEach(base -> level.merge(base, 1, Integer::sum));
            int leaves = 0;
            for (int depth = 1; !level.isEmpty(); depth++) {
                if (level.containsKey(candidate.id())) {
                    return "That would make a line that " + way.circle + ".";
                }
                if (depth > Limits.NESTING) {
                    return "That would be " + tooDeep(way);
                }
                Map<String, Integer> above = Map.copyOf(level);
                level.clear();
                for (Map.Entry<String, Integer> met : above.entrySet()) {
                    List<String> bases = bases(way, diagram.find(met.getKey()));
                    leaves += bases.isEmpty() ? met.getValue() : 0;
                    bases.forEach(base -> level.merge(base, met.getValue(), Integer::sum));
                }
                if (leaves + level.values().stream().mapToInt(n -> n).sum() > Limits.MOLECULES_IN_BULLET) {
                    return "That would put " + TOO_MANY_MOLECULES;
                }
            }
        }
        return candidate instanceof Contingency line && Inheritance.closesCircle(diagram, line)
                ? "That would make a line that " + Way.CONTINGENCIES.circle + "."
                : null;
    }

    private static String tooDeep(Way way) {
        return "nested deeper than the limit of " + Limits.NESTING + " levels of " + way.plural + ".";
    }

    private static List<String> bases(Way way, @Nullable Element element) {
        return switch (way) {
            case BULLETS -> element instanceof Reaction line && line.kind().hasBullet() ? ends(line) : List.of();
            case CONTINGENCIES -> element instanceof Contingency line ? List.of(line.to()) : List.of();
            case FEATURES -> element instanceof Species species ? listOf(species.owner()) : List.of();
            case MEMBERS -> element instanceof Species species ? species.members() : List.of();
            case BRANCHES -> {
                Branch branch = element instanceof Line line ? line.branch() : null;
                yield branch == null ? List.of() : List.of(branch.trunk());
            }
        };
    }

    /** The nodes without which the line cannot fire forward. */
    static List<String> needs(Diagram diagram, Reaction line) {
        return line.kind() == ReactionKind.CONVERSION ? Conversions.reactants(diagram, line) : ends(line);
    }

    static List<String> ends(Line line) {
        String from = line.from();
        String to = line.to();
        return from == null || to == null ? listOf(from == null ? to : from) : List.of(from, to);
    }

    private static List<String> listOf(@Nullable String id) {
        return id == null ? List.of() : List.of(id);
    }

    /** A contingency on a shared stretch points at the branch as well as at the trunk. */
    private void addInheritedTargets(Map<String, List<String>> targets) {
        targets.replaceAll((id, own) -> new ArrayList<>(own));
        for (Contingency line : diagram.contingencies()) {
            Branch branch = line.branch();
            for (String inherited : branch == null ? List.<String>of() : branch.inherits()) {
                List<String> known = targets.get(inherited);
                if (known != null) {
                    known.add(line.id());
                }
            }
        }
    }

    private Layering layering(Way way) {
        return requireNonNull(layerings.get(way));
    }
}
