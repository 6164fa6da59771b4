package org.mimcanvas.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.translator.analysis.explanation.Explanation;
import org.mimcanvas.translator.analysis.explanation.Obstacle;
import org.mimcanvas.translator.analysis.explanation.Story;

/** The output of {@code explain --json}. */
final class ExplanationJson {
    private ExplanationJson() {}

    static void write(Explanation explanation, Writer out) throws IOException {
        try (JsonGenerator json = JsonOutput.open(out)) {
            json.writeStartObject();
            if (explanation.answer() == Explanation.Answer.UNDECIDED) {
                json.writeNullField("reachable");
            } else {
                json.writeBooleanField("reachable", explanation.answer() == Explanation.Answer.REACHED);
            }
            json.writeStringField("summary", explanation.summary());
            json.writeBooleanField("truncated", !explanation.truncation().isEmpty());
            json.writeArrayFieldStart("steps");
            Story story = explanation.story();
            for (Story.Event event : story == null ? List.<Story.Event>of() : story.events()) {
                write(event, json);
            }
            json.writeEndArray();
            write("obstacles", explanation.obstacles(), json);
            json.writeEndObject();
        }
        out.write('\n');
    }

    private static void write(Story.Event event, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("line", event.step().line());
        json.writeStringField("kind", Keywords.of(event.step().kind()));
        JsonOutput.writeTexts("reactants", each(event.step().reactants()), json);
        JsonOutput.writeTexts("products", each(event.step().products()), json);
        json.writeStringField("text", PlainWords.sentence(event.text()));
        json.writeArrayFieldStart("needs");
        for (Story.Dependency need : event.needs()) {
            json.writeStartObject();
            json.writeNumberField("step", need.event());
            json.writeStringField("role", Keywords.of(need.role()));
            json.writeStringField("subject", need.subject());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static List<String> each(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .flatMap(entry -> Stream.generate(entry::getKey).limit(entry.getValue()))
                .toList();
    }

    private static void write(String field, List<Obstacle> obstacles, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (Obstacle obstacle : obstacles) {
            json.writeStartObject();
            json.writeStringField("text", PlainWords.sentence(obstacle.text()));
            JsonOutput.writeTexts("ids", obstacle.ids(), json);
            json.writeBooleanField("root", !obstacle.root().isEmpty());
            write("causes", obstacle.causes(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
