package org.mimcanvas.translator.analysis.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.kinetics.Units;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.translator.Source;

/** A request's result, with all that must be said about it and that is needed to repeat it. */
public final class RunReport {
    private final RunRequest request;
    private final Method method;
    private final List<String> notes;
    private final List<String> truncation;
    private final Result result;

    RunReport(RunRequest request, Simulation simulation, Result result) {
        this.request = request;
        this.result = result;
        method = simulation.method();
        notes = simulation.notes();
        truncation = result.truncated() ? simulation.truncation() : List.of();
    }

    public RunRequest request() {
        return request;
    }

    public Result result() {
        return result;
    }

    public Curves curves() {
        return result.curves();
    }

    /** The one that was chosen. */
    public Method method() {
        return method;
    }

    /** Whether the curves are means with deviations. */
    public boolean hasSpread() {
        return method != Method.ODE && request.plan().runs() > 1;
    }

    /** Whether a node's amount includes what is in complexes. Otherwise it is the free amount. */
    public boolean countsTotals() {
        return request.source() instanceof Source.OfDiagram drawn
                && drawn.diagram().settings().interpretation() == Interpretation.COMBINATORIAL;
    }

    public Units units() {
        return request.source() instanceof Source.OfDiagram drawn
                ? drawn.diagram().kinetics().units()
                : Units.NONE;
    }

    /** Why the network is truncated; empty if it is not. */
    public List<String> truncation() {
        return truncation;
    }

    /** How the model was read, and why lines are flat. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        if (curves().nodes().isEmpty()) {
            all.add("There is no species to simulate.");
        } else if (result.deadRuns() > 0) {
            all.add(deaths() + ": each reaction lacks a reactant, is stopped by a contingency or has rate 0, so the"
                    + " amounts stay flat.");
        }
        return all;
    }

    /** Why a result that has ended is not whole: the limit that it met, or how far it had come when it was stopped. */
    public Optional<String> shortfall() {
        if (result.finished() || result.limit() != null) {
            return Optional.ofNullable(result.limit());
        }
        Scan scan = request.scan();
        Plan plan = request.plan();
        int rows = curves().rows();
        if (scan != null) {
            return Optional.of(
                    "Stopped after " + rows + " of " + Prose.count(scan.values().size(), "value") + ".");
        }
        if (request.ode().steady()) {
            return Optional.of("Stopped before the run had settled.");
        }
        if (rows <= plan.points()) {
            String time = Decimals.brief(rows == 0 ? plan.start() : curves().x(rows - 1));
            return Optional.of("Stopped at time " + time + (hasSpread() ? " of the first run." : "."));
        }
        return Optional.of(String.format(Locale.ROOT, "Stopped after %,d of %,d runs.", result.runs(), plan.runs()));
    }

    /** All that is to be said of a result that has ended, the weightiest first. */
    public List<String> remarks() {
        return Stream.of(shortfall().stream(), truncation.stream().limit(1), notes().stream())
                .flatMap(Function.identity())
                .toList();
    }

    private String deaths() {
        String time = Decimals.brief(result.lastDeath());
        if (result.lastDeath() == 0) {
            return "The first state is dead";
        }
        return result.runs() == 1
                ? "The run came to a dead state at time " + time
                : String.format(
                        Locale.ROOT,
                        "%,d of %,d runs came to a dead state by time %s",
                        result.deadRuns(),
                        result.runs(),
                        time);
    }
}
