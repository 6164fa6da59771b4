package org.mimcanvas.translator.analysis.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.translator.source.Source;

/** A diagram or a term that has no errors, ready to be explored or simulated. */
public sealed interface Dynamics permits DiagramDynamics, TermDynamics {
    /** Throws an {@link InputException} that names the source if it has errors. */
    static Dynamics of(Source source) {
        try {
            return source instanceof Source.OfDiagram drawn
                    ? new DiagramDynamics(drawn.diagram())
                    : new TermDynamics(TermParser.parse(((Source.OfTerm) source).text()));
        } catch (InputException e) {
            throw new InputException(source.name() + ": " + e.getMessage(), e);
        }
    }

    /** Finds every state within the bounds or, with a query, stops at the nearest that meets it. */
    Exploration explore(@Nullable String query, StateSpace.Bounds bounds, Progress progress);

    Simulation simulation(Method method, int maxSpecies, Progress progress);

    /** Every amount and rate that a scan can vary. */
    List<Parameter> parameters();

    Dynamics with(Parameter parameter, double value);
}
