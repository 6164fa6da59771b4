package org.mimcanvas.translator.analysis.explanation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.whatif.ChangedMap;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.CompiledTerm;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.stepping.NamedStep;
import org.mimcanvas.translator.analysis.stepping.Script;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;
import org.mimcanvas.translator.analysis.stepping.Stepper;
import org.mimcanvas.translator.analysis.stepping.Trace;
import org.mimcanvas.translator.interpretation.Core;

/** Says why a diagram or a term reaches a state or takes a step, or why it never reaches the state. */
public final class Explainer {

    /** Each thing that an obstacle needs is looked for in this share of the states. */
    private static final int SIDE_SEARCH_SHARE = 20;

    private static final int MOST_ROOTS = 3;

    private final CompiledModel model;
    private final int maxStates;
    private final Progress progress;
    private final @Nullable Diagram drawn;

    public Explainer(Source source, int maxStates, int maxSpecies, Progress progress) {

        this.maxStates = maxStates;
        this.progress = progress;
        model = CompiledModel.of(source, maxSpecies);
        drawn = source instanceof Source.OfDiagram map ? map.diagram() : null;
    }

    /** A node alone asks for at least one of it. Throws {@link Query.Malformed} for a query that cannot be read. */
    public Explanation why(String query) {
        Query goal = Query.parseWithLoneNodes(query, name -> model.node(name, progress));
        return drawn == null ? inTerm(goal) : inMap(goal, drawn, Core.of(ChangedMap.of(drawn)));
    }

    /** Why the last step of a run could be taken: which of the earlier ones it needs. */
    public Explanation whyLastStep(Script script) {
        Trace trace = script.replay(Stepper.of(model, progress), 0, progress).trace();
        ReactionSystem system = model.system(progress);
        List<NetworkReaction> run = reactionsOf(trace);
        NetworkReaction last = run.remove(run.size() - 1);
        List<NetworkReaction> needed =
                new ArrayList<>(RunTrimmer.trim(system, run, mixture -> mixture.allows(last), progress));
        String summary = "Step " + trace.size()
                + (needed.isEmpty()
                        ? " needs no earlier step: it could be taken at the start."
                        : run.size() == 1
                                ? " needs the step before it."
                                : " needs " + needed.size() + " of the " + Prose.count(run.size(), "step")
                                        + " before it.");
        needed.add(last);
        return answer(Explanation.Answer.REACHED, summary, tell(needed, Script.of(model, needed)), List.of());
    }

    private List<NetworkReaction> reactionsOf(Trace trace) {
        ReactionSystem system = model.system(progress);
        List<NetworkReaction> run = new ArrayList<>();
        State state = system.initial();
        for (int i = 0; i < trace.size(); i++) {
            NetworkReaction known = trace.step(i).reaction();
            run.add(known != null ? known : reactionOf(trace.step(i).move(), system, state));
            state = state.after(run.get(i));
        }
        return run;
    }

    /** A term's step is a reduction, and has no reaction of its own. */
    private static NetworkReaction reactionOf(NamedStep step, ReactionSystem system, State state) {
        List<NetworkReaction> alike = new Situation(system, state)
                .allowed().stream()
                        .filter(reaction -> NamedStep.of(system, reaction, "").hasEffectOf(step)
                                && NamedStep.side(system::name, reaction.reactants())
                                        .equals(step.reactants()))
                        .toList();
        return alike.get(Math.min(step.variant(), alike.size() - 1));
    }

    private Explanation inTerm(Query goal) {
        Network network = ((CompiledTerm) model)
                .system(progress)
                .nearest(Math.min(PartSearch.MOST_SPECIES, model.maxSpecies()), progress);
        return inNetwork(
                goal, network, List.of(), !network.truncated(), ruledOut -> new TermObstacles(network, ruledOut)::of);
    }

    private Explanation inMap(Query goal, Diagram map, Core core) {
        List<List<Tally>> molecules = List.copyOf(LineNeeds.moleculeSums(core).values());
        if (model.isListed(progress)) {
            return inNetwork(
                    goal,
                    model.network(progress),
                    molecules,
                    true,
                    ruledOut -> new MapObstacles(map, core, ruledOut)::of);
        }
        MapProspects prospects = new MapProspects(core);
        if (prospects.rulesOut(goal)) {
            return never(goal, prospects::rulesOut, new MapObstacles(map, core, prospects::rulesOut)::of, 0);
        }
        PartSearch search = new PartSearch(core, goal, maxStates, model.maxSpecies(), progress);
        return search.find(prospects)
                .map(this::replayed)
                .orElseGet(() -> undecided("The map has too many complexes to list. Its lines do not rule this out"
                        + (search.largestSearched() == 0
                                ? ", and even those that matter here make too many to search."
                                : ", but no run was found among complexes of up to "
                                        + Prose.count(search.largestSearched(), "molecule") + ".")));
    }

