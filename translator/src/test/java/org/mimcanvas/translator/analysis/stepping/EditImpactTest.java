package org.mimcanvas.translator.analysis.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;

class EditImpactTest {
    private final Diagram map = Cases.diagram("paper-e2f1");
    private final Species box = (Species) map.get("E2");
    private final Reaction line = (Reaction) map.get("transcribe");

    private EditImpact after(Element changed) {
        return EditImpact.compare(map, map.with(changed));
    }

    @Test
    void looksChangeNothing() {
        assertThat(after(box.withPosition(new Point(3, 4)).withAnnotation(Annotation.NONE.withNotes("note"))))
                .isEqualTo(EditImpact.SAME);
        assertThat(after(line.withRoute(Route.AUTOMATIC.withBullet(0.2)))).isEqualTo(EditImpact.SAME);
    }

    @Test
    void ratesKeepTheStepsUnlessABasalRateStopsBeingZero() {
        assertThat(after(line.withRates(Rates.DEFAULT.withRate(5)))).isEqualTo(EditImpact.RATES_DIFFER);
        assertThat(after(line.withRates(Rates.DEFAULT.withBasalRate(0.1)))).isEqualTo(EditImpact.DIFFERENT);
    }

    @Test
    void everythingElseCounts() {
        assertThat(List.of(
                        after(box.withAmount(2)),
                        after(box.withName("E3")),
                        after(Species.of("X")),
                        EditImpact.compare(map, map.without(List.of("off"))),
                        EditImpact.compare(map, map.withInterpretation(Interpretation.HEURISTIC))))
                .containsOnly(EditImpact.DIFFERENT);
    }

    @Test
    void aParameterCountsForWhatItSets() {
        Diagram map = Diagram.of(Species.of("A").withAmount(Expression.parse("n")));
        BiFunction<Integer, Integer, Diagram> with = (n, k) -> map.withKinetics(Kinetics.NONE.withParameters(
                List.of(Definition.of("n", Expression.of(n)), Definition.of("k", Expression.of(k)))));
        assertThat(EditImpact.compare(with.apply(1, 1), with.apply(1, 2))).isEqualTo(EditImpact.RATES_DIFFER);
        assertThat(EditImpact.compare(with.apply(1, 1), with.apply(2, 1))).isEqualTo(EditImpact.DIFFERENT);
        assertThat(EditImpact.compare(map, map.withChanges(List.of(Change.knockOut("A")))))
                .isEqualTo(EditImpact.DIFFERENT);
    }
}
