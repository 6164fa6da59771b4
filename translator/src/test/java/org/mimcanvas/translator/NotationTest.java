package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.model.diagram.ContingencyKind.INHIBITION;
import static org.mimcanvas.model.diagram.ContingencyKind.REQUIREMENT;
import static org.mimcanvas.model.diagram.ContingencyKind.STIMULATION;
import static org.mimcanvas.model.diagram.Interpretation.COMBINATORIAL;
import static org.mimcanvas.model.diagram.Interpretation.EXPLICIT;
import static org.mimcanvas.model.diagram.Reaction.modification;
import static org.mimcanvas.translator.Maps.binding;
import static org.mimcanvas.translator.Maps.contingency;
import static org.mimcanvas.translator.Maps.conversion;
import static org.mimcanvas.translator.Maps.draw;
import static org.mimcanvas.translator.Maps.feature;
import static org.mimcanvas.translator.Maps.network;
import static org.mimcanvas.translator.Maps.propensities;
import static org.mimcanvas.translator.Maps.reactions;
import static org.mimcanvas.translator.Maps.species;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.network.Network;

/** The rest of Kohn's notation. */
class NotationTest {
    @Test
    void featuresThatBindOnePartnerGiveDistinctSpecies() {
        Diagram map = draw("A B", feature("N", "A"), feature("C", "A"), binding("n", "N", "B"), binding("c", "C", "B"));
        assertThat(species(network(map, EXPLICIT))).containsExactly("A", "B", "\"A.N:B\"", "\"A.C:B\"");
        assertThat(network(map.withSettings(Settings.DEFAULT.withMaxComplexSize(2)), COMBINATORIAL)
                        .speciesCount())
                .isEqualTo(4);
    }

