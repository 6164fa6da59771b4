package org.mimcanvas.model.diagram.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.check.Validation;

class DetailsEditsTest {

    /** A is phosphorylated only while it holds B. */
    private static final String MAP = """
            {'version': 2, 'interpretation': 'combinatorial', 'species': [{'id': 'A'}, {'id': 'B'}],
             'reactions': [{'id': 'ab', 'kind': 'binding', 'from': 'A', 'to': 'B'}, {'id': 'p', 'kind': 'modification', 'modifier': 'P', 'to': 'A'}],
             'sites': [{'id': 'b', 'on': 'A', 'tails': ['ab']}, {'id': 'y', 'on': 'A', 'heads': ['p']}],
             'cases': [{'id': 'held', 'lines': ['p'],
               'reactants': [{'molecules': [{'species': 'A', 'sites': [{'site': 'b', 'line': 'ab'}, {'site': 'y', 'state': ''}]}]}],
               'products': [{'molecules': [{'species': 'A', 'sites': [{'site': 'b', 'line': 'ab'}, {'site': 'y', 'state': 'p'}]}]}]}],
             'seeds': [{'id': 'primed', 'amount': 5, 'molecules': [{'species': 'A', 'sites': [{'state': 'p', 'site': 'y'}]}]}]}""";

    private final Diagram diagram = Cases.parse(MAP);

    @Test
    void aLineThatLosesItsLastCaseDoesNotStartToFire() {
        Diagram left = Deletion.delete(diagram, List.of("B"));
        assertThat(Validation.errors(left)).isEmpty();
        assertThat(left.details().casesOf("p")).singleElement().matches(Case::isNever);
        assertThat(Deletion.delete(diagram, List.of("A")).details().ids()).isEmpty();
    }

    @Test
    void aCopiedLineBringsWhatItsCasesName() {
        Diagram pasted = Paste.reusing(Diagram.EMPTY, Fragments.copy(diagram, List.of("p")))
                .diagram();
        assertThat(pasted).isEqualTo(diagram);
    }

    @Test
    void aLineThatIsCutAndPastedHasItsCasesAgain() {
        Diagram back = Paste.reusing(Deletion.delete(diagram, List.of("p")), Fragments.cut(diagram, List.of("p")))
                .diagram();
        assertThat(back).isEqualTo(diagram);
    }

    @Test
    void copiesHaveSitesAndCasesOfTheirOwn() {
        Diagram twice = Paste.asCopies(diagram, Fragments.copy(diagram, List.of("A", "B")))
                .diagram();
        assertThat(Validation.errors(twice)).isEmpty();
        assertThat(twice.details().ids()).hasSize(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'state': 'p'}]}]}]}]  | 'state': 'ab'}]}]}]}]            | no modification at the site y
            'state': 'p'}]}]}]}]  | 'bond': 'free'}]}]}]}]           | which state
            'line': 'ab'}         | 'line': 'ab', 'label': 1}        | exactly two sites
            'lines': ['p']        | 'lines': ['A']                   | belongs to no line
            'id': 'y', 'on': 'A'  | 'id': 'y', 'count': 0, 'on': 'A' | count from 1
            'id': 'primed'        | 'id': 'B'                        | used twice
            'lines': ['p']        | 'lines': ['p'], 'law': 'mm'      | two constants
            combinatorial         | explicit                         | need the combinatorial
            """)
    void aMistakeIsNamed(String right, String wrong, String said) {
        assertThat(Validation.errors(Cases.parse(MAP.replace(right, wrong))))
                .extracting(Problem::message)
                .anyMatch(message -> message.contains(said));
    }
}
