package org.mimcanvas.model.simulation.ode;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Readings;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.model.simulation.ensemble.Stage;
import org.mimcanvas.model.simulation.ode.TimeJumps.Jump;

/** One integration through the stages of a run, and its rows. */
final class OdeRun {

    /** A rate that depends on the time is looked at so often at least, lest a smooth pulse fall between two steps. */
    private static final int STEPS_IF_TIMED = 200;

    /** So many steps must cover {@link #LEAST_SHARE} of a stage, or it would never end. */
    private static final int MANY_STEPS = 100_000;

    private static final double LEAST_SHARE = 1e-3;

    /** A run that settles goes through the jumps of its rates up to this time, unless there are more than so many. */
    private static final double FAR_FUTURE = 1e12;

    private static final int MOST_JUMPS = 200;

    private final OdeSimulator simulator;
    private final List<Stage> stages;
    private final OdeSettings settings;
    private final Progress progress;
    private final Readings columns;
    private final int width;
    private final double[] times;
    private final double[] values;
    private int rows;

    OdeRun(
            OdeSimulator simulator,
            List<Stage> stages,
            List<String> observables,
            double[] times,
            OdeSettings settings,
            Progress progress) {
        this.simulator = simulator;
        this.stages = stages;
        this.settings = settings;
        this.progress = progress;
        this.times = settings.steady() ? new double[1] : times;
        columns = Readings.of(stages.get(stages.size() - 1).network(), observables);
        columns.requireRoomFor(this.times.length);
        width = columns.nodes().size() + columns.observables().size();
        values = new double[this.times.length * width];
    }

    Result result() {
        String limit = null;
        try {
            double[] state = stages.get(0).initialAmounts();
            for (int i = 0; i < stages.size(); i++) {
                state = new Passage(stages.get(i), stages.get(i).entry().apply(state), i == stages.size() - 1).run();
            }
        } catch (LimitException e) {
            limit = e.getMessage();
        } catch (CancellationException stopped) {
            // The rows so far are the result.
        }
        boolean truncated = stages.stream().anyMatch(stage -> stage.network().truncated());
        return new Result(
                Curves.of(columns, times, values, rows),
                1,
                0,
                0,
                0,
                truncated,
                rows == times.length && limit == null,
                limit);
    }

    /** The run within one stage. */
    private final class Passage {
        private final Stage stage;
        private final Network network;
        private final Readings readings;
        private final boolean last;
        private final NetworkOde system;
        private final StiffSolver solver;
        private final double[] between;
        private double checkedTime;

        Passage(Stage stage, double[] start, boolean last) {
            this.stage = stage;
            this.last = last;
            network = stage.network();
            readings = last ? columns : Readings.of(network, columns.observables());
            Tolerances tolerances = settings.tolerances(scale(start), readings.moleculesPerUnit());
            system = simulator.equations(network, tolerances, progress);
            solver = new StiffSolver(system, tolerances, stage.from(), start);
            between = new double[start.length];
            checkedTime = stage.from();
        }

        /** What an earlier stage has left as a trace says nothing of the model's scale, but what a change brings does. */
        private double[] scale(double[] start) {
            return DoubleStream.concat(Arrays.stream(stage.initialAmounts()), Arrays.stream(start).max().stream())
                    .toArray();
        }

        /** Returns the last state. */
        double[] run() {
            try {
                if (last && settings.steady()) {
                    SteadyState steady = settle();
                    times[0] = Rounding.to(3, steady.time());
                    write(solver.time(), steady.state());
                } else if (Double.isInfinite(stage.to())) {
                    settle();
                } else {
                    record();
                    for (Jump jump = next(stage.to()); jump != null; jump = next(stage.to())) {
                        cross(jump);
                    }
                    runTo(stage.to());
                }
            } catch (StepFailure failure) {
                system.requireFiniteRates();
                boolean huge = solver.state()[failure.variable()] > StiffSolver.HUGE;
                throw failure(failure.variable(), huge ? "grows without bound" : "changes too fast to follow");
            }
            return Arrays.stream(solver.state())
                    .map(amount -> Math.max(0, amount))
                    .toArray();
        }

