package org.mimcanvas.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.expression.Expression;

class VersionTwoTest {
    @Test
    void everyFieldIsReadAndWrittenBack() {
        MimFile.Reading reading = read(EveryField.versionTwo());
        assertThat(reading.problems()).isEmpty();
        assertThat(Validation.errors(reading.diagram())).isEmpty();
        assertThat(MimFile.write(reading.diagram())).isEqualTo(EveryField.versionTwo());
    }

    @Test
    void onlyWhatIsNewMakesAFileVersionTwo() {
        assertThat(MimFile.write(Diagram.of(Species.of("A").withAmount(2)))).contains("\"version\": 1");
        assertThat(MimFile.write(Diagram.of(Species.of("A").withAmount(2.5)))).contains("\"version\": 2");
        assertThat(MimFile.write(Diagram.of(Species.of("A").withAmount(Expression.parse("1 + 1")))))
                .contains("\"version\": 2");
    }

    @Test
    void inVersionOneANewFieldIsKeptAndHasNoEffect() {
        MimFile.Reading reading = read("{'format': 'mim-diagram', 'version': 1, 'units': 'nM'}");
        assertThat(reading.problems())
                .extracting(Problem::message)
                .singleElement()
                .asString()
                .contains("\"version\": 2");
        assertThat(MimFile.write(reading.diagram())).contains("\"version\": 1", "\"units\": \"nM\"");
    }

    @Test
    void anExpressionWithAMistakeIsKeptWhereverTheVersionStands() {
        MimFile.Reading reading =
                read("{'format': 'mim-diagram', 'species': [{'id': 'A', 'amount': '2 *'}], 'version': 2}");
        assertThat(MimFile.write(reading.diagram())).contains("\"amount\": \"2 *\"");
    }

    private static MimFile.Reading read(String text) {
        return MimFile.read((text.startsWith("{'") ? text.replace('\'', '"') : text).getBytes(UTF_8), "a.mim");
    }
}
