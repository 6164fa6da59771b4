package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.whatif.ChangedMap;
import org.mimcanvas.model.diagram.whatif.KnockOuts;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.translator.analysis.stepping.Reasons;
import org.mimcanvas.translator.interpretation.Core;

/**
 * Follows what never happens on a map back along its lines, to the roots. Each thing that it says is never so has been
 * shown to be so by the judge that it is given.
 */
final class MapObstacles {
    private static final int DEEPEST = 60;

    private final Core core;
    private final PlainWords words;
    private final Diagram drawn;
    private final KnockOuts knockOuts;
    private final Map<String, String> stopped;
    private final List<LineNeeds> ways;
    private final Map<String, Tally> tallies = new HashMap<>();
    private final Predicate<Query> ruledOut;
    private final Set<String> followed = new HashSet<>();
    private int depth;

    /** The core is that of the drawn map under its changes. */
    MapObstacles(Diagram drawn, Core core, Predicate<Query> ruledOut) {
        this.drawn = drawn;
        this.core = core;
        this.ruledOut = ruledOut;
        words = new PlainWords(drawn);
        knockOuts = new KnockOuts(Copies.merged(drawn), drawn.settings().changes());
        stopped = ChangedMap.stoppedLines(drawn);
        ways = new ArrayList<>(LineNeeds.of(core));
        if (!stopped.isEmpty()) {
            ways.removeIf(way -> stopped.containsKey(way.line()) && !core.hasCases(way.line()));
            LineNeeds.of(Core.of(drawn.withChanges(List.of()))).stream()
                    .filter(way -> stopped.containsKey(way.line()))
                    .forEach(ways::add);
        }
        core.amounts().forEach(tally -> tallies.put(tally.node(), tally));
    }

    /** For a sum that is ruled out. */
    Obstacle of(Query.AtLeast sum) {
        if (sum.plus().size() == 1 && sum.minus().isEmpty()) {
            String node = sum.plus().get(0).node();
            return never(node) ? absence(words.event(node, true), node) : shortage(node, sum.least());
        }
        if (sum.minus().size() == 1 && sum.plus().isEmpty()) {
            String node = sum.minus().get(0).node();
            return presence(
                    sum.least() == 0
                            ? words.node(node) + " is always there"
                            : "there are always more than " + -sum.least() + " of " + words.node(node),
                    node);
        }
        List<Obstacle> absent = sum.plus().stream()
                .map(Tally::node)
                .filter(this::never)
                .map(node -> absence(words.event(node, true), node))
                .toList();
        return Obstacle.of("it is never so that " + sum, absent);
    }

    private boolean never(String node) {
        Tally tally = tallies.get(node);
        return tally != null && ruledOut.test(new Query.AtLeast(List.of(tally), List.of(), 1));
    }

    private boolean always(String node) {
        Tally tally = tallies.get(node);
        return tally != null && ruledOut.test(new Query.AtLeast(List.of(), List.of(tally), 0));
    }

    private Obstacle shortage(String node, long wanted) {
        List<Obstacle> causes = tooFew(Collections.nCopies((int) Math.min(wanted, Limits.ELEMENTS), node));
        return Obstacle.of("there are never " + wanted + " of " + words.node(node), causes, node);
    }

    /** The molecules of which these nodes together hold more than there ever are. */
    private List<Obstacle> tooFew(List<String> together) {
        Map<String, Long> needed = LineNeeds.moleculesIn(core, together).stream()
                .collect(Collectors.groupingBy(id -> id, LinkedHashMap::new, Collectors.counting()));
        Map<String, List<Tally>> sums =
                needed.values().stream().anyMatch(count -> count > 1) ? LineNeeds.moleculeSums(core) : Map.of();
        List<Obstacle> causes = new ArrayList<>();
        needed.forEach((molecule, count) -> {
            if (count > 1
                    && ruledOut.test(new Query.AtLeast(sums.getOrDefault(molecule, List.of()), List.of(), count))) {
                String name = words.node(molecule);
                String few = count == 2
                        ? "there is only one molecule of " + name
                        : "there are fewer than " + count + " molecules of " + name;
                causes.add(Obstacle.root(
                        "it takes " + count + " molecules of " + name + ", and "
                                + (count == 2 ? "there is only one" : "there are fewer"),
                        few,
                        molecule));
            }
        });
        return causes;
    }

