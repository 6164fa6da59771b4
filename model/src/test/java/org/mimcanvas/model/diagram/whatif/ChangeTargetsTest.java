package org.mimcanvas.model.diagram.whatif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.diagram.edit.Deletion;
import org.mimcanvas.model.diagram.edit.FreedLines;
import org.mimcanvas.model.file.MimFile;

class ChangeTargetsTest {
    private static final Diagram MAP = Cases.parse("""
            {"format": "mim-diagram", "version": 2, "parameters": [{"id": "kon", "value": 2}],
             "species": [{"id": "a", "name": "ATM"}, {"id": "c", "name": "Chk2"}, {"id": "d", "name": "DNA at rest"}],
             "reactions": [{"id": "p", "kind": "modification", "modifier": "P:T68", "to": "c"},
               {"id": "b", "kind": "binding", "from": "a", "to": "c"},
               {"id": "x", "kind": "covalent-binding", "from": "a", "to": "d"}],
             "contingencies": [{"id": "cat", "kind": "catalysis", "from": "a", "to": "p"}]}""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            knock out ATM                           | knock out a
            '  Knock-Out   "ATM"  AT 2,5 '          | knock out a at 2.5
            knock out DNA at rest                   | knock out d
            lock [P:T68~Chk2] at 1e2                | lock p at 100
            knock out Chk2:ATM                      | knock out b
            knock out binding of ATM and Chk2       | knock out b
            set [ATM=DNA at rest].amount=3          | set x.amount = 3
            set b.reverseRate = kon / 2 at 0        | set b.reverseRate = kon / 2 at 0
            set kon = -1                            | set kon = -1
            add Chk2 = 0,5                          | add c = 0.5
            """)
    void readsAChangeAsItIsTyped(String typed, String resolved) {
        assertThat(ChangeTargets.parse(MAP, List.of(typed))).singleElement().hasToString(resolved);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            remove ATM          | is not a change
            knock out           | does not say what
            knock out AMT       | Did you mean "ATM"?
            knock out T68       | Did you mean "[P:T68~Chk2]"?
            lock ATM            | use hold
            hold p = 1          | is not a species
            add ATM             | needs a value
            add ATM = -1        | 0 or more
            add ATM = 1,000     | two ways
            add ATM = 1 +       | cannot be read
            add ATM = kno       | Did you mean "kon"?
            add ATM = 1 at -2   | cannot be negative
            set p.km = 1        | It has: amount, rate, basalRate
            knock out kon       | can only be set
            """)
    void saysWhyAChangeCannotBeMade(String typed, String reason) {
        assertThatThrownBy(() -> ChangeTargets.parse(MAP, List.of(typed)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void anExperimentOutlivesItsElementAndIsReported() {
        List<Change> changes = List.of(Change.knockOut("cat"));
        Diagram saved = Experiments.save(MAP, SavedExperiment.of("dead kinase", changes))
                .withChanges(changes);
        Diagram left = MimFile.read(
                        MimFile.write(Deletion.delete(saved, List.of("cat"))).getBytes(UTF_8), "map")
                .diagram();
        assertThat(left.settings().changes()).isEmpty();
        assertThat(left.freshId("cat")).isNotEqualTo("cat");
        assertThat(Validation.problems(left))
                .extracting(Problem::message)
                .anyMatch(message -> message.startsWith("The experiment \"dead kinase\" cannot be run."));
        assertThatThrownBy(() -> Experiments.named(left, "dead kinase")).hasMessageContaining("has no cat");
        assertThatThrownBy(() -> Experiments.named(left, "kinase")).hasMessageContaining("Did you mean");
    }

    @Test
    void deletingTheLastEnzymeFreesItsLine() {
        assertThat(FreedLines.of(MAP, Deletion.delete(MAP, List.of("a"))).message())
                .endsWith("the modification of Chk2 by P:T68 now goes by itself.");
        assertThat(FreedLines.of(MAP, Deletion.delete(MAP, List.of("c"))).ids()).isEmpty();
    }
}
