package org.mimcanvas.app.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.file.EveryField;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.RandomDiagrams;

class JsonSchemaTest {
    private static final JsonSchema SCHEMA = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(JsonSchemaTest.class.getResourceAsStream("/schema/mim-diagram-1.schema.json"));

    private static final JsonSchema SECOND = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(JsonSchemaTest.class.getResourceAsStream("/schema/mim-diagram-2.schema.json"));

    @Test
    void theSecondNamesAndAcceptsEveryFieldOfBothVersions() {
        for (String file :
                List.of(EveryField.text().replace("\"version\": 1", "\"version\": 2"), EveryField.versionTwo())) {
            assertThat(SECOND.validate(file, InputFormat.JSON)).isEmpty();
            Pattern.compile("(\"\\w+\"):")
                    .matcher(file)
                    .results()
                    .forEach(field ->
                            assertThat(SECOND.getSchemaNode().toString()).contains(field.group()));
        }
    }

    @Test
    void acceptsWhatIsWritten() {
        List<String> files = new ArrayList<>(List.of(EveryField.text()));
        Cases.diagramNames().forEach(name -> files.add(Cases.diagramText(name)));
        IntStream.range(0, 20).forEach(seed -> files.add(MimFile.write(RandomDiagrams.extended(seed))));
        assertThat(files)
                .allSatisfy(file ->
                        assertThat(SCHEMA.validate(file, InputFormat.JSON)).isEmpty());
    }

    @Test
    void namesEveryFieldAndKeyword() {
        String schema = SECOND.getSchemaNode().toString();
        Pattern.compile("(\"\\w+\"):")
                .matcher(EveryField.text())
                .results()
                .forEach(field -> assertThat(schema).contains(field.group()));
        Stream.of(
                        SpeciesKind.values(),
                        ReactionKind.values(),
                        ContingencyKind.values(),
                        Head.values(),
                        Interpretation.values())
                .flatMap(Stream::of)
                .forEach(keyword -> assertThat(schema).contains("\"" + Keywords.of(keyword) + "\""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'species': [{'id': 'A', 'amount': -1}]",
                "'species': [{'id': 'A', 'x': 1}]",
                "'reactions': [{'id': 'r', 'kind': 'binding', 'from': 'A'}]",
                "'contingencies': [{'id': 'c', 'kind': 'blocking', 'from': 'A', 'to': 'r'}]"
            })
    void refusesWhatIsWrong(String list) {
        String file = ("{'format': 'mim-diagram', 'version': 1, " + list + "}").replace('\'', '"');
        assertThat(SCHEMA.validate(file, InputFormat.JSON)).hasSize(1);
    }
}
