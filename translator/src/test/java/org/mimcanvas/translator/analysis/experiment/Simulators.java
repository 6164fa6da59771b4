package org.mimcanvas.translator.analysis.experiment;

import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.simulation.listed.ListedSimulator;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.CompiledModel;

/** The bare simulator that a stochastic method chooses, for runs without changes. */
public final class Simulators {
    private Simulators() {}

    public static Simulator of(Method method, CompiledModel model) {
        return method.lists(model, Progress.NONE)
                ? new ListedSimulator(model.network(Progress.NONE), Progress.NONE)
                : model.networkFreeSimulator();
    }
}
