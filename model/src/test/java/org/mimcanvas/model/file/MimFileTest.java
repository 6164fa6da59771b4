package org.mimcanvas.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.model.Cases;

class MimFileTest {
    @ParameterizedTest
    @MethodSource("org.mimcanvas.model.Cases#diagramNames")
    void everyCaseOpensWholeAndSurvivesASave(String name) {
        MimFile.Reading reading = MimFile.read(Cases.diagramText(name).getBytes(UTF_8), name);
        assertThat(reading.problems()).isEmpty();
        assertThat(Cases.parse(MimFile.write(reading.diagram()))).isEqualTo(reading.diagram());
    }
}
