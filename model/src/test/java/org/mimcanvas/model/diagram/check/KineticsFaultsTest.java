package org.mimcanvas.model.diagram.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.WholeMolecules;

class KineticsFaultsTest {
    private static final String MAP = """
            {'format': 'mim-diagram', 'version': 2, 'units': {'amount': 'nM', 'volume': 1e-14},
             'parameters': [{'id': 'kon', 'value': 2}, {'id': 'koff', 'value': 'kon * 5'}],
             'observables': [{'id': 'share', 'value': 'pS / S'}],
             'species': [{'id': 'K', 'name': 'Kinase', 'amount': 0.25}, {'id': 'S', 'amount': 'koff'},
                         {'id': 'tail', 'kind': 'feature', 'owner': 'K'}],
             'reactions': [{'id': 'KS', 'kind': 'binding', 'from': 'K', 'to': 'S', 'rate': 'kon*time'},
                           {'id': 'pS', 'kind': 'modification', 'modifier': 'P', 'to': 'S'}],
             'contingencies': [{'id': 'cat', 'kind': 'catalysis', 'from': 'K', 'to': 'pS', 'km': 40}]}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kon*time | kno | The rate of the binding of Kinase and S (KS) uses kno, which is no parameter, observable or node. Did you mean "kon"?
            kon*time | Kinase | The species of that name has the id K.
            kon*time | tail | uses tail, which is part of K and has no amount of its own.
            kon*time | kon * | (KS) cannot be read: "kon *". At character 6, a number or a name is missing.
            kon*time | kon - koff | must be a number, 0 or more. It is kon - koff, which gives -8.
            kon*time | 1 / (kon - 2) | which gives Infinity.
            'value': 2 | 'value': 'koff' | koff, kon are defined by each other, in a cycle.
            pS / S | share + 1 | share is defined by itself
            kon * 5 | share | The parameter koff uses share, which changes during a run.
            'amount': 'koff' | 'amount': 'time' | The amount of S uses time, which changes
            'id': 'share' | 'id': 'KS' | The observable KS has a name that something else has too.
            'km': 40 | 'km': 0 | (cat) must be a number above 0.
            'to': 'pS' | 'to': 'KS' | needs a line with exactly one reactant
            , 'volume': 1e-14 | `` | Amounts in nM need a volume
            'nM' | 'ng' | The unit of amounts, "ng", is not known.
            """)
    void namesThePlaceAndTheCause(String right, String wrong, String message) {
        assertThat(errors(MAP)).isEmpty();
        assertThat(errors(MAP.replace(right, wrong))).singleElement().asString().contains(message);
    }

    @Test
    void refusesDefinitionsThatDoubleAtEachStep() {
        String chain = IntStream.range(0, 60)
                .mapToObj(i -> "{'id': 'o%d', 'value': 'o%d + o%d'}".formatted(i + 1, i, i))
                .collect(Collectors.joining(", "));
        assertThat(errors(MAP.replace("{'id': 'share'", chain + ", {'id': 'o0'")))
                .singleElement()
                .asString()
                .contains("10,000 terms");
    }

    @Test
    void warnsOfWhatHasNoEffect() {
        assertThat(Validation.problems(Cases.parse(MAP.replace("'km'", "'half'"))))
                .extracting(Problem::message)
                .anyMatch(message -> message.endsWith("is ignored: a catalysis saturates by its km."));
    }

    @Test
    void saysWhereRoundingMatters() {
        Diagram diagram = Cases.parse(MAP);
        assertThat(WholeMolecules.notes(diagram)).singleElement().asString().endsWith(": Kinase from 1.51 to 2.");
        assertThat(WholeMolecules.notes(Cases.parse(MAP.replace("1e-14", "1e-12"))))
                .isEmpty();
    }

    private static List<String> errors(String text) {
        return Validation.errors(Cases.parse(text)).stream()
                .map(Problem::message)
                .toList();
    }
}
