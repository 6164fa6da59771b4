package org.mimcanvas.translator.formats.bngl.exporting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.translator.formats.bngl.OdeResults.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.formats.bngl.OdeResults;

/** An export is read back and solved here; the BnglAgreement benchmark has BioNetGen do the same. */
class BnglExportTest {
    private static Diagram combinatorial(String name) {
        return Cases.diagram(name).withInterpretation(Interpretation.COMBINATORIAL);
    }

    private static List<String> rules(Diagram diagram) {
        return export(diagram)
                .text()
                .lines()
                .filter(line -> line.contains("-> "))
                .map(line -> line.substring(line.indexOf(": ") + 2))
                .toList();
    }

    /** Each node's amount gets an observable, whose name the export keeps. */
    private static void assertSameWhenReadBack(Diagram diagram) {
        List<Definition> amounts = CompiledDiagram.of(diagram).rules().nodes().stream()
                .map(node -> Definition.of("amount" + node.index(), Expression.symbol(node.node())))
                .toList();
        Kinetics kinetics = diagram.kinetics();
        Diagram observed = diagram.withSettings(
                diagram.settings().withKinetics(new Kinetics(kinetics.units(), kinetics.parameters(), amounts)));
        BnglExport export = export(observed);
        if (export.notes().stream().noneMatch(note -> note.contains("count a promoter"))) {
            OdeResults.assertAgree(
                    OdeResults.observables(OdeResults.read(export.text()), 0.5, 1),
                    OdeResults.observables(observed, 0.5, 1),
                    1e-4,
                    MimFile.write(diagram) + export.text());
        }
    }

    @Test
    void aLocalContingencyBecomesContext() {
        assertThat(rules(Cases.diagram("competition")))
                .containsExactly(
                        "A(AB) + B(AB,BC) -> A(AB!1).B(AB!1,BC)  k_AB",
                        "A(AB!1).B(AB!1) -> A(AB) + B(AB)  kr_AB",
                        "B(AB,BC) + C(BC) -> B(AB,BC!1).C(BC!1)  k_BC",
                        "B(BC!1).C(BC!1) -> B(BC) + C(BC)  kr_BC");
    }

    @Test
    void aMapTooLargeToListIsStillWritten() {
        assertThat(rules(Cases.diagram("scaffold-40"))).hasSize(40);
    }

