package org.mimcanvas.model.simulation.ode;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.model.simulation.ensemble.Stage;

/**
 * Integrates networks. It keeps the shape of each one's equations and factors for as long as it lives, so a run with other
 * values starts at once. Threads may share it.
 */
public final class OdeSimulator {

    /** Networks that differ only in their values share their list of reactions. */
    private final IdentityHashMap<List<NetworkReaction>, RateEquations> shapes = new IdentityHashMap<>();

    /**
     * If the solver cannot go on, or {@code progress} stops it, the result has the rows so far.
     *
     * @param times ascending, within the stages that are shown. A steady state has one row, at the time from which it
     *     holds, and ignores them.
     * @throws InputException if a rate turns negative or not finite
     */
    public Result run(
            List<Stage> stages, List<String> observables, double[] times, OdeSettings settings, Progress progress) {
        return new OdeRun(this, stages, observables, times, settings, progress).result();
    }

    NetworkOde equations(Network network, Tolerances tolerances, Progress progress) {
        RateEquations shape = shape(network, null, progress);
        List<Expression> resolved = shape.resolved(network);
        if (!shape.suits(network, resolved)) {
            shape = shape(network, shape, progress);
            resolved = shape.resolved(network);
        }
        return new NetworkOde(shape, network, resolved, tolerances);
    }

    private synchronized RateEquations shape(Network network, @Nullable RateEquations unsuited, Progress progress) {
        RateEquations shape = unsuited == null ? shapes.get(network.reactions()) : null;
        if (shape == null) {
            shape = new RateEquations(network, progress);
            shapes.put(network.reactions(), shape);
        }
        return shape;
    }
}