    /** Why a node never appears, under the given words. */
    private Obstacle absence(String text, String node) {
        if (knockOuts.isGone(node)) {
            return Obstacle.of(text, List.of(blame(knockOuts.causeOf(node))), node);
        }
        List<LineNeeds> makers =
                ways.stream().filter(way -> way.makes().contains(node)).toList();
        Tally tally = tallies.get(node);
        List<String> states = tally == null
                ? List.of()
                : LineNeeds.ids(core, core.sources().get(tally.index()).states());
        if (states.size() > 1) {
            return Obstacle.of(
                    text, states.stream().filter(this::never).map(this::need).toList(), node);
        }
        if (makers.isEmpty()) {
            String root = "there is no " + words.node(node) + " at the start, and no line makes it";
            return Obstacle.of(text, List.of(Obstacle.root(root, root, node)), node);
        }
        if (depth == DEEPEST || !followed.add(node)) {
            return Obstacle.of(text + (depth == DEEPEST ? "" : Obstacle.SEE_ABOVE), List.of(), node);
        }
        depth++;
        List<Obstacle> lines = byLine(makers, true);
        depth--;
        return Obstacle.of(
                text,
                lines.size() == 1 && makers.get(0).line().equals(node)
                        ? lines.get(0).causes()
                        : lines,
                node);
    }

    private Obstacle presence(String text, String node) {
        List<LineNeeds> removers =
                ways.stream().filter(way -> way.removes().contains(node)).toList();
        List<Obstacle> lines = followed.add(" " + node) ? byLine(removers, false) : List.of();
        String root = knockOuts.locked().contains(node)
                ? words.node(node) + " is locked"
                : removers.isEmpty() ? "nothing removes " + words.node(node) : words.node(node) + " is never all gone";
        return lines.isEmpty() ? Obstacle.root(text, root, node) : Obstacle.of(text, lines, node);
    }

    /** Each line all of whose ways have a cause; where they are known never to fire, the other lines too. */
    private List<Obstacle> byLine(List<LineNeeds> some, boolean known) {
        List<Obstacle> lines = new ArrayList<>();
        some.stream()
                .collect(Collectors.groupingBy(LineNeeds::line, LinkedHashMap::new, Collectors.toList()))
                .forEach((line, own) -> {
                    List<List<Obstacle>> causes = own.stream()
                            .map(way -> {
                                List<Obstacle> found = causes(way);
                                return found.isEmpty() && known ? List.of(neverTogether(way)) : found;
                            })
                            .toList();
                    if (causes.stream().noneMatch(List::isEmpty)) {
                        List<Obstacle> all = Obstacle.merged(
                                causes.stream().flatMap(List::stream).toList());
                        boolean undoes =
                                drawn.isNode(line) && !own.get(0).makes().contains(line);
                        lines.add(Obstacle.of(
                                undoes
                                        ? "the line that forms " + words.node(line) + " never does this"
                                        : words.event(line, true),
                                own.size() > 1
                                        ? List.of(Obstacle.oneOf("each of its cases lacks one of these", all))
                                        : all,
                                line));
                    }
                });
        return lines;
    }

    private List<Obstacle> causes(LineNeeds way) {
        String blamed = stopped.get(way.line());
        if (blamed != null) {
            return List.of(blame(blamed));
        }
        List<Obstacle> causes = way.needs().stream()
                .distinct()
                .filter(this::never)
                .map(this::need)
                .toList();
        if (causes.isEmpty()) {
            causes = way.needsOneOf().stream()
                    .filter(bonds -> bonds.stream().allMatch(this::never))
                    .limit(1)
                    .map(bonds -> Obstacle.oneOf(
                            "it needs one of these bonds",
                            bonds.stream().map(this::need).toList()))
                    .toList();
        }
        causes = causes.isEmpty() ? tooFew(way.apart(core, null)) : causes;
        return causes.isEmpty() ? Obstacle.merged(unmet(way.contingencies(), way.basal(), way)) : causes;
    }

