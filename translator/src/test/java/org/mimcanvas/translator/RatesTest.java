package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.model.diagram.ContingencyKind.CATALYSIS;
import static org.mimcanvas.model.diagram.ContingencyKind.INHIBITION;
import static org.mimcanvas.model.diagram.ContingencyKind.STIMULATION;
import static org.mimcanvas.model.diagram.Interpretation.COMBINATORIAL;
import static org.mimcanvas.model.diagram.Interpretation.EXPLICIT;
import static org.mimcanvas.model.diagram.Reaction.modification;
import static org.mimcanvas.translator.Maps.binding;
import static org.mimcanvas.translator.Maps.contingency;
import static org.mimcanvas.translator.Maps.draw;
import static org.mimcanvas.translator.Maps.network;
import static org.mimcanvas.translator.Maps.propensities;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.rules.StepKind;

class RatesTest {
    private static Species some(String name, int amount) {
        return Species.of(name).withAmount(amount);
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void basalStimulatedAndCatalysedRatesAddUp(Interpretation interpretation) {
        Diagram map = Diagram.of(
                some("S", 10),
                some("K", 3),
                some("T", 7),
                some("U", 0),
                modification("p", "P", "S").withRates(new Rates(2, 1, 0.5)),
                contingency(CATALYSIS, "K", "p"),
                contingency(STIMULATION, "T", "p").withRate(4.0),
                contingency(STIMULATION, "U", "p"));
        assertThat(propensities(network(map, interpretation), "p"))
                .isEqualTo(Map.of("S -> [P~S]", (0.5 + 2 * 3 + 4) * 10));
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void contingenciesGovernAssociationOnly(Interpretation interpretation) {
        Diagram map = draw(
                "A B I",
                binding("b", "A", "B").withAmount(2).withRates(new Rates(1, 5, 0)),
                contingency(INHIBITION, "I", "b"));
        assertThat(propensities(network(map, interpretation), "b")).isEqualTo(Map.of("A:B -> A + B", 10.0));
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void eitherOfTwoLikeMoleculesCanCleaveTheOther(Interpretation interpretation) {
        Diagram map = draw(
                "A", modification("p", "P", "A").withAmount(3), Reaction.of("off", ReactionKind.CLEAVAGE, "p", "p"));
        assertThat(propensities(network(map, interpretation), "off"))
                .isEqualTo(Map.of("[P~A] + [P~A] -> A + [P~A]", 6.0));
    }

    @Test
    void anInhibitorStopsOnlyTheEnzymesThatItHolds() {
        Diagram map = draw(
                "S I X",
                some("K", 3),
                binding("KI", "K", "I").withAmount(5),
                binding("KX", "K", "X").withAmount(2),
                modification("p", "P", "S"),
                contingency(CATALYSIS, "K", "p"),
                contingency(INHIBITION, "KI", "K_p"));
        assertThat(propensities(network(map, COMBINATORIAL), "p")).isEqualTo(Map.of("S -> [P~S]", 5.0));
        assertThat(propensities(network(map, EXPLICIT), "p")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void aCatalysisWithABasalRateIsHelpedByItsStimulation(Interpretation interpretation) {
        Diagram map = draw(
                "S",
                some("K", 2),
                some("T", 0),
                modification("p", "P", "S"),
                contingency(CATALYSIS, "K", "p").withRate(3.0).withBasalRate(0.25),
                contingency(STIMULATION, "T", "K_p"));
        assertThat(propensities(network(map, interpretation), "p")).isEqualTo(Map.of("S -> [P~S]", 0.5));
        assertThat(propensities(network(map.with(some("T", 1)), interpretation), "p"))
                .isEqualTo(Map.of("S -> [P~S]", 6.5));
    }

    @Test
    void choicesOfWhatToKeepShareTheRate() {
        Network network = network(Cases.diagram("either-half"), COMBINATORIAL);
        assertThat(network.reactions())
                .filteredOn(each -> each.kind() == StepKind.CONVERSION
                        && network.name(each.reactant(0)).equals("A:[P~A]"))
                .extracting(NetworkReaction::ways)
                .containsExactly(0.5, 0.5);
    }

    @Test
    void theAmountOfANodeCountsItsInstancesInAllComplexes() {
        Diagram map = draw("A", binding("AA", "A", "A").withAmount(3));
        for (Interpretation interpretation : List.of(EXPLICIT, COMBINATORIAL)) {
            Network network = network(map, interpretation);
            Situation situation = new Situation(network, network.initial());
            assertThat(network.nodes())
                    .extracting(node -> situation.total(node.index()))
                    .containsExactly(interpretation == EXPLICIT ? 1L : 7L, 3L);
        }
    }
}
