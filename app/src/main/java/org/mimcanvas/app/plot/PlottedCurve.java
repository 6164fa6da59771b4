package org.mimcanvas.app.plot;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.translator.analysis.experiment.RunReport;

/**
 * One series of one run.
 *
 * @param faint for stochastic runs that lie behind the deterministic curve
 */
public record PlottedCurve(RunReport report, int column, Series series, CurveStyle style, boolean faint) {

    public Curves curves() {
        return report.curves();
    }

    public double mean(int row) {
        return curves().mean(row, column);
    }

    double deviation(int row) {
        return curves().deviation(row, column);
    }

    /** Such as "12" or "11.94 ± 2.1". */
    public String reading(int row) {
        if (Double.isNaN(mean(row))) {
            return "undefined";
        }
        return Decimals.brief(mean(row)) + (report.hasSpread() ? " ± " + Decimals.brief(deviation(row)) : "");
    }

    /** In the order of x, with one more at each end so that lines reach the edges. */
    int[] rowsIn(Plot.Span span) {
        Curves curves = curves();
        int[] sorted = report.request().scan() != null
                ? IntStream.range(0, curves.rows())
                        .boxed()
                        .sorted(Comparator.comparingDouble(curves::x))
                        .mapToInt(row -> row)
                        .toArray()
                : IntStream.range(0, curves.rows()).toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> curves.x(sorted[Math.min(i + 1, sorted.length - 1)]) >= span.from()
                        && curves.x(sorted[Math.max(i - 1, 0)]) <= span.to())
                .map(i -> sorted[i])
                .toArray();
    }
}