    @Test
    void featuresWithOneModifierLendItTheirNames() {
        Diagram map = draw(
                "A",
                feature("N", "A"),
                feature("C", "A"),
                modification("n", "P", "N"),
                modification("c", "P", "C"),
                modification("a", "Ac", "C"));
        assertThat(species(network(map, EXPLICIT))).containsExactly("A", "[\"P:N\"~A]", "[\"P:C\"~A]", "[Ac~A]");
        assertThat(network(map, COMBINATORIAL).speciesCount()).isEqualTo(8);
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void aBondBetweenTwoFeaturesIsAStateOfOneMolecule(Interpretation interpretation) {
        Diagram map = draw("A", feature("N", "A"), feature("C", "N"), binding("shut", "N", "C"));
        assertThat(reactions(network(map, interpretation), "shut"))
                .containsExactly("A -> [\"N:C\"~A]", "[\"N:C\"~A] -> A");
    }

    @Test
    void withTheInTransMarkItJoinsTwoMoleculesEitherWayRound() {
        Diagram map = draw(
                        "A",
                        feature("N", "A"),
                        feature("C", "A"),
                        binding("b", "N", "C").withInTrans(true))
                .with(Species.of("A").withAmount(3));
        assertThat(propensities(network(map, EXPLICIT), "b")).isEqualTo(Map.of("A + A -> A:A", 6.0));
        assertThat(propensities(network(map, COMBINATORIAL), "b")).isEqualTo(Map.of("A + A -> A:A", 6.0));
        assertThat(network(map, COMBINATORIAL).truncated()).isTrue();
    }

    @Test
    void aPhosphateThatItsOwnMoleculeBindsCannotBeCleaved() {
        Diagram map = draw(
                "Src Ph",
                feature("SH2", "Src"),
                feature("Tail", "Src"),
                modification("p", "P", "Tail"),
                binding("shut", "SH2", "p"),
                Reaction.of("off", ReactionKind.CLEAVAGE, "Ph", "p"));
        Network network = network(map, COMBINATORIAL);
        assertThat(network.speciesCount()).isEqualTo(4);
        assertThat(reactions(network, "off")).containsExactly("Ph + [P~Src] -> Ph + Src");
    }

    @Test
    void branchesOfABindingCompeteForTheSharedSiteOnly() {
        Diagram map = draw(
                "A B C",
                binding("ab", "A", "B"),
                binding("ac", "A", "C").withBranch(new Branch("ab", End.FROM, List.of())));
        assertThat(species(network(map, COMBINATORIAL))).containsExactlyInAnyOrder("A", "B", "C", "A:B", "A:C");
    }

    @Test
    void aBondWithinAMoleculeCompetesWithItsTrunk() {
        Diagram map = draw(
                "K M",
                feature("Cat", "K"),
                feature("Reg", "K"),
                binding("open", "M", "Reg"),
                binding("shut", "Cat", "Reg").withBranch(new Branch("open", End.TO, List.of())));
        assertThat(species(network(map, COMBINATORIAL))).containsExactlyInAnyOrder("K", "M", "K:M", "[\"Cat:Reg\"~K]");
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void aBranchInheritsTheContingenciesOfTheSharedStretch(Interpretation interpretation) {
        Diagram map = draw(
                "A B C D I",
                binding("ab", "A", "B"),
                contingency(INHIBITION, "I", "ab"),
                binding("ac", "A", "C").withBranch(new Branch("ab", End.FROM, List.of("I_ab"))),
                binding("ad", "A", "D").withBranch(new Branch("ab", End.FROM, List.of())));
        assertThat(propensities(network(map, interpretation), "ac")).isEmpty();
        assertThat(propensities(network(map, interpretation), "ad")).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void aBranchOfAConversionIsAFurtherProduct(Interpretation interpretation) {
        Diagram map = draw(
                "A B C",
                conversion("r", "A", "B"),
                conversion("s", "A", "C").withBranch(new Branch("r", End.FROM, List.of())));
        Network network = network(map, interpretation);
        assertThat(network.reactions()).hasSize(1);
        assertThat(reactions(network, "r")).containsExactly("A -> B + C");
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void aSourceProducesFromNothing(Interpretation interpretation) {
        Diagram map = draw(
                "source", Reaction.of("r", ReactionKind.PRODUCTION, null, null).withProducts(List.of("source")));
        Catalogue translation =
                CompiledDiagram.of(map.withInterpretation(interpretation)).list(Progress.NONE);
        assertThat(propensities(translation.network(), "r")).isEqualTo(Map.of("0 -> source", 1.0));
        assertThat(Congruence.holds(
                        translation.wholeTerm(Progress.NONE).term(),
                        TermParser.parse("source | {-o> (source)}.\"source #2\"")))
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void aStateCombinationWantsBothStatesInOneComplex(Interpretation interpretation) {
        Diagram apart = draw(
                "A B X",
                modification("p", "P", "A").withAmount(1),
                binding("ab", "A", "B").withAmount(1),
                Reaction.of("both", ReactionKind.STATE_COMBINATION, "p", "ab"),
                conversion("r", "X"),
                contingency(REQUIREMENT, "both", "r"));
        assertThat(propensities(network(apart, interpretation), "r")).isEmpty();
        Diagram together = apart.with(
                        binding("onP", "p", "B"), binding("all", "p", "ab").withAmount(1))
                .withSettings(Settings.DEFAULT.withMaxComplexSize(3));
        assertThat(propensities(network(together, interpretation), "r")).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void aStimulationProducesAConceptualEntityAndAnInhibitionStopsThat(Interpretation interpretation) {
        Diagram map = draw(
                "A",
                Species.of("Death", SpeciesKind.CONCEPTUAL),
                contingency(STIMULATION, "A", "Death").withRate(3.0));
        assertThat(propensities(network(map, interpretation), "A_Death")).isEqualTo(Map.of("A -> A + Death", 3.0));
        Diagram inhibited = map.with(Species.of("I"), contingency(INHIBITION, "I", "Death"));
        assertThat(propensities(network(inhibited, interpretation), "A_Death")).isEmpty();
    }

    @Test
    void aRequirementProducesAConceptualEntityOnlyWhereNothingStimulatesIt() {
        Diagram map = draw("R", Species.of("Death", SpeciesKind.CONCEPTUAL), contingency(REQUIREMENT, "R", "Death"));
        assertThat(reactions(network(map, EXPLICIT), "R_Death")).containsExactly("R -> Death + R");
        Diagram stimulated =
                map.with(Species.of("A"), Species.of("R").withAmount(0), contingency(STIMULATION, "A", "Death"));
        assertThat(reactions(network(stimulated, EXPLICIT), "R_Death")).isEmpty();
        assertThat(propensities(network(stimulated, EXPLICIT), "A_Death")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void anImplicitComplexIsOneSpecies(Interpretation interpretation) {
        Diagram map = draw(
                "M R X",
                Species.of("MR", SpeciesKind.IMPLICIT_COMPLEX).withMembers(List.of("M", "R")),
                binding("b", "M", "X"));
        assertThat(species(network(map, interpretation))).containsExactlyInAnyOrder("X", "MR", "MR:X");
    }

    @Test
    void aLineWithNoEffectIsLeftOut() {
        InertLine loose = new InertLine(
                "loose", "A", null, Head.NONE, Head.BINDING, "a loose end", null, Route.AUTOMATIC, Annotation.NONE);
        assertThat(network(draw("A", loose), COMBINATORIAL).reactions()).isEmpty();
    }
}
