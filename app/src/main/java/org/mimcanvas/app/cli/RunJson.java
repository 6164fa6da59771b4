package org.mimcanvas.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.translator.analysis.experiment.RunReport;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Scan;

/** The output of {@code simulate --json} and {@code scan --json}. */
final class RunJson {

    private interface Cell {
        double at(int row, int column);
    }

    private final RunReport report;
    private final Curves curves;
    private final int[] columns;
    private final JsonGenerator json;

    private RunJson(RunReport report, List<String> ids, JsonGenerator json) {
        this.report = report;
        this.json = json;
        curves = report.curves();
        columns = curves.columnsOf(ids);
    }

    /** Several experiments go in a list, each as it would be alone. */
    static void write(List<RunReport> reports, List<String> ids, Writer out) throws IOException {
        try (JsonGenerator json = JsonOutput.open(out)) {
            if (reports.size() > 1) {
                json.writeStartObject();
                json.writeArrayFieldStart("experiments");
            }
            for (RunReport report : reports) {
                new RunJson(report, ids, json).write();
            }
            if (reports.size() > 1) {
                json.writeEndArray();
                json.writeEndObject();
            }
        }
        out.write('\n');
    }

    private void write() throws IOException {
        RunRequest request = report.request();
        Plan plan = request.plan();
        Scan scan = request.scan();
        Result result = report.result();
        json.writeStartObject();
        if (!request.experiment().name().isEmpty()) {
            json.writeStringField("experiment", request.experiment().name());
        }
        if (scan != null) {
            json.writeStringField("parameter", scan.varied().key());
        }
        writeColumn(scan == null ? "time" : "values", curves::x);
        writeTables(false);
        json.writeObjectFieldStart("observables");
        writeTables(true);
        json.writeEndObject();
        json.writeNumberField("events", result.events());
        json.writeNumberField("seed", plan.seed());
        json.writeNumberField("firstRun", plan.firstRun());
        json.writeNumberField("runs", result.runs());
        json.writeBooleanField("truncated", result.truncated());
        json.writeBooleanField("complete", result.finished());
        json.writeStringField("command", request.command());
        json.writeEndObject();
    }

    private void writeTables(boolean observables) throws IOException {
        writeTable("mean", curves::mean, observables);
        writeTable("sd", curves::deviation, observables);
    }

    private void writeTable(String field, Cell cell, boolean observables) throws IOException {
        json.writeObjectFieldStart(field);
        for (int column : columns) {
            if (curves.isObservable(column) == observables) {
                writeColumn(curves.id(column), row -> cell.at(row, column));
            }
        }
        json.writeEndObject();
    }

    private void writeColumn(String field, IntToDoubleFunction column) throws IOException {
        json.writeArrayFieldStart(field);
        for (int row = 0; row < curves.rows(); row++) {
            double value = column.applyAsDouble(row);
            json.writeRawValue(Double.isFinite(value) ? Decimals.format(value) : "null");
        }
        json.writeEndArray();
    }
}
