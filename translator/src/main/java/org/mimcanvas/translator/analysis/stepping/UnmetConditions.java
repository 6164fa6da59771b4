package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Tally;

/** Says, in a biologist's words, why the contingencies of a reaction do not let it go in a state. */
final class UnmetConditions {
    private final Diagram diagram;
    private final ReactionSystem system;
    private final Map<String, Tally> nodes;
    private final NetworkReaction reaction;
    private final Situation situation;

    /** Takes the tally of each node, by its id. */
    UnmetConditions(
            Diagram diagram,
            ReactionSystem system,
            Map<String, Tally> nodes,
            NetworkReaction reaction,
            Situation situation) {
        this.diagram = diagram;
        this.system = system;
        this.nodes = nodes;
        this.reaction = reaction;
        this.situation = situation;
    }

    /** A clause for each part of the condition that does not hold. */
    List<String> reasons() {
        Condition condition = reaction.condition();
        if (condition.isNever()) {
            return List.of("its contingencies can never be met");
        }
        return failing(condition instanceof Condition.All all ? all.parts() : List.of(condition))
                .map(this::reason)
                .toList();
    }

    private Stream<Condition> failing(List<Condition> parts) {
        return parts.stream().filter(part -> !situation.holds(part, reaction));
    }

    private String reason(Condition unmet) {
        if (unmet instanceof Condition.Absent absent) {
            return name(absent.tally()) + " blocks it";
        }
        String needs = "it needs " + need(unmet, false);
        return unmet instanceof Condition.Present present && situation.total(present.tally()) == 0
                ? needs + ", and there is none" + activation(system.tallies().get(present.tally()))
                : needs;
    }

    private String need(Condition unmet, boolean nested) {
        if (unmet instanceof Condition.Present present) {
            String name = name(present.tally());
            return situation.total(present.tally()) > 0 ? name + " besides the molecule that reacts" : name;
        }
        if (unmet instanceof Condition.Absent absent) {
            return name(absent.tally()) + " to be gone";
        }
        List<String> parts = failing(unmet instanceof Condition.All all ? all.parts() : ((Condition.Any) unmet).parts())
                .map(part -> need(part, true))
                .distinct()
                .toList();
        String list = Prose.list(parts, unmet instanceof Condition.All ? "and" : "or");
        return nested && parts.size() > 1 ? (unmet instanceof Condition.All ? "all of " : "one of ") + list : list;
    }

    /** For an enzyme that is there but not active, the contingencies that decide that. */
    private String activation(Tally active) {
        Tally all = nodes.get(active.node());
        if (all == null || situation.total(all.index()) == 0) {
            return "";
        }
        PlainWords words = new PlainWords(diagram);
        List<String> deciding = TallyWords.contingenciesOn(diagram, reaction.line()).stream()
                .filter(each -> TallyWords.runsFrom(diagram, each, active))
                .flatMap(each -> TallyWords.contingenciesOn(diagram, each.id()).stream())
                .map(each -> words.node(each.from()))
                .distinct()
                .toList();
        return deciding.isEmpty() ? "" : " (its activity depends on " + Prose.list(deciding, "and") + ")";
    }

    private String name(int tally) {
        return TallyWords.of(diagram, system.tallies().get(tally), nodes);
    }
}
