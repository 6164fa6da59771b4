package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.translator.interpretation.CaseChanges.Spot;
import org.mimcanvas.translator.interpretation.CaseChanges.Tie;

/** The drawn contingencies that govern one direction of a case: those of each of its lines whose action it takes. */
final class CaseContingencies {

    private final Core core;
    private final CaseChanges changes;
    private final Map<CoreContingency, List<Spot>> subjects = new LinkedHashMap<>();
    private Expression basalRate = Expression.Constant.ZERO;
    private @Nullable String acting;
    private final String first;
    private final BitSet free = new BitSet();

    CaseContingencies(Core core, Case given, boolean back, CaseChanges changes) {
        this.core = core;
        this.changes = changes;
        List<Reaction> lines = own(given, Reaction.class).toList();
        first = lines.get(0).id();
        for (Reaction line : lines) {
            List<Spot> acted = actedOn(line, back);
            if (acted != null) {
                add(
                        line,
                        acted,
                        own(given, Contingency.class)
                                .filter(cause -> cause.to().equals(line.id()))
                                .toList());
            }
        }
    }

    private <T> Stream<T> own(Case given, Class<T> type) {
        return given.lines().stream()
                .map(core.diagram()::get)
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** The first of the case's lines whose action it takes, or else its first line. */
    String line() {
        return acting != null ? acting : first;
    }

    List<CoreContingency> all() {
        return List.copyOf(subjects.keySet());
    }

    Expression basalRate() {
        return basalRate;
    }

    /** That a reactant's complex may have: just those of its pattern, where a line acts on the free form only. */
    int mostMolecules(int reactant) {
        return free.get(reactant) ? changes.reactants.get(reactant).molecules().size() : Integer.MAX_VALUE;
    }

    /** In the reactants. */
    List<Spot> subjectsOf(CoreContingency local) {
        return subjects.getOrDefault(local, List.of());
    }

    /** The case spells out the sources of some of the line's stimulations and catalyses. */
    private void add(Reaction line, List<Spot> acted, List<Contingency> spelled) {
        acting = acting != null ? acting : line.id();
        if (line.freeOnly()) {
            (line.kind() == ReactionKind.CLEAVAGE ? actor(line.from()) : acted)
                    .stream()
                            .filter(spot -> changes.before.containsKey(spot.tag()))
                            .forEach(spot -> free.set(changes.before(spot.tag()).pattern()));
        }
        for (CoreContingency governor : core.governorsOf(line)) {
            if (!governor.kind().activates()) {
                govern(governor, acted);
            } else if (spelled.isEmpty() && !core.hasCases(governor.id())) {
                govern(governor, acted);
                basalRate = Quantity.BASAL_RATE.symbolUnlessZero(line);
            }
        }
        spelled.forEach(cause -> core.governorsOf(cause).forEach(governor -> govern(governor, actor(cause.from()))));
    }

    private void govern(CoreContingency governor, List<Spot> spots) {
        spots.stream()
                .filter(spot -> changes.before.containsKey(spot.tag()))
                .forEach(subjects.computeIfAbsent(governor, unused -> new ArrayList<>())::add);
    }

    /** Where the case does what the line draws; null if it does not. */
    private @Nullable List<Spot> actedOn(Reaction line, boolean back) {
        if (!line.kind().makesBond() && line.kind() != ReactionKind.CLEAVAGE) {
            return back && !line.reversible() ? null : actor(line.from());
        }
        boolean cleaves = line.kind() == ReactionKind.CLEAVAGE;
        String bullet = String.valueOf(cleaves ? line.to() : line.id());
        List<Spot> spots = new ArrayList<>();
        (cleaves ? changes.broken : changes.made)
                .stream()
                        .filter(tie -> tie.line().equals(bullet))
                        .flatMap(Tie::ends)
                        .forEach(spots::add);
        changes.restated.stream()
                .filter(spot -> bullet.equals((cleaves ? changes.was(spot) : changes.is(spot)).state()))
                .forEach(spots::add);
        if (spots.isEmpty()) {
            return null;
        }
        spots.addAll(cleaves ? actor(line.from()) : List.of());
        return spots;
    }

    /** The first molecule under the node that the case leaves unchanged, or else the first at all. */
    private List<Spot> actor(@Nullable String node) {
        Set<String> species = new HashSet<>();
        for (String each : node == null ? List.<String>of() : Groups.expand(core.diagram(), node)) {
            collectSpecies(core.node(core.index(each)), species);
        }
        List<Integer> tags = changes.before.keySet().stream()
                .filter(tag -> species.contains(changes.before(tag).molecule().species()))
                .toList();
        return tags.stream()
                .filter(tag ->
                        changes.centre(changes.before(tag).pattern()).stream().noneMatch(spot -> spot.tag() == tag))
                .findFirst()
                .or(() -> tags.stream().findFirst())
                .map(tag -> List.of(new Spot(tag, Spot.WHOLE)))
                .orElse(List.of());
    }

    private void collectSpecies(CoreNode node, Set<String> species) {
        if (node.left() == null) {
            species.add(node.id());
            return;
        }
        collectSpecies(core.node(node.first().node()), species);
        if (node.joins()) {
            collectSpecies(core.node(node.second().node()), species);
        }
    }
}
