package org.mimcanvas.translator.analysis.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.diagram.edit.CaseEdits;
import org.mimcanvas.model.diagram.edit.CaseSplit;
import org.mimcanvas.model.diagram.edit.FirstCase;
import org.mimcanvas.model.diagram.edit.SiteEdits;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.Source;

/** The editor's ways to make cases and sites, judged by the time courses that they give. */
class CaseEditsTest {
    private static final Diagram MAP =
            MimFile.read("""
            {"format": "mim-diagram", "version": 2, "interpretation": "combinatorial", "maxComplexSize": "none",
             "species": [{"id": "R", "amount": 5}, {"id": "L", "amount": 4}, {"id": "G", "amount": 3}, {"id": "Ph"}, {"id": "X", "amount": 2},
               {"id": "SH2", "kind": "feature", "owner": "G"}],
             "reactions": [
               {"id": "RL", "kind": "binding", "from": "R", "to": "L", "rate": 0.3, "reverseRate": 0.2},
               {"id": "RR", "kind": "binding", "from": "R", "to": "R", "rate": 0.4, "reverseRate": 0.7},
               {"id": "pR", "kind": "modification", "modifier": "P", "to": "R", "rate": 0.6},
               {"id": "RG", "kind": "binding", "from": "pR", "to": "SH2", "rate": 0.5},
               {"id": "pX", "kind": "modification", "modifier": "P:S5", "to": "X", "rate": 0.9},
               {"id": "off", "kind": "cleavage", "from": "Ph", "to": "pX", "rate": 0.8},
               {"id": "back", "kind": "conversion", "from": "pX", "products": ["X"], "rate": 0.25},
               {"id": "make", "kind": "production", "from": "X", "products": ["Ph"], "rate": 0.1},
               {"id": "loss", "kind": "degradation", "from": "L", "rate": 0.15}],
             "contingencies": [{"id": "needs", "kind": "requirement", "from": "RR", "to": "pR"},
               {"id": "kinase", "kind": "catalysis", "from": "G", "to": "pX"}]}
            """.getBytes(StandardCharsets.UTF_8), "map").diagram();

    @ParameterizedTest
    @ValueSource(strings = {"RL", "RR", "pR", "RG", "pX", "off", "back", "make", "loss"})
    void spellingALineOutAndPartingItsCaseChangeNothing(String line) {
        Map<String, Double> drawn = amounts(MAP);
        Diagram spelled = FirstCase.of(MAP, (Reaction) MAP.get(line)).orElseThrow();
        List<Diagram> edited = new ArrayList<>(List.of(spelled));
        CaseSplit.of(spelled, spelled.details().casesOf(line).get(0))
                .forEach(split -> edited.add(split.apply(spelled)));

        for (Diagram each : edited) {
            assertThat(Validation.errors(each)).isEmpty();
            Map<String, Double> found = amounts(each);
            drawn.forEach((id, amount) -> assertThat(found.get(id))
                    .as("%s with %s", id, each.details().cases())
                    .isCloseTo(amount, within(1e-4)));
        }
    }

    @Test
    void aPartOfACaseTakesARateOfItsOwn() {
        Diagram spelled = FirstCase.of(MAP, (Reaction) MAP.get("RL")).orElseThrow();
        List<CaseSplit> splits = CaseSplit.of(spelled, spelled.details().cases().get(0));
        assertThat(splits).extracting(CaseSplit::question).contains("whether R is bound to R", "whether R has P");

        Diagram parted = splits.get(0).apply(spelled);
        Case inDimer = parted.details().cases().get(1);
        Diagram tighter = CaseEdits.put(parted, inDimer.withRates(inDimer.rate(), CaseRate.of(Expression.of(0))));
        assertThat(amounts(tighter).get("RL")).isGreaterThan(amounts(MAP).get("RL") + 0.05);
        assertThat(CaseEdits.remove(parted, inDimer, "RL").details().cases()).hasSize(1);
    }

    @Test
    void anEnzymeWithNoRateOfItsOwnTakesThatOfTheCase() {
        Reaction line = (Reaction) MAP.get("pX");
        Diagram spelled = FirstCase.of(MAP, line).orElseThrow();
        Diagram slower = CaseEdits.put(
                spelled, spelled.details().cases().get(0).withRates(CaseRate.of(Expression.of(0.1)), null));
        assertThat(amounts(slower).get("pX"))
                .isCloseTo(
                        amounts(MAP.with(line.withRates(line.rates().withRate(0.1))))
                                .get("pX"),
                        within(1e-4));
    }

    @Test
    void aRingClosesOnlyWithItsCase() {
        Diagram open = Diagram.of(
                        Species.of("A"),
                        Species.of("B"),
                        Species.of("C"),
                        Reaction.of("AB", ReactionKind.BINDING, "A", "B"),
                        Reaction.of("BC", ReactionKind.BINDING, "B", "C"),
                        Reaction.of("CA", ReactionKind.BINDING, "C", "A"))
                .withSettings(MAP.settings().withMaxComplexSize(3));
        Diagram spelled = FirstCase.of(open, (Reaction) open.get("CA")).orElseThrow();
        Diagram ring = CaseEdits.withRing(spelled, spelled.details().cases().get(0));

        assertThat(ring.details().cases())
                .extracting(each -> CaseEdits.closesRing(each, "CA"))
                .containsExactly(false, true);
        assertThat(species(ring)).isEqualTo(species(open) + 1);
    }

    @Test
    void statesAtOneSiteExcludeEachOther() {
        Reaction p = Reaction.modification("p", "P", "A");
        Reaction ac = Reaction.modification("ac", "Ac", "A");
        Diagram apart = Diagram.of(MAP.settings(), List.of(Species.of("A"), p, ac));
        Diagram named = Objects.requireNonNull(SiteEdits.named(apart, p, End.TO));
        Diagram shared =
                SiteEdits.joined(named, ac, End.TO, named.details().sites().get(0));

        assertThat(List.of(species(apart), species(shared), species(SiteEdits.joined(shared, ac, End.TO, null))))
                .containsExactly(4, 3, 4);
    }

    private static int species(Diagram diagram) {
        return CompiledDiagram.of(diagram).network(Progress.NONE).speciesCount();
    }

    private static Map<String, Double> amounts(Diagram diagram) {
        Curves curves = RunRequest.of(new Source.OfDiagram("map", diagram), Plan.of(2, 2, 1, 1))
                .withOde(OdeSettings.DEFAULT)
                .run(Progress.NONE)
                .curves();
        return curves.ids().stream()
                .collect(Collectors.toMap(
                        id -> id,
                        id -> curves.mean(curves.rows() - 1, curves.ids().indexOf(id))));
    }
}
