package org.mimcanvas.translator.interpretation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.diagram.edit.Deletion;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.TermSteps;

/** What sites, further reactants and the free form do to lines that have no cases. */
public class DrawnSitesTest {

    /** Two like tyrosines, each phosphorylated or ubiquitinated. G docks at a phosphorylated one, and shields it. */
    public static final String TYROSINES = """
            {'version': 2, 'interpretation': 'combinatorial',
             'species': [{'id': 'R', 'amount': 2}, {'id': 'Y', 'kind': 'feature', 'owner': 'R'}, {'id': 'G', 'amount': 2}, {'id': 'Ph'}],
             'reactions': [{'id': 'p', 'kind': 'modification', 'modifier': 'P', 'to': 'Y'},
                           {'id': 'u', 'kind': 'modification', 'modifier': 'Ub', 'to': 'Y', 'rate': 0.2},
                           {'id': 'dock', 'kind': 'binding', 'from': 'p', 'to': 'G'},
                           {'id': 'off', 'kind': 'cleavage', 'from': 'Ph', 'to': 'p'}],
             'sites': [{'id': 'y', 'on': 'Y', 'count': 2}]}""";

    /** Two A and a B make a C, and back, while E is there. */
    public static final String THREE_REACTANTS = """
            {'version': 2, 'interpretation': 'combinatorial',
             'species': [{'id': 'A', 'amount': 4}, {'id': 'B', 'amount': 3}, {'id': 'C'}, {'id': 'E', 'amount': 2}],
             'reactions': [{'id': 'c', 'kind': 'conversion', 'from': 'A', 'products': ['C'], 'reversible': true, 'rate': 0.2, 'reverseRate': 0.6},
                           {'id': 'a', 'kind': 'conversion', 'from': 'A', 'reversible': true, 'branch': {'trunk': 'c', 'shared': 'to', 'reactant': true}},
                           {'id': 'b', 'kind': 'conversion', 'from': 'B', 'reversible': true, 'branch': {'trunk': 'c', 'shared': 'to', 'reactant': true}}],
             'contingencies': [{'id': 'e', 'kind': 'catalysis', 'from': 'E', 'to': 'c', 'rate': 0.5}]}""";

    public static final String FREE_FORM = """
            {'version': 2, 'interpretation': 'combinatorial',
             'species': [{'id': 'A', 'amount': 3}, {'id': 'B', 'amount': 2}],
             'reactions': [{'id': 'ab', 'kind': 'binding', 'from': 'A', 'to': 'B'},
                           {'id': 'p', 'kind': 'modification', 'modifier': 'P', 'to': 'A'},
                           {'id': 'gone', 'kind': 'degradation', 'from': 'A', 'freeOnly': true}]}""";

    @Test
    void likeSitesEachHoldOneStateAndOneBond() {
        Network network = listed(Cases.parse(TYROSINES));
        // Two of resting, P, P with G, and Ub, in no order; and G and Ph.
        assertThat(network.speciesCount()).isEqualTo(10 + 2);
        assertThat(network.reactionsOf(0)).extracting(NetworkReaction::ways).containsExactly(2.0, 2.0);
        // Only a tyrosine that G does not hold can be cleaved.
        assertThat(ofLine(network, "off")).hasSize(4);
    }

    @Test
    void anotherInterpretationSaysThatLikeSitesCountAsOne() {
        assertThat(Validation.problems(Cases.parse(TYROSINES).withInterpretation(Interpretation.EXPLICIT)))
                .anyMatch(problem -> problem.message().contains("count as one"));
    }

    @Test
    void linesAtOneSiteCompete() {
        Diagram diagram = Cases.parse("""
                {'version': 2, 'interpretation': 'combinatorial', 'species': [{'id': 'A'}, {'id': 'B'}, {'id': 'C'}],
                 'reactions': [{'id': 'b', 'kind': 'binding', 'from': 'A', 'to': 'B'}, {'id': 'c', 'kind': 'binding', 'from': 'A', 'to': 'C'}],
                 'sites': [{'id': 's', 'on': 'A', 'tails': ['b', 'c']}]}""");
        assertThat(names(listed(diagram))).containsExactlyInAnyOrder("A", "B", "C", "A:B", "A:C");
        assertThat(names(listed(Deletion.delete(diagram, List.of("C"))))).containsExactlyInAnyOrder("A", "B", "A:B");
    }

    @Test
    void aBondBetweenTwoSitesOfOneMoleculeTakesBoth() {
        Network network = listed(Cases.parse("""
                {'version': 2, 'interpretation': 'combinatorial',
                 'species': [{'id': 'A'}, {'id': 'N', 'kind': 'feature', 'owner': 'A'}, {'id': 'C', 'kind': 'feature', 'owner': 'A'}, {'id': 'B'}],
                 'reactions': [{'id': 'fold', 'kind': 'binding', 'from': 'N', 'to': 'C'}, {'id': 'b', 'kind': 'binding', 'from': 'C', 'to': 'B'}],
                 'sites': [{'id': 'c', 'on': 'C'}]}"""));
        assertThat(network.speciesCount()).isEqualTo(4);
        assertThat(ofLine(network, "fold"))
                .extracting(NetworkReaction::reactantCount)
                .containsExactly(1, 1);
    }

    @Test
    void aConversionUsesUpAllItsReactantsAndGoesBack() {
        for (Interpretation interpretation : List.of(Interpretation.EXPLICIT, Interpretation.COMBINATORIAL)) {
            Network network = listed(Cases.parse(THREE_REACTANTS).withInterpretation(interpretation));
            Situation start = new Situation(network, network.initial());
            // Forth 0.5 × 2 E × (6 pairs of A) × 3 B; back 0.5 × 0.6 / 0.2 × 2 E × 1 C.
            assertThat(start.allowed().stream().map(each -> Math.round(start.propensity(each))))
                    .containsExactlyInAnyOrder(18L, 3L);
        }
    }

    @Test
    void theFreeFormMayBeModifiedButNotBound() {
        Network network = listed(Cases.parse(FREE_FORM));
        assertThat(ofLine(network, "gone").stream().map(each -> network.name(each.reactant(0))))
                .containsExactlyInAnyOrder("A", "[P~A]");
    }

    private static Network listed(Diagram diagram) {
        Catalogue listed = CompiledDiagram.of(diagram).list(Progress.NONE);
        TermSteps.assertSameAs(listed.network(), listed.wholeTerm(Progress.NONE), 30);
        return listed.network();
    }

    private static List<NetworkReaction> ofLine(Network network, String line) {
        return network.reactions().stream()
                .filter(each -> line.equals(each.line()))
                .toList();
    }

    private static List<String> names(Network network) {
        return IntStream.range(0, network.speciesCount())
                .mapToObj(network::name)
                .toList();
    }
}
