package org.mimcanvas.translator.analysis.fitting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Runner;
import org.mimcanvas.translator.analysis.fitting.FitResult.Estimate;
import org.mimcanvas.translator.formats.table.DataTable;

/** The data are made up: the closed form of A → B → nothing, with seeded noise. The map's rates are far off. */
class FitTest {

    private static final Source.OfDiagram CHAIN = new Source.OfDiagram(
            "chain.mim",
            Cases.parse(
                    "{'format': 'mim-diagram', 'version': 2, 'units': {'time': 'min', 'amount': 'nM', 'volume': 1e-12},"
                            + " 'parameters': [{'id': 'k1', 'value': 20}, {'id': 'k2', 'value': 0.01}, {'id': 'twin', 'value': 1}, {'id': 'idle', 'value': 3}],"
                            + " 'species': [{'id': 'A', 'amount': 100}, {'id': 'B', 'amount': 0}],"
                            + " 'reactions': [{'id': 'c', 'kind': 'conversion', 'from': 'A', 'products': ['B'], 'rate': 'k1 * twin'},"
                            + " {'id': 'd', 'kind': 'degradation', 'from': 'B', 'rate': 'k2'}]}"));

    private static MeasuredData data(String text) {
        return MeasuredData.of(DataTable.read(text.getBytes(UTF_8), "data.csv"), CHAIN.diagram());
    }

    /** With k1 = 0.8 and k2 = 0.2; A scatters by 3, and B by 0.3. */
    private static MeasuredData noisy(String header, String tail, long seed) {
        Random noise = new Random(seed * 0x9E3779B97F4A7C15L);
        StringBuilder text = new StringBuilder(header);
        for (double time = 0.5; time <= 10; time += 0.5) {
            double a = 100 * Math.exp(-0.8 * time);
            double b = 100 * 0.8 / 0.6 * (Math.exp(-0.2 * time) - Math.exp(-0.8 * time));
            text.append(
                    "\n" + time + "," + (a + 3 * noise.nextGaussian()) + "," + (b + 0.3 * noise.nextGaussian()) + tail);
        }
        return data(text.toString());
    }

    private static FitResult fit(MeasuredData data, int starts, Progress progress, String... words) {
        List<ModelValue> varied = Stream.of(words)
                .map(word -> ModelValue.find(word, ModelValue.of(CHAIN)))
                .toList();
        return fit(data, starts, progress, varied);
    }

    private static FitResult fit(MeasuredData data, int starts, Progress progress, List<ModelValue> varied) {
        return Fit.run(
                new Runner(100),
                RunRequest.of(CHAIN, Plan.of(1, 1, 1, 0)).withOde(Fit.SOLVER),
                data,
                varied,
                starts,
                progress);
    }

    /** Over many data sets, the misses divided by the stated errors must scatter by about 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"time,A,B,A sd,B sd|,3,0.3", "time,A,B|''"})
    void recoversTheRatesWithErrorsThatMatchTheirScatter(String header, String tail) {
        double[] truth = {0.8, 0.2};
        double[] squares = new double[2];
        int sets = 25;
        List<ModelValue> near = List.of(
                ModelValue.of(CHAIN).get(0).withValue(1),
                ModelValue.of(CHAIN).get(1).withValue(0.3));
        for (int seed = 0; seed < sets; seed++) {
            List<Estimate> found =
                    fit(noisy(header, tail, seed), 1, Progress.NONE, near).estimates();
            for (int i = 0; i < 2; i++) {
                assertThat(found.get(i).value()).isCloseTo(truth[i], withinPercentage(10));
                squares[i] += Math.pow(
                        (found.get(i).value() - truth[i])
                                / requireNonNull(found.get(i).error()),
                        2);
            }
        }
        assertThat(Arrays.stream(squares).map(sum -> Math.sqrt(sum / sets)))
                .allSatisfy(scatter -> assertThat(scatter).isBetween(0.55, 1.45));
    }

    @Test
    void saysWhichValuesTheDataCannotFix() {
        FitResult result = fit(noisy("time,A,B", "", 1), 3, Progress.NONE, "k1", "twin", "idle", "k2");
        assertThat(result.estimates())
                .extracting(estimate -> estimate.error() != null)
                .containsExactly(false, false, false, true);
        assertThat(result.estimates().get(0).value() * result.estimates().get(1).value())
                .isCloseTo(0.8, withinPercentage(5));
        assertThat(result.estimates().get(2).value()).isEqualTo(3);
        assertThat(result.notes()).hasSize(3).allMatch(note -> note.startsWith("The data do not fix"));
    }

    /** The curve of B alone is the same with the two rates swapped and another amount of A. */
    @Test
    void findsASecondFitThatIsAsGood() {
        List<ModelValue> varied = Stream.of("k1", "k2", "A")
                .map(word -> ModelValue.find(word, ModelValue.of(CHAIN)))
                .map(one -> one.isAmount() ? one : one.withValue(0.5))
                .toList();
        FitResult result = fit(noisy("time,other,B", "", 1), Fit.DEFAULT_STARTS, Progress.NONE, varied);
        assertThat(result.notes()).anyMatch(note -> note.endsWith("fits about as well."));
    }

    @Test
    void widensErrorsThatTheMisfitBeliesAndGivesNoneWithoutScatter() {
        assertThat(fit(noisy("time,A,B,A sd,B sd", ",0.3,0.03", 1), 1, Progress.NONE, "k1", "k2")
                        .notes())
                .singleElement()
                .asString()
                .contains("widened");
        assertThat(fit(data("time,A\n0.1,50"), 1, Progress.NONE, "k1")
                        .estimates()
                        .get(0))
                .satisfies(one -> assertThat(one.value()).isCloseTo(10 * Math.log(2), within(1e-4)))
                .satisfies(one -> assertThat(one.error()).isNull());
    }

    @Test
    void aStoppedFitHasItsBestValuesSoFar() {
        Progress stop = (fraction, status) -> {
            if (fraction > 0) {
                throw new CancellationException();
            }
        };
        FitResult result = fit(noisy("time,A,B", "", 1), 4, stop, "k1", "k2");
        assertThat(result.finished()).isFalse();
        assertThat(result.estimates().get(0).value()).isCloseTo(0.8, withinPercentage(10));
    }

    @Test
    void convertsUnitsAndNamesWhatItLeavesOut() {
        MeasuredData data = data("Time (h),a (µM),A sd,Bb\n0.5,2,0.5,1");
        assertThat(data.observations()).containsExactly(new Observation("", "A", 30, 2000, 500));
        assertThat(data.notes())
                .anyMatch(note -> note.contains("\"Bb\" is no node") && note.contains("Did you mean \"B\"?"));
        assertThatThrownBy(() -> data("time,experiment,A\n1,drug,1")).hasMessageContaining("no experiment \"drug\"");
    }
}
