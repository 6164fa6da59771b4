package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.translator.analysis.stepping.NamedStep;
import org.mimcanvas.translator.analysis.stepping.Script;
import org.mimcanvas.translator.analysis.stepping.TallyWords;

/** Words a run, and works out which of its steps did what for which. */
final class StoryTeller {
    private final ReactionSystem system;
    private final @Nullable Diagram diagram;
    private final List<NetworkReaction> run;
    private final ReplayState start;
    private final ReplayState now;
    private final Map<String, Tally> nodes = new HashMap<>();

    /** For each species, the steps that made its molecules that are still there. */
    private final Map<Integer, Deque<Integer>> makers = new HashMap<>();

    private final IntFunction<@Nullable String> nodeOf;

    private StoryTeller(
            ReactionSystem system,
            @Nullable Diagram diagram,
            IntFunction<@Nullable String> nodeOf,
            List<NetworkReaction> run) {
        this.system = system;
        this.diagram = diagram;
        this.run = run;
        this.nodeOf = nodeOf;
        start = new ReplayState(system);
        now = new ReplayState(system);
        system.nodes().forEach(node -> nodes.put(node.node(), node));
    }

    /** The diagram is null for a term. The function gives the node that is exactly a species, if there is one. */
    static Story tell(
            ReactionSystem system,
            @Nullable Diagram diagram,
            IntFunction<@Nullable String> nodeOf,
            List<NetworkReaction> run,
            Script script) {
        StoryTeller teller = new StoryTeller(system, diagram, nodeOf, run);
        return new Story(IntStream.range(0, run.size()).mapToObj(teller::event).toList(), script);
    }

    private Story.Event event(int index) {
        NetworkReaction reaction = run.get(index);
        Set<Story.Dependency> needs = new LinkedHashSet<>();
        List<Integer> made = new ArrayList<>(reaction.products());
        for (int species : reaction.reactants()) {
            Deque<Integer> madeBy = makers.computeIfAbsent(species, key -> new ArrayDeque<>());
            boolean spared = made.remove(Integer.valueOf(species));
            Integer maker = spared ? madeBy.peek() : madeBy.poll();
            if (maker != null) {
                needs.add(
                        new Story.Dependency(maker, spared ? Story.Role.PROMOTER : Story.Role.REACTANT, name(species)));
            }
        }
        List<Condition> met = met(reaction.condition(), index);
        met.forEach(literal -> needs.addAll(dependencies(literal, index)));
        made.forEach(species ->
                makers.computeIfAbsent(species, key -> new ArrayDeque<>()).push(index));
        now.take(reaction);
        List<Tally> helpers = met.stream()
                .filter(Condition.Present.class::isInstance)
                .map(literal -> system.tallies().get(((Condition.Present) literal).tally()))
                .distinct()
                .toList();
        NamedStep step = NamedStep.of(system, reaction, "");
        return new Story.Event(
                step, text(reaction, step) + helped(reaction, helpers), List.copyOf(needs), ids(reaction, helpers));
    }

    /** The presences and absences by which the condition holds now. Of alternatives, the one that leans on the fewest steps. */
    private List<Condition> met(Condition condition, int index) {
        if (condition instanceof Condition.All all) {
            return all.parts().stream()
                    .flatMap(part -> met(part, index).stream())
                    .toList();
        }
        if (condition instanceof Condition.Any any) {
            return any.parts().stream()
                    .filter(part -> now.holds(part, run.get(index)))
                    .map(part -> met(part, index))
                    .min(Comparator.comparingInt(literals -> literals.stream()
                            .mapToInt(each -> dependencies(each, index).size())
                            .sum()))
                    .orElseThrow();
        }
        return List.of(condition);
    }

    private List<Story.Dependency> dependencies(Condition literal, int index) {
        boolean present = literal instanceof Condition.Present;
        int tally = present ? ((Condition.Present) literal).tally() : ((Condition.Absent) literal).tally();
        String subject = name(system.tallies().get(tally));
        long level = start.total(tally) - (present ? system.usedUp(run.get(index), tally) : 0);
        List<Story.Dependency> found = new ArrayList<>();
        for (int earlier = 0; earlier < index; earlier++) {
            int change = ReplayState.change(system, run.get(earlier), tally);
            if (present && level <= 0 && level + change > 0) {
                found = List.of(new Story.Dependency(earlier, Story.Role.PROMOTER, subject));
            } else if (!present && change < 0) {
                found.add(new Story.Dependency(earlier, Story.Role.INHIBITOR, subject));
            }
            level += change;
        }
        return found;
    }

    private String name(int species) {
        String node = diagram == null ? null : nodeOf.apply(species);
        return diagram == null || node == null ? system.name(species) : new PlainWords(diagram).node(node);
    }

    private String name(Tally tally) {
        return diagram == null ? tally.name() : TallyWords.of(diagram, tally, nodes);
    }

    private String text(NetworkReaction reaction, NamedStep step) {
        String id = reaction.line();
        if (diagram == null || id == null) {
            return step.equation("->");
        }
        PlainWords words = new PlainWords(diagram);
        if (diagram.find(id) instanceof Reaction line) {
            Tally bullet = nodes.get(id);
            int formed = bullet == null ? 1 : ReplayState.change(system, reaction, bullet.index());
            if (formed <= 0) {
                return formed < 0 ? words.undoing(line) : step.equation("->");
            }
            List<String> tails = Conversions.reactants(diagram, line);
            if (line.reversible()
                    && tails.stream()
                            .map(nodes::get)
                            .filter(Objects::nonNull)
                            .anyMatch(node -> ReplayState.change(system, reaction, node.index()) > 0)) {
                return words.conversion(Conversions.products(diagram, line), tails, false);
            }
        }
        return words.event(id, false);
    }

    private String helped(NetworkReaction reaction, List<Tally> helpers) {
        List<String> enzymes = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Tally helper : helpers) {
            boolean catalyses = governing(reaction).stream()
                    .anyMatch(line -> line.kind() == ContingencyKind.CATALYSIS && runsFrom(line, helper));
            (catalyses ? enzymes : others).add(name(helper));
        }
        return (enzymes.isEmpty() ? "" : " by " + Prose.list(enzymes, "and"))
                + (others.isEmpty() ? "" : ", in the presence of " + Prose.list(others, "and"));
    }

    private Set<String> ids(NetworkReaction reaction, List<Tally> helpers) {
        Set<String> ids = new LinkedHashSet<>();
        if (diagram != null && diagram.find(reaction.line()) instanceof Line line) {
            ids.add(line.id());
            line.links().stream()
                    .filter(link -> link.role() != Link.Role.TRUNK)
                    .map(Link::used)
                    .forEach(ids::add);
            for (Contingency contingency : governing(reaction)) {
                if (helpers.stream().anyMatch(helper -> runsFrom(contingency, helper))) {
                    ids.addAll(List.of(contingency.id(), contingency.from()));
                }
            }
        }
        return ids;
    }

    private List<Contingency> governing(NetworkReaction reaction) {
        return diagram == null ? List.of() : TallyWords.contingenciesOn(diagram, reaction.line());
    }

    private boolean runsFrom(Contingency contingency, Tally source) {
        return diagram != null && TallyWords.runsFrom(diagram, contingency, source);
    }
}
