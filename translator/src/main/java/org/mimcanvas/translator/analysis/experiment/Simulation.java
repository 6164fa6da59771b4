package org.mimcanvas.translator.analysis.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.simulation.listed.ListedSimulator;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.CompiledTerm;

/**
 * A simulator, and what is to be said with its results.
 *
 * @param method the one that was chosen, so never {@link Method#AUTO}
 * @param notes what the user should know of how the model was read
 * @param truncation to be said if a result is truncated
 */
public record Simulation(Simulator simulator, Method method, List<String> notes, List<String> truncation) {
    public static Simulation of(CompiledModel model, Method method, Progress progress) {
        List<String> notes = new ArrayList<>(model.notes());
        if (model instanceof CompiledTerm) {
            notes.add(CompiledTerm.RATES_NOTE);
        }
        if (method.lists(model, progress) || isExplicit(model)) {
            Simulator listed = new ListedSimulator(model.network(progress), progress);
            return new Simulation(
                    listed,
                    Method.LISTED,
                    notes,
                    model.truncation().stream().map(Problem::message).toList());
        }
        Simulator free = model.networkFreeSimulator();
        if (model instanceof CompiledDiagram drawn) {
            String truncation = String.format(
                    Locale.ROOT,
                    "The network is truncated: a run met a bond that would have made a complex of more than %,d molecules"
                            + " (maxComplexSize).",
                    drawn.diagram().settings().maxComplexSize());
            return new Simulation(free, Method.FREE, notes, List.of(truncation));
        }
        if (free.nodes().size() == CompiledTerm.MAX_UNLISTED_NODES) {
            notes.add("The term has very many species. All take part, but only the first "
                    + CompiledTerm.MAX_UNLISTED_NODES + " are reported.");
        }
        return new Simulation(free, Method.FREE, notes, List.of());
    }

    private static boolean isExplicit(CompiledModel model) {
        return model instanceof CompiledDiagram drawn && drawn.interpretation() != Interpretation.COMBINATORIAL;
    }
}
