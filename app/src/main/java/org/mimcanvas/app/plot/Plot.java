package org.mimcanvas.app.plot;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.file.Decimals;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Rounding;
import org.mimcanvas.translator.analysis.experiment.Findings;
import org.mimcanvas.translator.analysis.experiment.Scan;

/**
 * What a plot shows. Zoom is along x alone, and y fits whatever is then in view.
 *
 * @param zoom null for the whole of the experiment
 */
public record Plot(
        Findings findings,
        List<Series> series,
        boolean logarithmic,
        @Nullable Span zoom) {
    /** A stretch of the horizontal axis. */
    public record Span(double from, double to) {}

    public Curves curves() {
        return findings.curves();
    }

    public boolean isScan() {
        return findings.experiment().scan() != null;
    }

    /** From the experiment's start to its end, however far it has come. */
    public Span whole() {
        Scan scan = findings.experiment().scan();
        double from = scan == null ? 0 : Collections.min(scan.values());
        double to = scan == null ? findings.experiment().plan().until() : Collections.max(scan.values());
        return from < to ? new Span(from, to) : new Span(from / 2, from == 0 ? 1 : from * 1.5);
    }

    public Span span() {
        return zoom == null ? whole() : zoom;
    }

    /** The row that lies nearest to a place on the horizontal axis; -1 if there is none. */
    public int rowNear(Axis axis, double pixel) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < curves().rows(); row++) {
            double distance = Math.abs(axis.pixel(curves().x(row)) - pixel);
            if (distance < least) {
                least = distance;
                nearest = row;
            }
        }
        return nearest;
    }

    public String name(Series one) {
        return curves().nodes().get(one.node()).name();
    }

    /** Such as "12" or "11.94 ± 2.1". */
    public String reading(int row, int node) {
        return Rounding.brief(curves().mean(row, node))
                + (findings.hasSpread() ? " ± " + Rounding.brief(curves().deviation(row, node)) : "");
    }

    public String xTitle() {
        Scan scan = findings.experiment().scan();
        String label = scan == null ? "time" : scan.parameter().label();
        return Character.toUpperCase(label.charAt(0)) + label.substring(1);
    }

    String yTitle() {
        return "Amount"
                + (isScan()
                        ? " at time "
                                + Decimals.format(findings.experiment().plan().until())
                        : "")
                + (findings.hasSpread() && !isScan() ? ", mean ± sd" : "");
    }

    boolean hasLogarithmicX() {
        Scan scan = findings.experiment().scan();
        return scan != null && scan.logarithmic() && whole().from() > 0;
    }
}