    private Explanation inNetwork(
            Query goal,
            Network network,
            List<List<Tally>> molecules,
            boolean whole,
            Function<Predicate<Query>, Function<Query.AtLeast, Obstacle>> obstacles) {
        Prospects prospects = new Prospects(network, molecules, progress);
        RunSearch.Found found = RunSearch.find(network, prospects, goal, maxStates, progress);
        if (found.run() != null) {
            List<NetworkReaction> run = RunSimplifier.simplest(network, found.run(), goal, progress);
            return reached(tell(run, Script.of(model, run)));
        }
        if (!whole) {
            return undecided("The term makes too many species to list, and no run was found among the first "
                    + String.format(Locale.ROOT, "%,d.", network.speciesCount()));
        }
        if (!found.complete()) {
            return undecided("Nothing rules it out, but the search found no run in "
                    + Prose.count(found.states(), "state") + ". --max-states raises that limit.");
        }
        Map<Query, Boolean> known = new HashMap<>(Map.of(goal, true));
        // Where the goal took no search, the same reasoning finds its causes.
        Predicate<Query> ruledOut = query -> known.computeIfAbsent(
                query,
                key -> found.states() == 0
                        ? prospects.rulesOut(key)
                        : RunSearch.find(network, prospects, key, Math.max(1, maxStates / SIDE_SEARCH_SHARE), progress)
                                .complete());
        return never(goal, ruledOut, obstacles.apply(ruledOut), found.states());
    }

    /** In the whole map, whose names may differ from those of the part that the run was found in. */
    private Explanation replayed(Script script) {
        SteppedRun whole = script.replay(Stepper.of(model, progress), 0, progress);
        return reached(tell(reactionsOf(whole.trace()), whole.script()));
    }

    private Story tell(List<NetworkReaction> run, Script script) {
        return StoryTeller.tell(
                model.system(progress),
                drawn,
                species -> ((CompiledDiagram) model).catalogue(progress).nodeOf(species),
                run,
                script);
    }

    private Explanation reached(Story story) {
        int steps = story.events().size();
        return answer(
                Explanation.Answer.REACHED,
                steps == 0
                        ? "It holds at the start, so it needs no step."
                        : "It takes " + Prose.count(steps, "step") + (steps == 1 ? "." : ", and needs each of them."),
                story,
                List.of());
    }

    private Explanation never(
            Query goal, Predicate<Query> ruledOut, Function<Query.AtLeast, Obstacle> obstacle, int states) {
        List<Obstacle> obstacles =
                goal.sums().distinct().filter(ruledOut).map(obstacle).toList();
        List<String> roots = obstacles.stream()
                .flatMap(Obstacle::withCauses)
                .map(Obstacle::root)
                .filter(root -> !root.isEmpty())
                .distinct()
                .sorted(Comparator.comparing(root -> !root.endsWith("knocked out")))
                .toList();
        String summary;
        if (!goal.isRuledOut(ruledOut::test)) {
            summary = "No run meets all of this at once."
                    + (states > 1
                            ? " All " + Prose.count(states, "state") + " that could lead to it were searched."
                            : "");
        } else {
            String what = obstacles.size() == 1 ? obstacles.get(0).text() : "it never holds";
            List<String> named = new ArrayList<>(roots.subList(0, Math.min(MOST_ROOTS, roots.size())));
            named.addAll(roots.size() > MOST_ROOTS ? List.of("for the further reasons below") : List.of());
            boolean circular = roots.isEmpty()
                    && obstacles.stream()
                            .flatMap(Obstacle::withCauses)
                            .anyMatch(each -> each.text().endsWith(Obstacle.SEE_ABOVE));
            summary = PlainWords.sentence(what
                    + (roots.isEmpty()
                            ? (circular ? ", because what it needs can only come from itself" : "")
                            : ", because " + String.join("; and ", named)));
        }
        return answer(Explanation.Answer.NEVER, summary, null, obstacles);
    }

    private Explanation undecided(String why) {
        return answer(Explanation.Answer.UNDECIDED, "Undecided. " + why, null, List.of());
    }

    private Explanation answer(
            Explanation.Answer answer, String summary, @Nullable Story story, List<Obstacle> obstacles) {
        return new Explanation(
                answer,
                summary,
                story,
                obstacles,
                model.notes(),
                model.truncation().stream().map(Problem::message).toList());
    }
}
