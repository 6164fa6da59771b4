package org.mimcanvas.translator.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.CompiledDiagram;

/** The rules expected here are ones that BioNetGen expands to the map's own network; see the BnglAgreement benchmark. */
class BnglTest {
    private static Bngl.Written export(Diagram diagram) {
        return Bngl.write(diagram, "test", () -> CompiledDiagram.of(diagram).network(Progress.NONE), Progress.NONE);
    }

    private static List<String> rules(Diagram diagram) {
        return export(diagram)
                .text()
                .lines()
                .filter(line -> line.contains(" -> "))
                .map(line -> line.substring(line.indexOf(": ") + 2))
                .toList();
    }

    @Test
    void aLocalContingencyBecomesContext() {
        assertThat(rules(Cases.diagram("competition")))
                .containsExactly(
                        "A(AB) + B(AB,BC) -> A(AB!1).B(AB!1,BC) k_AB",
                        "A(AB!1).B(AB!1) -> A(AB) + B(AB) kr_AB",
                        "B(AB,BC) + C(BC) -> B(AB,BC!1).C(BC!1) k_BC",
                        "B(BC!1).C(BC!1) -> B(BC) + C(BC) kr_BC");
    }

    @Test
    void egfrNeedsOneRuleForEachDirectionOfEachLine() {
        assertThat(rules(Cases.diagram("egfr"))).hasSize(18);
    }

    @Test
    void aMapTooLargeToListIsStillWritten() {
        assertThat(rules(Cases.diagram("scaffold-40"))).hasSize(80);
    }

    @Test
    void anEnzymeElsewhereBecomesAFunction() {
        Bngl.Written written = export(Cases.diagram("two-kinases").withInterpretation(Interpretation.COMBINATORIAL));
        assertThat(written.notes()).isEmpty();
        assertThat(written.text()).contains("S(pS~0) -> S(pS~1) f_pS()", "k_pS * n_K1 + k_pS * n_K2");
    }

    @Test
    void whatRulesCannotSayIsWrittenAsReactionsAndSaidSo() {
        Bngl.Written written = export(Cases.diagram("docked-kinase"));
        assertThat(written.notes()).singleElement().asString().contains("K must be outside the complexes that react");
        assertThat(written.text()).contains("(n_K - 1)");
        assertThat(export(Cases.diagram("either-half")).notes())
                .singleElement()
                .asString()
                .contains("homodimer");
    }

    @Test
    void aCleaverThatOneComplexCanHoldTwiceIsNotWrittenAsARule() {
        Diagram diagram = Diagram.of(
                        Species.of("A"),
                        Reaction.of("AA", ReactionKind.COVALENT_BINDING, "A", "A"),
                        Reaction.of("cut", ReactionKind.CLEAVAGE, "A", "AA"))
                .withInterpretation(Interpretation.COMBINATORIAL);
        assertThat(export(diagram).notes()).singleElement().asString().contains("each A in one complex");
    }

    @Test
    void aNameCannotLeaveItsComment() {
        String text =
                export(Diagram.of(Species.of("A").withName("x\\ end model"))).text();
        assertThat(text).doesNotContain("\\");
        assertThat(text.lines().filter("end model"::equals)).hasSize(1);
    }
}
