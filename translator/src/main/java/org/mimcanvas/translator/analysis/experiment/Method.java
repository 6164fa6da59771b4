package org.mimcanvas.translator.analysis.experiment;

import java.util.stream.Stream;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;

/** How a model is run. The stochastic methods are all exact; with one seed, each gives a run of its own. */
public enum Method {
    /** Listed if the network is small, otherwise free. */
    AUTO,
    LISTED,
    /** Without a listed network. */
    FREE,
    /** As differential equations. */
    ODE;

    /** The one that an experiment was saved with. */
    public static Method of(RunSettings saved) {
        String word = saved.method();
        return word == null
                ? AUTO
                : Stream.of(values())
                        .filter(method -> method.name().equalsIgnoreCase(word))
                        .findAny()
                        .orElseThrow(() -> new InputException(
                                "An experiment has the method \"" + word + "\". Use ode, auto, listed or free."));
    }

    /** An explicit network is no larger than its map, so it is always listed. */
    boolean lists(CompiledModel model, Progress progress) {
        if (model instanceof CompiledDiagram drawn && drawn.interpretation() != Interpretation.COMBINATORIAL) {
            return true;
        }
        return this == AUTO ? model.isListed(progress) : this != FREE;
    }
}
