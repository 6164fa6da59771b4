package org.mimcanvas.translator.analysis.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.whatif.Experiments;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Runner;

/** How far the differential equations are from each measurement, for given values. Threads may share it. */
final class Misfit {

    /** One experiment's run, and where each of its measurements is in the data and in the run's table. */
    private record Course(RunRequest request, double[] times, int[] observations, List<String> columns) {}

    private final Runner runner;
    private final Source source;
    private final List<ModelValue> varied;
    private final List<Observation> observations;
    private final List<Course> courses = new ArrayList<>();

    /** The request's experiment is that of the rows that name none. */
    Misfit(Runner runner, RunRequest request, MeasuredData data, List<ModelValue> varied) {
        this.runner = runner;
        this.varied = varied;
        source = request.source();
        observations = data.observations();
        for (String name : data.experiments()) {
            SavedExperiment experiment = source instanceof Source.OfDiagram drawn && !name.isEmpty()
                    ? Experiments.named(drawn.diagram(), name)
                    : request.experiment();
            int[] own = IntStream.range(0, observations.size())
                    .filter(i -> observations.get(i).experiment().equals(name))
                    .toArray();
            double[] times = Arrays.stream(own)
                    .mapToDouble(i -> observations.get(i).time())
                    .distinct()
                    .sorted()
                    .toArray();
            double start = experiment.run().start();
            if (times[0] < start) {
                throw new InputException(data.name() + " has a measurement at time " + Decimals.format(times[0])
                        + ", before \"" + experiment.name() + "\" starts at " + Decimals.format(start) + ".");
            }
            Plan plan = new Plan(start, times[times.length - 1], 1, 1, 0, 0, Plan.UNLIMITED);
            List<String> columns = Arrays.stream(own)
                    .mapToObj(i -> observations.get(i).column())
                    .toList();
            courses.add(new Course(request.withExperiment(experiment).withPlan(plan), times, own, columns));
        }
    }

    /** Throws an {@link InputException} or a {@link LimitException} if the model cannot be run with these values. */
    double[] at(double[] values, Progress progress) {
        Source changed = source;
        for (int i = 0; i < values.length; i++) {
            changed = varied.get(i).set(changed, values[i]);
        }
        double[] residuals = new double[observations.size()];
        for (Course course : courses) {
            Result result = runner.solve(course.request.withSource(changed), course.times, progress);
            if (!result.finished()) {
                throw result.limit() == null
                        ? new CancellationException("Stopped.")
                        : new LimitException(result.limit());
            }
            int[] columns = result.curves().columnsOf(course.columns);
            for (int i = 0; i < columns.length; i++) {
                Observation one = observations.get(course.observations[i]);
                double value = columns[i] < 0
                        ? Double.NaN
                        : result.curves().mean(Arrays.binarySearch(course.times, one.time()), columns[i]);
                if (Double.isNaN(value)) {
                    throw new InputException(
                            one.column() + " has no value at time " + Decimals.format(one.time())
                                    + ", where it was measured. Is it a share of nothing there? Then leave that measurement out.");
                }
                residuals[course.observations[i]] = (value - one.value()) * one.weight();
            }
        }
        return residuals;
    }
}
