package org.mimcanvas.app.panels.timecourse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.plot.Series;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.translator.analysis.experiment.Experiment;
import org.mimcanvas.translator.analysis.experiment.Findings;

/** What the Time course panel knows: the experiment under way or last made, and how the user looks at it. */
final class TimeCourse {
    static final int NO_ROW = -1;

    final Job<Findings> job = new Job<>();
    final ObjectProperty<@Nullable Findings> findings = new SimpleObjectProperty<>();
    final ObjectProperty<List<Series>> series = new SimpleObjectProperty<>(List.of());
    final BooleanProperty logarithmic = new SimpleBooleanProperty();
    final ObjectProperty<Plot.@Nullable Span> zoom = new SimpleObjectProperty<>();
    /** The row whose amounts the map shows. */
    final IntegerProperty cursor = new SimpleIntegerProperty(NO_ROW);

    /** The pen of each node that the user has chosen, by id; null while they leave the choice to the panel. */
    private @Nullable Map<String, Integer> chosen;

    private long request;

    void run(Experiment experiment) {
        long mine = ++request;
        zoom.set(null);
        cursor.set(NO_ROW);
        findings.set(null);
        Consumer<Findings> watcher = soFar -> Platform.runLater(() -> {
            if (mine == request) {
                show(soFar);
            }
        });
        job.start(progress -> {
            Findings last = experiment.run(Ensemble.cores(), progress, watcher);
            // A job drops the result of work that was stopped, and a stopped run is to keep what it has.
            watcher.accept(last);
            return last;
        });
    }

    @Nullable
    Plot plot() {
        Findings shown = findings.get();
        return shown == null ? null : new Plot(shown, series.get(), logarithmic.get(), zoom.get());
    }

    /** Calls the listener whenever {@link #plot()} changes. */
    void onPlot(Runnable listener) {
        Stream.of(findings, series, logarithmic, zoom)
                .forEach(property -> property.addListener((changed, before, now) -> listener.run()));
    }

    Optional<Series> seriesOf(int node) {
        return series.get().stream().filter(one -> one.node() == node).findFirst();
    }

    /** The others keep their colours. */
    void choose(List<Integer> nodes, boolean plotted) {
        List<Series> next = new ArrayList<>(series.get());
        BitSet pens = new BitSet();
        next.forEach(one -> pens.set(one.pen()));
        for (int node : nodes) {
            if (!plotted) {
                next.removeIf(one -> one.node() == node);
            } else if (seriesOf(node).isEmpty()) {
                next.add(new Series(node, pens.nextClearBit(0)));
                pens.set(pens.nextClearBit(0));
            }
        }
        next.sort(Comparator.comparingInt(Series::node));
        List<Tally> all = requireNonNull(findings.get()).curves().nodes();
        chosen = next.stream()
                .collect(Collectors.toMap(one -> all.get(one.node()).node(), Series::pen));
        series.set(List.copyOf(next));
    }

    private void show(Findings next) {
        Findings before = findings.get();
        // Choosing afresh at each report would make the lines flicker while the run goes on.
        boolean steady = before != null
                && before.curves().rows() > 1
                && before.curves().nodes().equals(next.curves().nodes())
                && job.runningProperty().get()
                && !next.result().finished();
        List<Series> plotted = steady ? series.get() : seriesFor(next.curves());
        if (!steady) {
            series.set(List.of());
        }
        if (cursor.get() >= next.curves().rows()) {
            cursor.set(NO_ROW);
        }
        findings.set(next);
        series.set(plotted);
    }

    private List<Series> seriesFor(Curves curves) {
        List<Series> kept = new ArrayList<>();
        for (int node = 0; chosen != null && node < curves.nodes().size(); node++) {
            Integer pen = chosen.get(curves.nodes().get(node).node());
            if (pen != null) {
                kept.add(new Series(node, pen));
            }
        }
        return kept.isEmpty() ? Series.liveliest(curves) : kept;
    }
}
