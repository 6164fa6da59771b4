package org.mimcanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;
import org.mimcanvas.translator.analysis.prediction.Prediction;
import org.mimcanvas.translator.analysis.prediction.Predictor;

class ExamplesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "paper-binding",
                "paper-interpretations",
                "paper-enzyme",
                "paper-example",
                "paper-e2f1",
                "every-symbol"
            })
    void anExampleIsItsCaseLaidOut(String name) throws IOException {
        MimFile.Reading reading = read(name);
        Diagram example = reading.diagram();
        Diagram plain = Cases.diagram(name);

        assertThat(reading.problems()).isEmpty();
        assertThat(example.settings().annotation().notes()).isNotBlank();
        assertThat(example.settings().interpretation())
                .isEqualTo(plain.settings().interpretation());
        assertThat(example.elements().stream().map(ExamplesTest::withoutGeometry))
                .containsExactlyInAnyOrderElementsOf(plain.elements());
        assertThat(Layout.complete(example)).isSameAs(example);
        assertThat(Flaws.of(Drawing.of(example))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"p53-mdm2", "mapk-cascade", "repressilator"})
    void aPathwayIsDrawnWithoutFlawOrCrossing(String name) throws IOException {
        MimFile.Reading reading = read(name);
        Drawing drawing = Drawing.of(reading.diagram());

        assertThat(reading.problems()).isEmpty();
        assertThat(Flaws.of(drawing)).isEmpty();
        assertThat(Flaws.crossings(drawing)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "p53-mdm2, ATM, p53, DOWN",
        "p53-mdm2, DNA_damage, Cell_cycle_arrest, DOWN",
        "p53-mdm2, ARF, p53, DOWN",
        "p53-mdm2, Mdm2, p53, UP",
        "p53-mdm2, Wip1, p53, UP",
        "p53-mdm2, p53, Mdm2, DOWN",
        "mapk-cascade, Raf, Proliferation, DOWN",
        "repressilator, LacI, TetR, UP",
        "paper-e2f1, pRb, mRNA, UP"
    })
    void aKnockOutDoesWhatIsKnown(String name, String lost, String node, Trend trend) throws IOException {
        Prediction prediction = new Predictor(
                        read(name).diagram(), List.of(), Predictor.DEFAULT_SAMPLES, 0, Progress.NONE)
                .predict(List.of(Change.knockOut(lost)), Progress.NONE);

        assertThat(prediction.going(trend)).extracting(NodeEffect::id).contains(node);
    }

    @Test
    void theEgfrExampleIsDrawnWithoutFlaw() throws IOException {
        MimFile.Reading reading = read("egfr");

        assertThat(reading.problems()).isEmpty();
        assertThat(Layout.complete(reading.diagram())).isSameAs(reading.diagram());
        assertThat(Flaws.of(Drawing.of(reading.diagram()))).isEmpty();
    }

    private static MimFile.Reading read(String name) throws IOException {
        return MimFile.read(Files.readAllBytes(Path.of("..", "resources", "examples", name + ".mim")), name);
    }

    private static Element withoutGeometry(Element element) {
        return element instanceof Species species
                ? species.withPosition(null).withSize(null)
                : ((Line) element).withRoute(Route.AUTOMATIC);
    }
}
