package org.mimcanvas.translator.analysis.stepping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.simulation.TermSystem;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;

class ScriptTest {
    private static final String VERSION_1 = """
            {
              "format": "mim-trace",
              "version": 1,
              "interpretation": "explicit",
              "start": {"E2F1": 2, "DP1": 2, "pRb": 2, "E2": 1, "DNA": 1},
              "steps": [
                {"line": "a", "kind": "binding", "reactants": {"E2F1": 1, "DP1": 1}, "products": {"DP1:E2F1": 1}, "time": 0.5}
              ]
            }
            """;

    private final Diagram e2f1 = Cases.diagram("paper-e2f1");

    private static String text(Script script) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TraceFile.write(script, out, Progress.NONE);
        return out.toString(UTF_8);
    }

    private static SteppedRun replay(Script script, Stepper stepper) {
        return script.replay(stepper, 0, Progress.NONE);
    }

    @Test
    void theFirstVersionOfTheFileReadsAndWritesBackTheSame() throws IOException {
        SteppedRun run = replay(TraceFile.parse(VERSION_1, "t"), Runs.stepper(e2f1));
        assertThat(run.trace().time(1)).isEqualTo(0.5);
        assertThat(text(run.script())).isEqualTo(VERSION_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-symbol", "egfr", "scaffold-40", "two-kinases"})
    void aSavedTraceReplaysToTheSameState(String name) throws IOException {
        SteppedRun run = Runs.wander(Runs.of(Cases.diagram(name)), 40, true);
        SteppedRun again = replay(TraceFile.parse(text(run.script()), "t"), Runs.stepper(Cases.diagram(name)));
        assertThat(again.state()).hasToString(run.state().toString());
        assertThat(again.script()).isEqualTo(run.script());
    }

    @Test
    void aTraceMadeOnDemandReplaysUnderTheNamesOfTheTerm() {
        Diagram egfr = Cases.diagram("egfr");
        SteppedRun run = Runs.wander(new SteppedRun(Runs.onDemand(egfr), 3), 150, false);
        assertThat(replay(run.script(), Runs.stepper(egfr)).outlook().amounts())
                .isEqualTo(run.outlook().amounts());
    }

    @Test
    void stepsThatDifferOnlyInCapabilitiesStayApart() throws IOException {
        String text = "{-*> ({=>p {}}.B) + -*> ({=>q {}}.B)}.A";
        Term term = TermParser.parse(text);
        Reducer reducer = new Reducer(term);
        Script second =
                Script.of(term, List.of(reducer.enabled(reducer.initial()).get(1)));
        assertThat(Runs.equations(replay(
                        TraceFile.parse(text(second), "t"), Runs.ofTerm(text).stepper())))
                .containsExactly("B -> [q~B]");

        TermSystem system = new TermSystem(term);
        assertThat(Script.of(system, List.of(system.reactionsOf(0).get(1)))).isEqualTo(second);
    }

    @Test
    void aNetworksReactionsBecomeARun() {
        Catalogue reading = CompiledDiagram.of(e2f1).onDemand();
        List<NetworkReaction> steps =
                new Situation(reading.system(), reading.system().initial()).allowed();
        assertThat(replay(Script.of(reading, steps), Runs.stepper(e2f1))
                        .outlook()
                        .amounts())
                .containsEntry("a", 1.0);
    }

    @Test
    void saysWhatHasChangedSinceTheTraceWasMade() {
        Script script = Runs.fire(Runs.of(e2f1), "a", "aE2", "transcribe").script();
        assertRefused(
                script,
                e2f1.with(Contingency.of("no", ContingencyKind.INHIBITION, "pRb", "aE2")),
                "Step 2",
                "pRb blocks it",
                "has changed");
        assertRefused(script, e2f1.without(List.of("transcribe", "on", "off")), "Step 3", "no line \"transcribe\"");
        assertRefused(
                script,
                e2f1.with(((Species) e2f1.get("E2")).withAmount(0)),
                "the reactant E2 is missing",
                "now starts from");
        assertThatThrownBy(() -> replay(script, Runs.ofTerm("A").stepper()))
                .hasMessageContaining("the trace is of a diagram");

        Diagram three = Cases.diagram("paper-interpretations");
        assertRefused(
                Runs.fire(Runs.of(three.withInterpretation(Interpretation.COMBINATORIAL)), "pB", "AB")
                        .script(),
                three,
                "made under the combinatorial interpretation");
    }

    private static void assertRefused(Script script, Diagram diagram, String... words) {
        assertThatThrownBy(() -> replay(script, Runs.stepper(diagram)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1 | "version": 2 | line 3, column 14: the trace has version 2
            mim-trace | mim-diagram | is not a trace
            "binding" | "bonding" | expected one of binding, dissociation
            "kind": "binding", | '' | the step has no "kind"
            "DP1": 1 | "DP1": -1 | expected a whole number
            0.5 | -2 | expected a time
            "steps": [ | "steps": 3, "x": [ | expected a list of steps
            """)
    void aFaultInTheFileIsNamed(String sound, String faulty, String message) {
        assertThatThrownBy(() -> TraceFile.parse(VERSION_1.replace(sound, faulty), "run.mimtrace"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("run.mimtrace", message);
    }

    @Test
    void aFileThatIsCutShortAnywhereIsRefused() {
        for (int length = 0; length < VERSION_1.strip().length(); length++) {
            String cut = VERSION_1.substring(0, length);
            assertThatThrownBy(() -> TraceFile.parse(cut, "t")).isInstanceOf(InputException.class);
        }
    }
}
