package org.mimcanvas.translator.analysis.experiment;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.analysis.stepping.Script;

/**
 * A search that has ended.
 *
 * @param notes what the user should know of how the model was read
 * @param truncation why the network is truncated; empty if it is not
 * @param scripts writes down a run from the initial state, for the animation
 */
public record Exploration(
        StateSpace space,
        List<String> notes,
        List<String> truncation,
        Function<List<NetworkReaction>, Script> scripts) {
    /** Finds every state up to the limit or, with a query, stops at the nearest that meets it. */
    public static Exploration of(CompiledModel model, @Nullable String query, int maxStates, Progress progress) {
        ReactionSystem system = model.system(progress);
        StateSpace.Bounds bounds = new StateSpace.Bounds(maxStates, model.maxSpecies());
        StateSpace space = query == null
                ? StateSpace.explore(system, bounds, progress)
                : StateSpace.search(
                        system,
                        Query.parse(query, name -> model.node(name, progress)).in(system),
                        bounds,
                        progress);
        return new Exploration(
                space,
                model.notes(),
                model.truncation().stream().map(Problem::message).toList(),
                run -> Script.of(model, run));
    }

    /** The answer to a query, in a sentence. */
    public String verdict() {
        if (space.found().isPresent()) {
            int steps = run().size();
            return steps == 0
                    ? "Reachable: it holds at the start."
                    : "Reachable in " + Prose.count(steps, "step") + ".";
        }
        return (space.complete() ? "Unreachable" : "Undecided") + ": it holds in none of the "
                + (space.complete() ? "" : "first ") + Prose.count(space.size(), "state") + ".";
    }

    public Script scriptTo(int state) {
        return scripts.apply(
                space.runTo(state).stream().map(StateSpace.Transition::reaction).toList());
    }

    /** A shortest run to a state that meets the query; empty if none was found. */
    public List<StateSpace.Transition> run() {
        return space.runTo(space.found().orElse(0));
    }
}
