package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mimcanvas.model.diagram.ContingencyKind.INHIBITION;
import static org.mimcanvas.model.diagram.ContingencyKind.REQUIREMENT;
import static org.mimcanvas.model.diagram.ContingencyKind.STIMULATION;
import static org.mimcanvas.model.diagram.Interpretation.COMBINATORIAL;
import static org.mimcanvas.translator.Maps.binding;
import static org.mimcanvas.translator.Maps.contingency;
import static org.mimcanvas.translator.Maps.conversion;
import static org.mimcanvas.translator.Maps.draw;
import static org.mimcanvas.translator.Maps.network;
import static org.mimcanvas.translator.Maps.species;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Locality;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.State;
import org.mimcanvas.translator.interpretation.Structure;

class CompiledDiagramTest {
    private static void assertTerm(Diagram diagram, String expected) {
        Term term = CompiledDiagram.of(diagram).term(Progress.NONE);
        assertThat(Congruence.holds(term, TermParser.parse(expected)))
                .as(TermPrinter.print(term))
                .isTrue();
    }

    @Test
    void anInhibitedInhibitionHasTwoAlternatives() {
        assertTerm(
                draw(
                        "X I J",
                        conversion("r", "X"),
                        contingency(INHIBITION, "I", "r"),
                        contingency(INHIBITION, "J", "I_r")),
                "{(;I) -*> (0) + (J;) -*> (0)}.X | I | J");
    }

    @Test
    void dropsAlternativesThatContradictThemselvesOrAskForMore() {
        Diagram map = draw(
                "X A B C",
                conversion("r", "X"),
                contingency(STIMULATION, "A", "r"),
                contingency(STIMULATION, "B", "r"),
                contingency(REQUIREMENT, "A", "B_r"),
                contingency(STIMULATION, "C", "r"),
                contingency(INHIBITION, "C", "C_r"));
        assertTerm(map, "{(A;) -*> (0)}.X | A | B | C");
    }

    @Test
    void aProducerIsLeftOutOfItsOwnPromoters() {
        Reaction make = Reaction.of("r", ReactionKind.PRODUCTION, "G", null).withProducts(List.of("M"));
        assertTerm(draw("G M", make, contingency(REQUIREMENT, "G", "r")), "{-o> (M)}.G | M");
    }

    @Test
    void aBindingAndACovalentBindingOfOnePairNeedNoEncounter() {
        Diagram map = draw("A B", binding("b", "A", "B"), Reaction.of("c", ReactionKind.COVALENT_BINDING, "A", "B"));
        assertThat(species(network(map.withSettings(Settings.DEFAULT.withMaxComplexSize(2)), COMBINATORIAL)))
                .containsExactlyInAnyOrder("A", "B", "A:B", "[A=B]");
    }

    @Test
    void namesComplexesAsAReaderExpects() {
        assertThat(species(network(Cases.diagram("paper-interpretations"), COMBINATORIAL)))
                .contains("A:[p~B]", "(A:B):C", "(A:[p~B]):C");
    }

    @Test
    void linksNamesToNodesAndOffersToLines() {
        Catalogue translation =
                CompiledDiagram.of(Cases.diagram("paper-example")).list(Progress.NONE);
        Name complex = Name.complex(Name.of("A"), Name.of("B"));
        assertThat(translation.nodeOf(complex)).isEqualTo("AB");
        assertThat(translation.nameOf("AB")).isEqualTo(complex);
        assertThat(translation
                        .wholeTerm(Progress.NONE)
                        .term()
                        .items()
                        .get(1)
                        .molecule()
                        .capability()
                        .offers())
                .extracting(Offer::line)
                .containsExactly("AB", "pB");
    }

    @Test
    void showsASpeciesThatIsNeverThere() {
        Diagram map = draw("A", Species.of("B").withAmount(0), binding("b", "A", "B"));
        assertThat(CompiledDiagram.of(map).term(Progress.NONE)).hasToString("A | 0*B");
    }

    @Test
    void refusesADiagramWithErrors() {
        assertThatThrownBy(() -> CompiledDiagram.of(draw("A", binding("b", "A", "missing"))))
                .isInstanceOf(InputException.class);
    }

    @Test
    void tellsLocalContingenciesFromTheOthers() {
        Diagram egfr = Cases.diagram("egfr");
        assertThat(egfr.contingencies()).allMatch(each -> new Locality(egfr).isLocal(each));
        for (String name : List.of("in-trans", "product-inhibits", "docked-kinase")) {
            Diagram map = Cases.diagram(name);
            assertThat(map.contingencies()).noneMatch(each -> new Locality(map).isLocal(each));
        }
    }

    @Test
    void heuristicListsBothKindsAndRunsTheCertain() {
        CompiledDiagram translator =
                CompiledDiagram.of(Cases.diagram("paper-interpretations").withInterpretation(Interpretation.HEURISTIC));
        List<NetworkReaction> all =
                translator.comparison(Progress.NONE).network().reactions();
        assertThat(all).hasSize(20).filteredOn(NetworkReaction::certain).hasSize(5);
        Network running = translator.network(Progress.NONE);
        assertThat(running.reactions()).hasSize(5);
        PossibleSteps possible = translator.possibleSteps();
        assertThat(possible.in(running.initial())).isEmpty();
        State phosphorylated = running.initial().after(running.reactions().get(4));
        assertThat(possible.in(phosphorylated))
                .extracting(step -> Maps.text(possible.catalogue().system(), step))
                .containsExactlyInAnyOrder("A + [p~B] -> A:[p~B]", "C + [p~B] -> [p~B]:C");
    }

    @Test
    void heuristicKeepsCertainReactionsThatTheCombinatorialNetworkLacks() {
        Network network = CompiledDiagram.of(Cases.diagram("egfr"))
                .comparison(Progress.NONE)
                .network();
        assertThat(network.reactions()).filteredOn(NetworkReaction::certain).hasSize(18);
        assertThat(species(network)).doesNotHaveDuplicates();
    }

    @Test
    void givesTheStructureOfAComplex() {
        Catalogue catalogue = CompiledDiagram.of(Cases.diagram("egfr")).onDemand();
        Structure dimer = catalogue.structure(catalogue.speciesOfNode("dimer"));
        assertThat(dimer.describe()).isEqualTo("EGFR(EGF, EGFR(EGF))");
        assertThat(dimer.nodes()).containsExactlyInAnyOrder("EGF", "EGFR", "lig", "dimer");
    }
}
