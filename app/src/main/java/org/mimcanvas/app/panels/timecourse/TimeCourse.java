package org.mimcanvas.app.panels.timecourse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.plot.Pens;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.plot.Series;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.RunReport;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Runner;
import org.mimcanvas.translator.analysis.fitting.Observation;

/** What the Simulate panel knows: the runs under way or last made, and how the user looks at them. */
final class TimeCourse {

    final Job<List<RunReport>> job = new Job<>();

    /** Empty until there is something to plot. */
    final ObjectProperty<List<RunReport>> reports = new SimpleObjectProperty<>(List.of());

    final ObservableValue<Boolean> hasPlot = reports.map(all -> !all.isEmpty());
    final ObjectProperty<List<Series>> series = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<List<Observation>> measured = new SimpleObjectProperty<>(List.of());
    final BooleanProperty logarithmic = new SimpleBooleanProperty();
    final BooleanProperty panels = new SimpleBooleanProperty();
    final ObjectProperty<Plot.@Nullable Span> zoom = new SimpleObjectProperty<>();

    /** The time, or the scanned value, whose amounts the map shows; NaN for none. */
    final DoubleProperty cursor = new SimpleDoubleProperty(Double.NaN);

    /** The report that the map's amounts come from. */
    int pointedReport;

    private final Pens pens = new Pens();

    /** The ids that the user has chosen; null while they leave the choice to the panel. */
    private @Nullable Set<String> chosen;

    private Runner runner = Runner.withoutRemedy(Limits.SPECIES);
    private @Nullable Source base;
    private @Nullable List<RunRequest> waiting;
    private boolean following;
    private long ticket;

    TimeCourse() {
        job.whenEnded(() -> {
            List<RunRequest> next = waiting;
            if (next != null) {
                Platform.runLater(() -> {
                    if (next.equals(waiting)) {
                        start(next, true);
                    }
                });
            }
        });
    }

    /** The document's value at the last run, without the sliders. */
    @Nullable
    Source base() {
        return base;
    }

    /** One runner serves all values of one document, and is dropped with its networks when that is edited. */
    Runner runnerFor(Source document) {
        if (!document.equals(base)) {
            runner = Runner.withoutRemedy(Limits.SPECIES);
            base = document;
        }
        return runner;
    }

    /** Starts afresh, and shows the curves as they grow. */
    void run(Source document, List<RunRequest> requests) {
        runnerFor(document);
        zoom.set(null);
        cursor.set(Double.NaN);
        reports.set(List.of());
        start(requests, false);
    }

    /**
     * Replaces the curves once the new ones are whole, and keeps the view. A deterministic run under way is left to end,
     * or a quick drag would stop each one before it showed anything.
     */
    void follow(Source document, List<RunRequest> requests) {
        runnerFor(document);
        if (following && job.runningProperty().get()) {
            waiting = requests;
        } else {
            start(requests, true);
        }
    }

    private void start(List<RunRequest> requests, boolean quietly) {
        long mine = ++ticket;
        Runner used = runner;
        waiting = null;
        following = quietly && requests.stream().allMatch(request -> request.method() == Method.ODE);
        boolean silent = following;
        job.start(progress -> {
            List<RunReport> done = new ArrayList<>();
            Consumer<RunReport> watcher = soFar -> {
                List<RunReport> all =
                        Stream.concat(done.stream(), Stream.of(soFar)).toList();
                Platform.runLater(() -> {
                    if (mine == ticket) {
                        show(
                                all,
                                quietly,
                                all.size() == requests.size() && soFar.result().finished());
                    }
                });
            };
            for (RunRequest request : requests) {
                RunReport report = used.run(request, Ensemble.cores(), progress, soFar -> {
                    if (!quietly || (!silent && soFar.curves().rows() > 0)) {
                        watcher.accept(soFar);
                    }
                });
                // A job drops the result of work that was stopped, and a stopped run is to keep what it has.
                if (!silent || done.size() == requests.size() - 1) {
                    watcher.accept(report);
                }
                done.add(report);
                progress.report(1, "");
            }
            return done;
        });
    }

    @Nullable
    Plot plot() {
        return reports.get().isEmpty()
                ? null
                : new Plot(reports.get(), series.get(), measured.get(), logarithmic.get(), panels.get(), zoom.get());
    }

    /** Calls the listener whenever {@link #plot()} changes. */
    void onPlot(Runnable listener) {
        Stream.of(reports, series, measured, logarithmic, panels, zoom)
                .forEach(property -> property.addListener((changed, before, now) -> listener.run()));
    }

    Optional<Series> seriesOf(String id) {
        return series.get().stream().filter(one -> one.id().equals(id)).findFirst();
    }

    /** The others stay as they are. */
    void choose(List<String> ids, boolean plotted) {
        Set<String> next = new HashSet<>(series.get().stream().map(Series::id).toList());
        if (plotted) {
            next.addAll(ids);
        } else {
            ids.forEach(next::remove);
        }
        chooseOnly(next);
    }

    void chooseOnly(Collection<String> ids) {
        chosen = Set.copyOf(ids);
        if (!reports.get().isEmpty()) {
            series.set(pens.series(reports.get().get(0).curves(), chosen));
        }
    }

    private void show(List<RunReport> next, boolean quietly, boolean whole) {
        List<RunReport> before = reports.get();
        Curves curves = next.get(0).curves();
        // Choosing afresh at each report would make the lines flicker while a run goes on, or a slider moves.
        boolean steady = !before.isEmpty()
                && before.get(0).curves().rows() > 1
                && before.get(0).curves().ids().equals(curves.ids())
                && (quietly || (job.runningProperty().get() && !whole));
        reports.set(next);
        if (!steady) {
            List<Series> kept = chosen == null ? List.of() : pens.series(curves, chosen);
            series.set(!kept.isEmpty() || curves.rows() == 0 ? kept : pens.series(curves, Pens.liveliest(next)));
        }
    }

    /** The means at the cursor, by id; empty if there is none. */
    Map<String, Double> amountsAtCursor() {
        Map<String, Double> amounts = new HashMap<>();
        if (!reports.get().isEmpty() && !Double.isNaN(cursor.get())) {
            Curves curves = pointedCurves();
            int row = cursorRow();
            for (int node = 0; node < curves.nodes().size() && row >= 0; node++) {
                amounts.put(curves.id(node), curves.mean(row, node));
            }
        }
        return amounts;
    }

    Curves pointedCurves() {
        return reports.get()
                .get(Math.min(pointedReport, reports.get().size() - 1))
                .curves();
    }

    /** -1 if there is no cursor, or no row at it. */
    int cursorRow() {
        Curves curves = pointedCurves();
        return IntStream.range(0, curves.rows())
                .filter(row -> curves.x(row) == cursor.get())
                .findFirst()
                .orElse(-1);
    }
}