        private @Nullable Jump next(double until) {
            return system.jumps().next(solver.time(), until);
        }

        private void cross(Jump jump) {
            progress.report(Progress.UNKNOWN, "time " + Decimals.brief(solver.time()));
            runTo(jump.before());
            solver.restart(jump.after(), solver.state());
            record();
        }

        private SteadyState settle() {
            int jumps = 0;
            for (Jump jump = next(FAR_FUTURE); jump != null; jump = next(FAR_FUTURE)) {
                if (++jumps > MOST_JUMPS) {
                    throw new LimitException("The run does not settle: a rate keeps jumping with the time.");
                }
                cross(jump);
            }
            SteadyState steady = SteadyState.find(solver, SteadyState.DEFAULT_STEPS, (fraction, status) -> {
                system.requireNoNegativeRate(solver.state());
                progress.report(fraction, status);
            });
            system.requireNoNegativeRate(solver.state());
            if (!steady.settled()) {
                throw new LimitException("The run does not settle: at time " + Decimals.brief(steady.time()) + ", "
                        + network.name(steady.restless())
                        + " still changes. A time course shows whether it oscillates or grows.");
            }
            return steady;
        }

        private void runTo(double end) {
            double span = (Double.isFinite(stage.to()) ? Math.max(stage.to(), end) : end) - stage.from();
            double longest = system.jumps().isTimed() ? span / STEPS_IF_TIMED : Double.POSITIVE_INFINITY;
            while (solver.time() < end) {
                solver.step(Math.min(end, Math.max(Math.nextUp(solver.time()), solver.time() + longest)));
                system.requireNoNegativeRate(solver.state());
                record();
                if (solver.steps() % 32 == 0) {
                    progress.report(
                            stage.shown() ? (solver.time() - stage.from()) / span : Progress.UNKNOWN,
                            (stage.shown() ? "time " : "settling, time ") + Decimals.brief(solver.time()));
                }
                if (solver.steps() % MANY_STEPS == 0) {
                    if (solver.time() - checkedTime < LEAST_SHARE * span) {
                        throw failure(solver.hardestVariable(), "needs steps so short that the run would hardly end");
                    }
                    checkedTime = solver.time();
                }
            }
        }

        private LimitException failure(int species, String trouble) {
            return new LimitException((last && settings.steady() ? "The run does not settle. " : "")
                    + "The solver cannot go on at time " + Decimals.brief(solver.time())
                    + (stage.shown() ? "" : " of the settling") + ": " + network.name(species) + ", whose amount is "
                    + Decimals.brief(solver.state()[species]) + ", " + trouble
                    + ". Look for a growth that feeds itself, or a rate that switches back and forth.");
        }

        /** The rows that the last step has passed. */
        private void record() {
            while (stage.shown()
                    && !settings.steady()
                    && rows < times.length
                    && times[rows] <= solver.time()
                    && (last || times[rows] < stage.to())) {
                solver.interpolate(times[rows], between);
                write(times[rows], between);
            }
        }

        private void write(double time, double[] state) {
            int first = rows++ * width;
            List<Tally> nodes = readings.nodes();
            for (int node = 0; node < nodes.size(); node++) {
                values[first + node] = amount(nodes.get(node).index(), state);
            }
            readings.observe(time, tally -> amount(tally, state), values, first + nodes.size());
        }

        /** An amount that is below 0 is so only by the solver's error. */
        private double amount(int tally, double[] state) {
            Weights weights = network.speciesIn(tally);
            double amount = 0;
            for (int i = 0; i < weights.size(); i++) {
                amount += weights.weightAt(i) * state[weights.indexAt(i)];
            }
            return Math.max(0, amount);
        }
    }
}
