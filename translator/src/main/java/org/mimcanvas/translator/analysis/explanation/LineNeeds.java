package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.translator.interpretation.Core;

/**
 * One way for a line to fire, in the ids of nodes: the line as it is drawn, or one direction of one of its cases.
 *
 * @param caseId null for the line as it is drawn
 * @param needs the nodes that it acts on
 * @param needsOneOf for each site that a case wants bound, the bonds that it can hold
 * @param adds the molecules of which it may leave more, in whatever form
 * @param removes those of which it leaves fewer, as far as the drawing tells
 * @param basal whether it also goes without its stimulations and catalyses
 */
record LineNeeds(
        String line,
        @Nullable String caseId,
        List<String> needs,
        List<List<String>> needsOneOf,
        Set<String> makes,
        Set<String> adds,
        Set<String> removes,
        List<CoreContingency> contingencies,
        boolean basal) {
    static List<LineNeeds> of(Core core) {
        List<LineNeeds> all = new ArrayList<>();
        Set<String> outright = atTheStart(core);
        core.lines().forEach(line -> outright.addAll(ids(core, line.products())));
        Set<String> madeWhole = withParts(core, outright);
        core.lines().stream()
                .filter(line -> !core.hasCases(line.id()))
                .forEach(line -> all.add(drawn(core, line, madeWhole)));
        Map<String, List<String>> bonds = bondsBySite(core.diagram());
        for (Case each : core.diagram().details().cases()) {
            Stream.of(each, each.reversed())
                    .filter(way -> way != null && !way.isNever())
                    .forEach(way -> all.add(ofCase(core, way, bonds)));
        }
        return all;
    }

    /** A bond that only its own line forms gives back no part that was not there before. */
    private static LineNeeds drawn(Core core, CoreLine line, Set<String> madeWhole) {
        List<String> reactants = ids(core, line.reactants());
        Set<String> makes = new LinkedHashSet<>(ids(core, line.products()));
        Set<String> removes = new HashSet<>(reactants.subList(line.sparesFirst() ? 1 : 0, reactants.size()));
        if (line.makesBond()) {
            makes.add(core.node(line.bullet()).id());
            removes.removeIf(id -> isCombinatorial(core));
        } else if (line.bullet() != CoreLine.NONE
                && madeWhole.contains(core.node(line.bullet()).id())) {
            makes.addAll(parts(core, core.node(line.bullet()).id()));
        }
        Set<String> made = isCombinatorial(core) ? withParts(core, makes) : makes;
        made.removeAll(isCombinatorial(core) ? withParts(core, reactants) : Set.copyOf(reactants));
        List<String> adds = new ArrayList<>(moleculesIn(core, ids(core, line.products())));
        moleculesIn(core, reactants.subList(line.sparesFirst() ? 1 : 0, reactants.size()))
                .forEach(adds::remove);
        return new LineNeeds(
                line.id(),
                null,
                reactants,
                List.of(),
                made,
                Set.copyOf(adds),
                removes,
                line.governors(),
                !line.basalRate().is(0));
    }

    /** A line's contingencies govern the cases that form its bullet. A case spells out its own enzyme. */
    private static LineNeeds ofCase(Core core, Case way, Map<String, List<String>> bonds) {
        Set<String> before = nodes(core, way.reactants());
        Set<String> makes = nodes(core, way.products());
        Set<String> removes = new HashSet<>(before);
        removes.removeAll(makes);
        makes.removeAll(before);
        List<CoreLine> forming = core.lines().stream()
                .filter(line -> line.makesBond()
                        && makes.contains(line.id())
                        && way.lines().contains(line.id()))
                .toList();
        boolean drawnEnzymes = forming.size() == 1
                && way.lines().stream().noneMatch(id -> core.diagram().find(id) instanceof Contingency);
        List<CoreContingency> governing = forming.stream()
                .flatMap(line -> line.governors().stream())
                .filter(each -> !each.kind().activates() || (drawnEnzymes && !core.hasCases(each.id())))
                .toList();
        Stream<String> ends =
                makes.stream().flatMap(id -> parts(core, id).stream()).filter(id -> !makes.contains(id));
        List<List<String>> bound = molecules(way.reactants())
                .flatMap(molecule -> molecule.sites().stream())
                .filter(site -> site.occupancy() == ComplexPattern.Occupancy.BOUND && site.line() == null)
                .map(site -> bonds.getOrDefault(site.site(), List.of()))
                .filter(lines -> !lines.isEmpty())
                .distinct()
                .toList();
        Set<Integer> old = molecules(way.reactants())
                .map(ComplexPattern.MoleculePattern::tag)
                .collect(Collectors.toSet());
        Set<String> adds = molecules(way.products())
                .filter(each -> !old.contains(each.tag()))
                .map(ComplexPattern.MoleculePattern::species)
                .collect(Collectors.toSet());
        return new LineNeeds(
                way.lines().get(0),
                way.id(),
                Stream.concat(before.stream(), ends).distinct().toList(),
                bound,
                makes,
                adds,
                removes,
                governing,
                !drawnEnzymes || !forming.get(0).basalRate().is(0));
    }

    private static Stream<ComplexPattern.MoleculePattern> molecules(List<ComplexPattern> side) {
        return side.stream().flatMap(pattern -> pattern.molecules().stream());
    }

    private static Map<String, List<String>> bondsBySite(Diagram diagram) {
        SiteIndex sites = new SiteIndex(diagram);
        Map<String, List<String>> bonds = new HashMap<>();
        for (Reaction line : diagram.reactions()) {
            Stream.of(End.values())
                    .map(end -> line.kind() == ReactionKind.MODIFICATION ? null : sites.at(line, end))
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(site -> bonds.computeIfAbsent(site.id(), key -> new ArrayList<>())
                            .add(line.id()));
        }
        return bonds;
    }

    /** The nodes that must be there in separate molecules for it to fire, under one of its contingencies if that is given. */
    List<String> apart(Core core, @Nullable CoreContingency helper) {
        if (caseId != null) {
            return List.of();
        }
        boolean usesUp = core.diagram().find(line) instanceof Reaction drawn
                && drawn.kind() != ReactionKind.CLEAVAGE
                && drawn.kind() != ReactionKind.PRODUCTION;
        return helper != null
                        && usesUp
                        && contingencies.contains(helper)
                        && (!helper.isLocal() || !isCombinatorial(core))
                        && helper.source().states().size() == 1
                ? Stream.concat(
                                needs.stream(),
                                Stream.of(helper.source().tally().node()))
                        .toList()
                : needs;
    }

    /** Each as often as the nodes hold it. */
    static List<String> moleculesIn(Core core, List<String> nodes) {
        return nodes.stream()
                .flatMap(node ->
                        parts(core, node).isEmpty() ? Stream.of(node) : moleculesIn(core, parts(core, node)).stream())
                .toList();
    }

    /** The nodes that may be there before any step, and the locked ones, which a molecule is born with. */
    static Set<String> atTheStart(Core core) {
        Set<String> nodes = new HashSet<>(core.diagram().settings().restraints().locked());
        core.nodes().stream()
                .filter(node -> core.kinetics().molecules(node.amount()) > 0)
                .forEach(node -> nodes.add(node.id()));
        core.diagram().details().seeds().stream()
                .filter(seed -> core.kinetics().molecules(seed.amount()) > 0)
                .forEach(seed -> nodes.addAll(nodes(core, List.of(seed.complex()))));
        return isCombinatorial(core) ? withParts(core, nodes) : nodes;
    }

    static boolean isCombinatorial(Core core) {
        return core.diagram().settings().interpretation() == Interpretation.COMBINATORIAL;
    }

    static List<String> ids(Core core, List<Integer> nodes) {
        return nodes.stream().map(node -> core.node(node).id()).toList();
    }

    /** What a bullet is built on, with a homodimer's part twice. */
    static List<String> parts(Core core, String id) {
        Integer index = core.indexOf().get(id);
        CoreNode node = index == null ? null : core.node(index);
        if (node == null || node.left() == null) {
            return List.of();
        }
        return ids(
                core,
                node.joins() && !node.isLoop()
                        ? List.of(node.first().node(), node.second().node())
                        : List.of(node.first().node()));
    }

    private static Set<String> withParts(Core core, Collection<String> ids) {
        Set<String> all = new LinkedHashSet<>(ids);
        Deque<String> open = new ArrayDeque<>(all);
        while (!open.isEmpty()) {
            parts(core, open.remove()).stream().filter(all::add).forEach(open::add);
        }
        return all;
    }

    private static Set<String> nodes(Core core, List<ComplexPattern> patterns) {
        return patterns.stream()
                .flatMap(ComplexPattern::ids)
                .map(core.indexOf()::get)
                .filter(Objects::nonNull)
                .map(core::node)
                .filter(node -> node.kind() != CoreNode.Kind.SITE)
                .map(CoreNode::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** For each molecule, the tallies that add up to all of it. */
    static Map<String, List<Tally>> moleculeSums(Core core) {
        Map<String, List<Tally>> sums = new LinkedHashMap<>();
        for (CoreNode node : core.nodes()) {
            if (node.kind() == CoreNode.Kind.MOLECULE || !isCombinatorial(core)) {
                moleculesIn(core, List.of(node.id()))
                        .forEach(molecule -> sums.computeIfAbsent(molecule, key -> new ArrayList<>())
                                .add(core.sources().get(node.index()).tally()));
            }
        }
        return sums;
    }
}