    @Test
    void anEnzymeInAnotherComplexIsAReactant() {
        assertThat(rules(Cases.diagram("docked-kinase"))).contains("S(pS~0) + K() -> S(pS~1) + K()  k_pS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"docked-kinase", "either-half", "every-symbol", "in-trans", "own-promoter", "kept-state"})
    void aHardCaseIsWrittenAsRulesThatMeanTheSame(String name) {
        assertThat(export(combinatorial(name)).notes()).noneMatch(note -> note.contains("plain reactions"));
        assertSameWhenReadBack(combinatorial(name));
    }

    /** {@code -Dexport.seeds=2000} makes it a long run. */
    @Test
    void theExportOfARandomMapMeansTheSame() {
        for (int seed = 0; seed < Integer.getInteger("export.seeds", 20); seed++) {
            Diagram diagram = seed % 2 == 0 ? RandomDiagrams.of(seed) : RandomDiagrams.extended(seed);
            assertSameWhenReadBack(diagram.withInterpretation(Interpretation.COMBINATORIAL));
            assertSameWhenReadBack(diagram);
        }
    }

    @Test
    void aDeletedMoleculesPartnerLosesWhatItCarriedForTheirBond() {
        assertSameWhenReadBack(Diagram.of(
                        Species.of("A").withAmount(3),
                        Reaction.of("AA", ReactionKind.BINDING, "A", "A"),
                        Reaction.modification("pAA", "P", "AA"),
                        Reaction.of("decay", ReactionKind.DEGRADATION, "A", null))
                .withInterpretation(Interpretation.COMBINATORIAL));
    }

    @Test
    void aSwitchIsInForceUpToOneMoleculeAndNoRateIsNegative() {
        assertThat(export(combinatorial("in-trans")).text()).contains("min(1, max(0, n_pK - 1))");
    }

    @Test
    void aRuleWithAFunctionHasNoSymmetryForNFsimToMiss() {
        assertThat(rules(combinatorial("in-trans")))
                .filteredOn(rule -> rule.startsWith("K(pK~0,KK,acts~0) + K(pK~0,KK) -> "))
                .hasSize(1);
    }

    @Test
    void unitsParametersAndSaturationAreCarried() {
        Diagram diagram =
                MimFile.read("""
                        {"format": "mim-diagram", "version": 2, "interpretation": "combinatorial",
                         "units": {"time": "min", "amount": "nM", "volume": 1e-12},
                         "parameters": [{"id": "kon", "value": 0.02}, {"id": "K½", "value": 5}],
                         "species": [{"id": "K", "amount": 2.5}, {"id": "S", "amount": "20 * 'K½'"}, {"id": "I", "amount": 7}],
                         "reactions": [
                           {"id": "KS", "kind": "binding", "from": "K", "to": "S", "rate": "kon", "reverseRate": "kon * 5"},
                           {"id": "pS", "kind": "modification", "modifier": "P", "to": "S"},
                           {"id": "feed", "kind": "production", "products": ["I"], "rate": "1 + time"}],
                         "contingencies": [
                           {"id": "cat", "kind": "catalysis", "from": "K", "to": "pS", "rate": 3, "km": 40},
                           {"id": "drug", "kind": "inhibition", "from": "I", "to": "cat", "half": 10, "hill": 2}]}
                        """.getBytes(StandardCharsets.UTF_8), "units").diagram();
        assertThat(export(diagram).text()).contains("kon = 0.02", "kon / molecules_per_unit");
        assertSameWhenReadBack(diagram);
        assertSameWhenReadBack(diagram.withInterpretation(Interpretation.EXPLICIT));
    }

    @Test
    void aKnockOutIsFollowed() {
        Diagram diagram = combinatorial("docked-kinase").withChanges(List.of(Change.knockOut("pS")));
        assertThat(rules(diagram)).noneMatch(rule -> rule.contains("pS~1"));
    }

    @Test
    void aCapThatNFsimWouldLoseIsNoted() {
        Diagram chain = Diagram.of(
                        Species.of("A"),
                        Species.of("B"),
                        Species.of("C"),
                        Reaction.of("AB", ReactionKind.BINDING, "A", "B"),
                        Reaction.of("BC", ReactionKind.BINDING, "B", "C"))
                .withInterpretation(Interpretation.COMBINATORIAL);
        assertThat(export(chain.withSettings(chain.settings().withMaxComplexSize(3)))
                        .notes())
                .isEmpty();
        assertThat(export(chain.withSettings(chain.settings().withMaxComplexSize(2)))
                        .notes())
                .singleElement()
                .asString()
                .contains("NFsim");
    }

    @Test
    void whatRulesCannotSayIsWrittenAsReactionsAndSaidSo() {
        Diagram diagram = OdeResults.read("""
                begin seed species
                A(s~U,s~U) 1
                end seed species
                begin reaction rules
                A(s~U) -> A(s~P) 1
                end reaction rules
                """).with(Reaction.of("decay", ReactionKind.DEGRADATION, "A_s_P", null));
        assertThat(export(diagram).notes()).singleElement().asString().contains("plain reactions", "\"decay\"");
        assertSameWhenReadBack(diagram);
    }

    @Test
    void anyNameIsAcceptedAndCannotLeaveItsComment() {
        for (Interpretation interpretation : Interpretation.values()) {
            Diagram diagram = Diagram.of(
                            Species.of("A").withName("x\\ end model"),
                            Species.of("B").withName("λ"),
                            Species.of("C").withName("14-3-3"),
                            Species.of("D").withName("Null"))
                    .withInterpretation(interpretation);
            assertThat(OdeResults.read(export(diagram).text()).species())
                    .map(Species::name)
                    .containsExactlyInAnyOrder("x_end_model", "lambda", "x14_3_3", "Null_2");
        }
    }
}
