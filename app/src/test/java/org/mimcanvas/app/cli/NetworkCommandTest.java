package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.app.cli.Outcome.caseFile;

import org.junit.jupiter.api.Test;

class NetworkCommandTest {
    @Test
    void listsSpeciesAndReactionsAsJson() {
        assertThat(Outcome.of("network", caseFile("paper-binding.mim"), "--json")
                        .out())
                .isEqualTo(("{'truncated':false,'species':[{'name':'A','amount':1},{'name':'B','amount':1},"
                                + "{'name':'A:B','amount':0}],'reactions':["
                                + "{'line':'x','kind':'binding','reactants':['A','B'],'products':['A:B'],'ways':1,'certain':true,'law':'[A] * [B]'},"
                                + "{'line':'x','kind':'dissociation','reactants':['A:B'],'products':['A','B'],'ways':1,"
                                + "'certain':true,'law':'[A:B]'}]}\n")
                        .replace('\'', '"'));
    }

    @Test
    void warnsOfTruncationAndStillSucceeds() {
        Outcome outcome = Outcome.of("network", caseFile("triangle.mim"), "--count", "--json");
        assertThat(outcome.status()).isEqualTo(Status.DONE);
        assertThat(outcome.out()).isEqualTo("{\"truncated\":true,\"species\":12,\"reactions\":36}\n");
        assertThat(outcome.err()).contains("truncated", "polymerises");
    }

    @Test
    void tellsPossibleReactionsFromCertainOnes() {
        assertThat(Outcome.of("network", caseFile("paper-interpretations.mim"), "--interpretation", "heuristic")
                        .out())
                .contains("20 reactions (5 certain, 15 possible)", "A + [p~B] -> A:[p~B]  (possible)");
    }

    @Test
    void aTermsReactionsHaveNoLine() {
        assertThat(Outcome.of("network", caseFile("paper-example.mimc"), "--json")
                        .out())
                .contains("\"line\":null");
    }

    @Test
    void refusesPastTheLimit() {
        Outcome outcome = Outcome.of("network", caseFile("egfr.mim"), "--max-species", 100);
        assertThat(outcome.status()).isEqualTo(Status.LIMIT);
        assertThat(outcome.err()).contains("egfr.mim", "--max-species");
    }

    @Test
    void aLawSpellsAComplexAsTheSpeciesAreSpelled() {
        Outcome outcome = Outcome.of("network", caseFile("paper-e2f1.mim"), "--interpretation", "combinatorial");
        assertThat(outcome.out()).contains("total[(DP1:E2F1):E2]").doesNotContain("total[(E2F1:DP1)");
    }
}
