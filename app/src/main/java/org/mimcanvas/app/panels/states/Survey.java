package org.mimcanvas.app.panels.states;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.model.simulation.states.Wording;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Exploration;

/**
 * What the panel shows of a search, worked out off the window's thread. The search itself serves one thread at a time,
 * so whoever uses it later holds its lock.
 *
 * @param drawn the states from number 0 on: all of a small space, or the nearest of a large one
 * @param listed the states of the run that answers the query, or else the nearest dead states
 */
record Survey(
        Exploration exploration,
        boolean asked,
        String headline,
        List<String> remarks,
        List<Shown> drawn,
        List<Shown> listed) {
    private static final int MAX_DRAWN = 120;
    private static final int NEAREST_DRAWN = 30;
    private static final int MAX_LISTED_DEAD = 200;
    private static final int LONG_STATE = 60;

    /** A step from a state, such as "A + B -> A:B". */
    record Exit(int to, String text) {}

    /**
     * One state.
     *
     * @param arrival the step of the run that leads to it; empty outside a run
     */
    record Shown(int number, String text, String arrival, boolean dead, Overlay overlay, List<Exit> exits) {}

    static Survey of(Source source, @Nullable String query, int maxStates, String howToGoOn, Progress progress) {
        Exploration exploration = Exploration.of(CompiledModel.of(source), query, maxStates, progress);
        StateSpace space = exploration.space();
        List<Shown> listed = new ArrayList<>();
        if (query == null) {
            space.deadStates().limit(MAX_LISTED_DEAD).forEach(dead -> listed.add(show(space, dead, "")));
        } else if (space.found().isPresent()) {
            listed.add(show(space, 0, "Start"));
            for (StateSpace.Transition step : exploration.run()) {
                progress.report(Progress.UNKNOWN, "Writing down the run");
                listed.add(show(
                        space, step.to(), listed.size() + ". " + Wording.reaction(space.system(), step.reaction())));
            }
        }
        List<Shown> drawn = IntStream.range(0, space.size() <= MAX_DRAWN ? space.size() : NEAREST_DRAWN)
                .mapToObj(state -> show(space, state, ""))
                .toList();
        return new Survey(
                exploration,
                query != null,
                query == null ? Wording.summary(space) : exploration.verdict(),
                remarks(exploration, maxStates, howToGoOn, drawn.size()),
                drawn,
                listed);
    }

    /** The numbers of the states on the run that answers the query. */
    List<Integer> run() {
        return asked ? listed.stream().map(Shown::number).toList() : List.of();
    }

    private static List<String> remarks(Exploration exploration, int maxStates, String howToGoOn, int drawn) {
        StateSpace space = exploration.space();
        List<String> remarks = new ArrayList<>();
        space.limit()
                .ifPresent(limit ->
                        remarks.add(space.size() == maxStates ? "There are more states. " + howToGoOn : limit));
        exploration.truncation().stream().limit(1).forEach(remarks::add);
        remarks.addAll(exploration.notes());
        if (drawn < space.size()) {
            remarks.add("Only the nearest " + drawn + " are drawn.");
        }
        return remarks;
    }

    /** Long states all look alike, so each is told by how it differs from the start. */
    private static String describe(ReactionSystem system, State state, State start) {
        String whole = Wording.state(system, state);
        if (whole.length() <= LONG_STATE || state.equals(start)) {
            return whole;
        }
        State gained = excess(state, start);
        State lost = excess(start, state);
        String change = "the start" + (gained.size() == 0 ? "" : ", plus " + Wording.state(system, gained))
                + (lost.size() == 0 ? "" : ", minus " + Wording.state(system, lost));
        return change.length() < whole.length() ? change : whole;
    }

    private static State excess(State of, State over) {
        Map<Integer, Long> counts = new HashMap<>();
        for (int i = 0; i < of.size(); i++) {
            counts.put(of.speciesAt(i), Math.max(0, of.countAt(i) - over.count(of.speciesAt(i))));
        }
        return State.of(counts);
    }

    private static Shown show(StateSpace space, int number, String arrival) {
        ReactionSystem system = space.system();
        State state = space.state(number);
        Situation situation = new Situation(system, state);
        Map<String, Double> amounts = new HashMap<>();
        system.nodes().forEach(node -> amounts.put(node.node(), (double) situation.total(node.index())));
        List<StateSpace.Transition> steps = space.transitionsFrom(number);
        Set<String> lit = steps.stream()
                .map(step -> step.reaction().line())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return new Shown(
                number,
                describe(system, state, space.state(0)),
                arrival,
                space.isDead(number),
                new Overlay(amounts, lit, null),
                steps.stream()
                        .map(step -> new Exit(step.to(), Wording.reaction(system, step.reaction())))
                        .toList());
    }
}
