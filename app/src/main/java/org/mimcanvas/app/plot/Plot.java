package org.mimcanvas.app.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.RunReport;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Scan;
import org.mimcanvas.translator.analysis.fitting.Observation;

/**
 * What a plot shows. Zoom is along x alone, and y fits whatever is then in view.
 *
 * @param reports one or more: for each experiment a deterministic one, a stochastic one, or both
 * @param data measurements; those that name no experiment go with the first
 * @param panels whether each experiment has a small panel of its own, in place of a line style
 * @param zoom null for the whole of the runs
 */
public record Plot(
        List<RunReport> reports,
        List<Series> series,
        List<Observation> data,
        boolean logarithmic,
        boolean panels,
        @Nullable Span zoom) {

    /** A stretch of the horizontal axis. */
    public record Span(double from, double to) {}

    private RunReport first() {
        return reports.get(0);
    }

    public boolean isScan() {
        return first().request().scan() != null;
    }

    /** By name, in the order of the reports. */
    public List<String> experiments() {
        return reports.stream().map(Plot::experiment).distinct().toList();
    }

    static String experiment(RunReport report) {
        return report.request().experiment().name();
    }

    /** What to call an experiment, which may be none. */
    public static String title(String experiment) {
        return experiment.isEmpty() ? "No change" : experiment;
    }

    /** More experiments than line styles get panels in any case. */
    boolean hasPanels() {
        return experiments().size() > (panels ? 1 : CurveStyle.values().length);
    }

    boolean showsBothMethods() {
        return reports.stream()
                        .map(report -> report.method() == Method.ODE)
                        .distinct()
                        .count()
                > 1;
    }

    public boolean stylesExperiments() {
        return experiments().size() > 1 && !hasPanels();
    }

    CurveStyle style(String experiment) {
        return stylesExperiments() ? CurveStyle.at(experiments().indexOf(experiment)) : CurveStyle.SOLID;
    }

    /** Those of these experiments, the faint ones first. */
    List<PlottedCurve> curves(List<String> experiments) {
        List<PlottedCurve> curves = new ArrayList<>();
        for (RunReport report : reports) {
            int[] columns =
                    report.curves().columnsOf(series.stream().map(Series::id).toList());
            boolean faint = showsBothMethods() && report.method() != Method.ODE;
            for (int i = 0; i < columns.length; i++) {
                if (columns[i] >= 0 && experiments.contains(experiment(report))) {
                    CurveStyle style = stylesExperiments()
                            ? style(experiment(report))
                            : series.get(i).ownStyle();
                    curves.add(new PlottedCurve(report, columns[i], series.get(i), style, faint));
                }
            }
        }
        curves.sort(Comparator.comparing(curve -> !curve.faint()));
        return curves;
    }

    /** Those of one series in one experiment that lie in view. */
    List<Observation> measured(Series one, String experiment) {
        boolean leading = experiment.equals(experiment(first()));
        Span span = span();
        return data.stream()
                .filter(point -> !isScan() && point.column().equals(one.id()))
                .filter(point -> point.experiment().equals(experiment)
                        || (leading && point.experiment().isEmpty()))
                .filter(point -> point.time() >= span.from() && point.time() <= span.to())
                .toList();
    }

    /** From the earliest start to the latest end, however far the runs have come. */
    public Span whole() {
        Scan scan = first().request().scan();
        DoubleSummaryStatistics ends = (scan != null
                        ? scan.values().stream()
                        : reports.stream()
                                .map(report -> report.request().plan())
                                .flatMap(plan -> Stream.of(plan.start(), plan.until())))
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double from = ends.getMin();
        return from < ends.getMax() ? new Span(from, ends.getMax()) : new Span(from / 2, from == 0 ? 1 : from * 1.5);
    }

    public Span span() {
        return zoom == null ? whole() : zoom;
    }

    /** The row that lies nearest to a place on the horizontal axis; -1 if there is none. */
    public static int rowNear(Curves curves, Axis axis, double pixel) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < curves.rows(); row++) {
            double distance = Math.abs(axis.pixel(curves.x(row)) - pixel);
            if (distance < least) {
                least = distance;
                nearest = row;
            }
        }
        return nearest;
    }

    /** A node's name says whether its curve is the free or the total amount. */
    public static String label(RunReport report, int column) {
        Curves curves = report.curves();
        return curves.name(column)
                + (curves.isObservable(column) ? "" : report.countsTotals() ? " (total)" : " (free)");
    }

    String label(Series one) {
        int column = first().curves().columnsOf(List.of(one.id()))[0];
        return column < 0 ? one.id() : label(first(), column);
    }

    String xTitle() {
        Scan scan = first().request().scan();
        if (scan == null) {
            return "Time" + inBrackets(first().units().time());
        }
        ModelValue varied = scan.varied();
        String label = varied.label();
        return varied.field().isEmpty()
                ? label
                : Character.toUpperCase(label.charAt(0)) + label.substring(1) + (varied.isAmount() ? amountUnit() : "");
    }

    /** An observable may be anything, so it has no unit. */
    String yTitle() {
        RunRequest request = first().request();
        String what = showsObservables() ? "Value" : "Amount" + amountUnit();
        if (isScan()) {
            return what
                    + (request.ode().steady()
                            ? " at steady state"
                            : " at time " + Axis.label(request.plan().until()));
        }
        return what + (reports.stream().allMatch(RunReport::hasSpread) ? ", mean ± sd" : "");
    }

    private boolean showsObservables() {
        return series.stream().anyMatch(one -> first().curves().observables().contains(one.id()));
    }

    private String amountUnit() {
        return first().units().countsMolecules()
                ? ""
                : inBrackets(first().units().amount());
    }

    private static String inBrackets(String unit) {
        return unit.isEmpty() ? "" : " (" + unit + ")";
    }

    /** As in a single stochastic run. */
    boolean showsWholeMolecules() {
        return first().units().countsMolecules()
                && !showsObservables()
                && reports.stream().allMatch(report -> report.method() != Method.ODE && !report.hasSpread());
    }

    boolean hasLogarithmicX() {
        Scan scan = first().request().scan();
        return scan != null && scan.logarithmic() && whole().from() > 0;
    }
}