    private Obstacle need(String node) {
        String needs = "it needs " + words.node(node);
        if (knockOuts.struck().contains(node)) {
            return Obstacle.root(needs + ", which is knocked out", blame(node).root(), node);
        }
        return absence(
                needs + (drawn.get(node) instanceof Species ? ", and there is never any" : ", which never forms"),
                node);
    }

    private Obstacle blame(String id) {
        String root = Reasons.change(drawn, id);
        return Obstacle.root(root, root, id);
    }

    private List<Obstacle> unmet(List<CoreContingency> contingencies, boolean basal, LineNeeds way) {
        List<Obstacle> causes = new ArrayList<>();
        List<List<Obstacle>> activators = new ArrayList<>();
        Set<String> before = Set.copyOf(followed);
        contingencies.stream()
                .filter(each -> each.kind().activates() && !basal)
                .forEach(each -> activators.add(notInForce(each, way)));
        if (activators.stream().anyMatch(List::isEmpty)) {
            followed.retainAll(before);
        } else if (activators.size() > 1) {
            causes.add(Obstacle.oneOf(
                    "it needs one of its enzymes or stimulators, and none can act",
                    activators.stream().flatMap(List::stream).toList()));
        } else {
            activators.forEach(causes::addAll);
        }
        for (CoreContingency each : contingencies) {
            if (each.kind() == ContingencyKind.REQUIREMENT) {
                causes.addAll(notInForce(each, way));
            } else if (each.kind() == ContingencyKind.INHIBITION) {
                causes.addAll(alwaysInForce(each, way));
            }
        }
        return causes;
    }

    private List<Obstacle> notInForce(CoreContingency contingency, LineNeeds way) {
        String source = contingency.source().tally().node();
        List<Obstacle> causes = never(source) ? List.of(need(source)) : List.of();
        causes = causes.isEmpty() ? tooFew(way.apart(core, contingency)) : causes;
        if (causes.isEmpty()) {
            List<Obstacle> inner = unmet(contingency.governors(), false, way);
            String name = words.node(source);
            causes = inner.isEmpty()
                    ? inner
                    : List.of(Obstacle.of("it needs " + name + " to be active, which it never is", inner, source));
        }
        return causes.stream()
                .map(cause -> Obstacle.through(cause, contingency))
                .toList();
    }

    private List<Obstacle> alwaysInForce(CoreContingency inhibition, LineNeeds way) {
        String source = inhibition.source().tally().node();
        List<CoreContingency> lifting = inhibition.governors();
        if (inhibition.isGraded()
                || !lifting.stream()
                        .allMatch(each -> each.kind() == ContingencyKind.INHIBITION
                                && never(each.source().tally().node()))) {
            return List.of();
        }
        Obstacle cause;
        if (way.needs().contains(source) && way.contingencies().contains(inhibition)) {
            cause = Obstacle.root(
                    "it needs " + words.node(source) + ", which also blocks it",
                    words.node(source) + " blocks its own step",
                    source);
        } else if (always(source) && (isGlobal(inhibition) || knockOuts.locked().contains(source))) {
            cause = presence(words.node(source) + " blocks it, and is always there", source);
        } else {
            return List.of();
        }
        List<Obstacle> causes = new ArrayList<>(cause.causes());
        for (CoreContingency each : lifting) {
            String relief = each.source().tally().node();
            causes.add(Obstacle.through(
                    absence(words.node(relief) + " would lift that, but is never there", relief), each));
        }
        return List.of(Obstacle.through(new Obstacle(cause.text(), cause.root(), cause.ids(), causes), inhibition));
    }

    private boolean isGlobal(CoreContingency contingency) {
        return !contingency.isLocal() || !LineNeeds.isCombinatorial(core);
    }

    private Obstacle neverTogether(LineNeeds way) {
        List<String> ids = new ArrayList<>(way.needs());
        way.contingencies().forEach(each -> ids.add(each.id()));
        String text =
                Prose.list(way.needs().stream().distinct().map(words::node).toList(), "and");
        text = "no run brings " + (text.isEmpty() ? "it" : text) + " into a state that allows the "
                + Names.of(drawn, way.line());
        return new Obstacle(text, text, ids, List.of());
    }
}
