package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.translator.interpretation.Core;

/**
 * What could appear on a map if nothing were used up, judged from its lines alone. It serves a map that is too large to
 * list: what it rules out is certain, and it tells which lines are worth searching.
 */
final class MapProspects {
    private final Core core;
    private final List<LineNeeds> ways;
    private final Set<String> possible;

    /** How many there are of each molecule that no line adds to. */
    private final Map<String, Long> stocks = new HashMap<>();

    /** For each node that is not there at the start, the way that makes it soonest. */
    private final Map<String, LineNeeds> firstMakers = new HashMap<>();

    MapProspects(Core core) {
        this.core = core;
        ways = LineNeeds.of(core);
        possible = LineNeeds.atTheStart(core);
        for (CoreNode node : core.nodes()) {
            LineNeeds.moleculesIn(core, List.of(node.id()))
                    .forEach(molecule -> stocks.merge(molecule, core.kinetics().molecules(node.amount()), Long::sum));
        }
        core.diagram().details().seeds().forEach(seed -> seed.complex().ids().forEach(stocks::remove));
        List<LineNeeds> waiting = new ArrayList<>(ways);
        for (List<LineNeeds> next = mayFire(waiting); !next.isEmpty(); next = mayFire(waiting)) {
            waiting.removeAll(new HashSet<>(next));
            for (LineNeeds way : next) {
                way.makes().stream().filter(possible::add).forEach(node -> firstMakers.put(node, way));
                stocks.keySet().removeAll(way.adds());
            }
        }
    }

    private List<LineNeeds> mayFire(List<LineNeeds> some) {
        return some.stream()
                .filter(way -> possible.containsAll(way.needs())
                        && way.needsOneOf().stream().allMatch(bonds -> !Collections.disjoint(possible, bonds))
                        && fit(way.apart(core, null))
                        && mayAllow(way.contingencies(), way.basal(), way))
                .toList();
    }

    private boolean fit(List<String> nodes) {
        List<String> molecules = LineNeeds.moleculesIn(core, nodes);
        return molecules.stream()
                .allMatch(each -> Collections.frequency(molecules, each) <= stocks.getOrDefault(each, Long.MAX_VALUE));
    }

    private boolean mayAllow(List<CoreContingency> contingencies, boolean basal, LineNeeds way) {
        List<CoreContingency> activators =
                contingencies.stream().filter(each -> each.kind().activates()).toList();
        return contingencies.stream()
                        .allMatch(each -> each.kind() != ContingencyKind.REQUIREMENT || mayBeInForce(each, way))
                && (basal || activators.isEmpty() || activators.stream().anyMatch(each -> mayBeInForce(each, way)));
    }

    private boolean mayBeInForce(CoreContingency contingency, LineNeeds way) {
        return possible.containsAll(states(contingency.source().tally()))
                && fit(way.apart(core, contingency))
                && mayAllow(contingency.governors(), false, way);
    }

    private List<String> states(Tally node) {
        return LineNeeds.ids(core, core.sources().get(node.index()).states());
    }

    boolean rulesOut(Query query) {
        return query.isRuledOut(
                sum -> sum.plus().stream().mapToDouble(this::most).sum() < (double) sum.least());
    }

    /** A bullet may be there several times on one molecule, so only molecules are counted. */
    private double most(Tally node) {
        Long stock = stocks.get(node.node());
        return !possible.containsAll(states(node)) ? 0 : stock == null ? Double.POSITIVE_INFINITY : (double) stock;
    }

    /** The ways by which what the query asks for appears soonest, and those that these need likewise. */
    Set<LineNeeds> quickest(Query query) {
        return backwards(query, (way, node) -> way.equals(firstMakers.get(node)), false);
    }

    /** The ways that make what the query asks for or remove what it forbids, those that help these, and so on. */
    Set<LineNeeds> helpful(Query query) {
        return backwards(query, (way, node) -> true, true);
    }

    private Set<LineNeeds> backwards(Query query, BiPredicate<LineNeeds, String> mayMake, boolean removing) {
        Set<String> wanted = new HashSet<>();
        Set<String> unwanted = new HashSet<>();
        query.sums().forEach(sum -> {
            sum.plus().forEach(node -> wanted.addAll(states(node)));
            sum.minus().forEach(node -> unwanted.addAll(states(node)));
        });
        Set<LineNeeds> chosen = new HashSet<>();
        for (int before = -1; before < chosen.size(); ) {
            before = chosen.size();
            for (LineNeeds way : ways) {
                boolean helps = way.makes().stream().anyMatch(node -> wanted.contains(node) && mayMake.test(way, node))
                        || (removing
                                && !(Collections.disjoint(way.removes(), unwanted)
                                        && Collections.disjoint(way.adds(), wanted)));
                if (helps && chosen.add(way)) {
                    wanted.addAll(way.needs());
                    way.needsOneOf().forEach(wanted::addAll);
                    sort(way.contingencies(), wanted, unwanted);
                }
            }
        }
        return chosen;
    }

    private void sort(List<CoreContingency> contingencies, Set<String> wanted, Set<String> unwanted) {
        for (CoreContingency each : contingencies) {
            boolean inhibits = each.kind() == ContingencyKind.INHIBITION;
            (inhibits ? unwanted : wanted).addAll(states(each.source().tally()));
            sort(each.governors(), inhibits ? unwanted : wanted, inhibits ? wanted : unwanted);
        }
    }
}
