package org.mimcanvas.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mimcanvas.model.file.Decimals;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.translator.analysis.experiment.Findings;
import org.mimcanvas.translator.analysis.experiment.Scan;

/** The output of {@code simulate --json} and {@code scan --json}. */
final class ExperimentJson {
    private interface Cell {
        double at(int row, int node);
    }

    private final Curves curves;
    private final List<Integer> nodes;
    private final JsonGenerator json;

    private ExperimentJson(Curves curves, List<Integer> nodes, JsonGenerator json) {
        this.curves = curves;
        this.nodes = nodes;
        this.json = json;
    }

    static void write(Findings findings, List<Integer> nodes, Writer out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            new ExperimentJson(findings.curves(), nodes, json).write(findings);
        }
        out.write('\n');
    }

    private void write(Findings findings) throws IOException {
        Plan plan = findings.experiment().plan();
        Scan scan = findings.experiment().scan();
        Result result = findings.result();
        json.writeStartObject();
        if (scan != null) {
            json.writeStringField("parameter", scan.parameter().key());
        }
        writeColumn(scan == null ? "time" : "values", curves::x);
        writeTable("mean", curves::mean);
        writeTable("sd", curves::deviation);
        json.writeNumberField("events", result.events());
        json.writeNumberField("seed", plan.seed());
        json.writeNumberField("firstRun", plan.firstRun());
        json.writeNumberField("runs", result.runs());
        json.writeBooleanField("truncated", result.truncated());
        json.writeBooleanField("complete", result.finished());
        json.writeStringField("command", findings.command());
        json.writeEndObject();
    }

    private void writeTable(String field, Cell cell) throws IOException {
        json.writeObjectFieldStart(field);
        for (int node : nodes) {
            writeColumn(curves.nodes().get(node).node(), row -> cell.at(row, node));
        }
        json.writeEndObject();
    }

    private void writeColumn(String field, IntToDoubleFunction column) throws IOException {
        json.writeArrayFieldStart(field);
        for (int row = 0; row < curves.rows(); row++) {
            json.writeNumber(Decimals.format(column.applyAsDouble(row)));
        }
        json.writeEndArray();
    }
}
