package org.mimcanvas.model.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.change.Restraints;

/** Reads the top level of a file, and gathers its elements. */
final class DiagramReader {
    private final Findings findings;
    private final SoundPart elements;
    private final List<Json.Member> header = new ArrayList<>();
    private boolean hasLists;
    private int count;

    DiagramReader(Findings findings) {
        this.findings = findings;
        this.elements = new SoundPart(findings);
    }

    Diagram read(String text) {
        findings.setVersionTwo(JsonSource.declaresVersionTwo(text));
        try (JsonSource source = new JsonSource(text, findings)) {
            if (text.isBlank()) {
                throw new InputException(findings.sourceName() + " is empty.");
            }
            if (source.next() != JsonToken.START_OBJECT) {
                throw notADiagram(source.place());
            }
            Place start = source.place();
            while (source.next() == JsonToken.FIELD_NAME) {
                readField(source);
            }
            if (source.next() != null) {
                throw new InputException(
                        findings.at(source.place(), "there is more after the diagram's closing brace. Delete it."));
            }
            return elements.diagram(settings(start));
        } catch (JsonProcessingException e) {
            throw new InputException(JsonSyntax.explain(e, findings), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readField(JsonSource source) throws IOException {
        Place place = source.place();
        String name = source.name();
        Section section = findings.knows(VersionOne.TOP, name) ? Section.named(name) : null;
        count(place, header.size());
        if (source.next() == JsonToken.START_ARRAY && section != null) {
            hasLists = true;
            while (source.next() != JsonToken.END_ARRAY) {
                count(source.place(), ++count);
                readElement(section, source.value());
            }
        } else {
            Json value = source.value();
            requireReadable(name, value);
            header.add(new Json.Member(place, name, value));
        }
    }

    private void count(Place place, int elementsSoFar) {
        if (elementsSoFar > Limits.ELEMENTS) {
            throw new LimitException(findings.at(place, "the file has more than the limit of 100,000 elements."));
        }
    }

    /** Checked at once, since the rest of such a file may follow other rules. */
    private void requireReadable(String name, Json value) {
        String text = value instanceof Json.Scalar scalar ? scalar.text().strip() : value.print();
        if (name.equals("format") && !text.equalsIgnoreCase(MimFile.FORMAT)) {
            throw notADiagram(value.place());
        }
        if (name.equals("version") && !text.matches("[12]([.,]0+)?")) {
            String advice =
                    text.matches("[1-9][0-9.]{0,20}") ? "Open it with a newer MIMcanvas." : "Correct \"version\".";
            throw new InputException(findings.at(
                    value.place(),
                    "the file has format version " + Spelling.shortened(text)
                            + ", and this MIMcanvas reads versions up to " + MimFile.VERSION + ". " + advice));
        }
    }

    private void readElement(Section section, Json value) {
        if (!(value instanceof Json.Members object)) {
            String message = Spelling.shortened(value.print()) + " is left out: each of \"" + section.field
                    + "\" must be an object such as {\"id\": \"A\"}.";
            findings.add(value.place(), Problem.error(message));
            return;
        }
        String id = idOf(object);
        if (id.isEmpty()) {
            findings.add(value.place(), Problem.error("a " + section.noun + " has no \"id\", so it is left out."));
            return;
        }
        Fields fields = new Fields(object, section.field, section.subject(id), List.of(id), findings);
        fields.accept("id");
        elements.add(id, ElementReader.read(section, id, fields), value.place());
    }

    static String idOf(Json.Members object) {
        for (Json.Member member : object.members()) {
            if (member.name().equals("id") && member.value() instanceof Json.Scalar id && !id.isNull()) {
                return Values.name(id);
            }
        }
        return "";
    }

    private Settings settings(Place start) {
        Fields fields = new Fields(new Json.Members(start, header), VersionOne.TOP, "the diagram", List.of(), findings);
        if (!fields.has("format") && !hasLists) {
            throw notADiagram(start);
        }
        if (!fields.has("format") || !fields.has("version")) {
            String message = "the file should start with \"format\": \"mim-diagram\", \"version\": "
                    + (findings.isVersionTwo() ? 2 : 1) + ". It is read as that.";
            findings.add(start, Problem.warning(message));
        }
        fields.accept("version");
        for (Section section : Section.values()) {
            fields.optional(section.field, value -> {
                throw new Values.Unusable("is not a list in square brackets");
            });
        }
        Settings usual = Settings.DEFAULT;
        return new Settings(
                fields.get("title", Values::text, usual.title()),
                fields.get("interpretation", v -> Values.keyword(v, Interpretation.class), usual.interpretation()),
                fields.get("maxComplexSize", DetailsReader::cap, usual.maxComplexSize()),
                KineticsFields.read(fields),
                DetailsReader.read(fields),
                ExperimentFields.changes(fields),
                ExperimentFields.experiments(fields),
                Restraints.NONE,
                ElementReader.annotation(fields));
    }

    private InputException notADiagram(Place place) {
        return new InputException(findings.at(
                place, "this is not a MIMcanvas diagram, which is a JSON object with \"format\": \"mim-diagram\"."));
    }
}
