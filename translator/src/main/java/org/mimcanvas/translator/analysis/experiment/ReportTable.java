package org.mimcanvas.translator.analysis.experiment;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.base.Version;
import org.mimcanvas.model.simulation.ensemble.Csv;
import org.mimcanvas.model.simulation.ensemble.Curves;

/** Writes reports as CSV. Several experiments follow each other, with their names in a first column. */
public final class ReportTable {

    private ReportTable() {}

    /**
     * The reports are of one model, and either all time courses or all the same scan.
     *
     * @param ids of the nodes and observables to write
     * @param commented whether lines that start with # come first, and say how to repeat it
     */
    public static void write(List<RunReport> reports, List<String> ids, boolean commented, Writer out)
            throws IOException {
        if (commented) {
            Csv.comment("MIMcanvas " + Version.number(), out);
            for (RunReport report : reports) {
                Csv.comment(report.request().command(), out);
                for (String remark : report.remarks()) {
                    Csv.comment(remark, out);
                }
            }
        }
        boolean several = reports.size() > 1;
        boolean spread = reports.stream().anyMatch(RunReport::hasSpread);
        Scan scan = reports.get(0).request().scan();
        out.write((several ? "experiment," : "")
                + Csv.cell(scan == null ? "time" : scan.varied().key()));
        Curves first = reports.get(0).curves();
        for (int column : first.columnsOf(ids)) {
            String name = first.name(column);
            out.write("," + (spread ? Csv.cell(name + " mean") + "," + Csv.cell(name + " sd") : Csv.cell(name)));
        }
        out.write('\n');
        for (RunReport report : reports) {
            String start = several ? Csv.cell(report.request().experiment().name()) + "," : "";
            writeRows(report, ids, start, spread, out);
        }
    }

    private static void writeRows(RunReport report, List<String> ids, String start, boolean spread, Writer out)
            throws IOException {
        Curves curves = report.curves();
        int[] columns = curves.columnsOf(ids);
        // The solver's last digits are noise, so a few more than its tolerance are enough.
        int digits = report.method() == Method.ODE
                ? 4 - (int) Math.floor(Math.log10(report.request().ode().rtol()))
                : 0;
        for (int row = 0; row < curves.rows(); row++) {
            out.write(start + Decimals.format(curves.x(row)));
            for (int column : columns) {
                out.write("," + number(curves.mean(row, column), digits));
                if (spread) {
                    out.write("," + number(curves.deviation(row, column), digits));
                }
            }
            out.write('\n');
        }
    }

    /** With 0 digits it is exact. An observable that is undefined leaves its cell empty. */
    private static String number(double value, int digits) {
        return Double.isFinite(value) ? Decimals.format(Rounding.to(digits, value)) : "";
    }
}
