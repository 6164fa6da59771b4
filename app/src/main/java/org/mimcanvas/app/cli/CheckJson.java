package org.mimcanvas.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.consistency.Verdict;
import org.mimcanvas.model.calculus.consistency.Witness;
import org.mimcanvas.model.calculus.consistency.WitnessReport;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.ParsedTerm;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Problem;

/** The output of {@code check --json}. */
final class CheckJson {
    private CheckJson() {}

    static void write(List<Problem> problems, Writer out) throws IOException {
        try (JsonGenerator json = open(out)) {
            json.writeArrayFieldStart("problems");
            for (Problem problem : problems) {
                json.writeStartObject();
                json.writeStringField("severity", Keywords.of(problem.severity()));
                JsonOutput.writeTexts("ids", problem.ids(), json);
                json.writeStringField("message", problem.message());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        out.write('\n');
    }

    static void write(Consistency consistency, ParsedTerm parsed, Writer out) throws IOException {
        try (JsonGenerator json = open(out)) {
            for (Map.Entry<Consistency.Kind, Verdict> entry :
                    consistency.byKind().entrySet()) {
                Verdict verdict = entry.getValue();
                json.writeObjectField(Keywords.of(entry.getKey()), verdict.isUndecided() ? null : verdict.holds());
            }
            json.writeObjectFieldStart("reasons");
            Printer printer = new Printer(Notation.ASCII);
            for (Map.Entry<Consistency.Kind, Verdict> entry :
                    consistency.byKind().entrySet()) {
                if (!entry.getValue().holds()) {
                    json.writeObjectFieldStart(Keywords.of(entry.getKey()));
                    writeReason(entry.getValue(), parsed, printer, json);
                    json.writeEndObject();
                }
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        out.write('\n');
    }

    private static void writeReason(Verdict verdict, ParsedTerm parsed, Printer printer, JsonGenerator json)
            throws IOException {
        Witness witness = verdict.witness();
        if (witness == null) {
            json.writeStringField("message", verdict.limit());
            return;
        }
        WitnessReport explanation = WitnessReport.of(witness, printer);
        json.writeStringField("message", explanation.sentence());
        json.writeArrayFieldStart("witness");
        for (WitnessReport.Side side : explanation.sides()) {
            Position position = side.position();
            json.writeStartObject();
            json.writeStringField("name", position.name().toString());
            json.writeStringField("context", printer.context(position).string());
            json.writeStringField(
                    "capability",
                    printer.capability(position.name(), position.capability()).string());
            json.writeStringField(
                    "place", parsed.rangeOf(position).map(parsed::place).orElse(null));
            List<Reduction> run = side.run();
            if (run != null) {
                JsonOutput.writeTexts(
                        "run",
                        run.stream()
                                .map(step -> printer.action(step.action()).string())
                                .toList(),
                        json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static JsonGenerator open(Writer out) throws IOException {
        JsonGenerator json = JsonOutput.open(out);
        json.writeStartObject();
        return json;
    }
}
