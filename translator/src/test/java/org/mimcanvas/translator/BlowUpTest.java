package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mimcanvas.model.diagram.ContingencyKind.INHIBITION;
import static org.mimcanvas.model.diagram.Interpretation.COMBINATORIAL;
import static org.mimcanvas.translator.Maps.contingency;
import static org.mimcanvas.translator.Maps.conversion;
import static org.mimcanvas.translator.Maps.draw;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.guard.PlainOffers;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.interpretation.TooLargeException;

class BlowUpTest {
    private static Catalogue list(Diagram diagram, int maxSpecies) {
        return CompiledDiagram.of(diagram.withInterpretation(COMBINATORIAL), maxSpecies)
                .list(Progress.NONE);
    }

    @Test
    void namesTheCycleOfThePapersMapAndMendsIt() {
        Diagram map = Cases.diagram("paper-e2f1");
        List<Problem> truncation = list(map, 1000).truncation();
        assertThat(truncation).hasSize(1);
        assertThat(truncation.get(0).ids()).containsExactly("aE2", "bE2");
        Diagram mended = truncation.get(0).fix().edit().apply(map);
        assertThat(mended.contingencies()).hasSize(map.contingencies().size() + 2);
        assertThat(list(mended, 1000).network().truncated()).isFalse();
        assertThat(truncation.get(0).fix().edit().apply(mended)).isEqualTo(mended);
    }

    @Test
    void saysSoWhenTheLimitIsOnlyTooLow() {
        Diagram map = Cases.diagram("scaffold-8").withSettings(Settings.DEFAULT.withMaxComplexSize(3));
        Problem problem = list(map, 1000).truncation().get(0);
        assertThat(problem.message()).contains("Raise it").doesNotContain("polymerises");
        assertThat(problem.fix()).isNull();
    }

    @Test
    void refusesAScaffoldWithoutExpandingIt() {
        Progress noWork = (fraction, status) -> assertThat(status).startsWith("Trying complexes of up to");
        assertThatThrownBy(() ->
                        CompiledDiagram.of(Cases.diagram("scaffold-40"), 2_000).term(noWork))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("2,000", "--max-species", "S has 40 independent sites");
    }

    @Test
    void namesTheLargestComplexSizeThatFits() {
        Diagram map = Cases.diagram("scaffold-8");
        // 8 partners, and S with up to 0, 1, 2 or 3 of them: 9, 17, 45 and 101 species.
        assertThatThrownBy(() -> list(map, 100))
                .hasMessageContaining("--max-complex-size 3.")
                .isInstanceOfSatisfying(TooLargeException.class, refusal -> {
                    Diagram limited =
                            refusal.remedy().orElseThrow().fix().edit().apply(map);
                    assertThat(list(limited, 100).network().speciesCount()).isEqualTo(45);
                });
        assertThatThrownBy(() -> list(map, 101)).hasMessageContaining("--max-complex-size 4.");
        assertThatThrownBy(() -> CompiledDiagram.of(map, 101).listWithoutRemedy(Progress.NONE))
                .isInstanceOf(TooLargeException.class)
                .hasMessageNotContaining("--max-complex-size");
    }

    @Test
    void theLimitOnSpeciesIsExact() {
        assertThat(list(Cases.diagram("egfr"), 356).network().speciesCount()).isEqualTo(356);
        assertThatThrownBy(() -> list(Cases.diagram("egfr"), 355)).isInstanceOf(TooLargeException.class);
    }

    @Test
    void blamesThePolymerWhenItOutgrowsTheLimit() {
        Diagram map = Cases.diagram("triangle").withSettings(Settings.DEFAULT.withMaxComplexSize(1_000_000));
        assertThatThrownBy(() -> list(map, 100))
                .isInstanceOfSatisfying(
                        TooLargeException.class,
                        refusal -> assertThat(refusal.causes().get(0).ids()).containsExactly("AB", "BC", "CA"));
    }

    @Test
    void canBeStopped() {
        Progress stop = (fraction, status) -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() -> CompiledDiagram.of(Cases.diagram("egfr")).network(stop))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void refusesToSpellOutAReactionWithTooManyOffers() {
        Diagram map = draw("X", conversion("r", "X"));
        for (int i = 0; i < 14; i++) {
            map = map.with(
                    Species.of("I" + i),
                    Species.of("J" + i),
                    contingency(INHIBITION, "I" + i, "r"),
                    contingency(INHIBITION, "J" + i, "I" + i + "_r"));
        }
        Term term = CompiledDiagram.of(map).term(Progress.NONE);
        assertThat(TermPrinter.print(term, Style.COMPACT, Notation.ASCII)).hasSizeLessThan(1_000);
        assertThatThrownBy(() -> TermPrinter.print(term))
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("10,000", "\"r\"");
        Term fits = CompiledDiagram.of(map.without(List.of("J0_I0_r"))).term(Progress.NONE);
        assertThat(new PlainOffers().of(fits.items().get(0).molecule().capability()))
                .hasSize(1 << 13);
    }
}
