package org.mimcanvas.translator.analysis.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

class MeaningTest {
    private final Diagram map = Cases.diagram("paper-e2f1");
    private final Species box = (Species) map.get("E2");
    private final Reaction line = (Reaction) map.get("transcribe");

    private Meaning after(Element changed) {
        return Meaning.compare(map, map.with(changed));
    }

    @Test
    void looksChangeNothing() {
        assertThat(after(box.withPosition(new Point(3, 4)).withAnnotation(Annotation.NONE.withNotes("note"))))
                .isEqualTo(Meaning.SAME);
        assertThat(after(line.withRoute(Route.AUTOMATIC.withBullet(0.2)))).isEqualTo(Meaning.SAME);
    }

    @Test
    void ratesKeepTheStepsUnlessABasalRateStopsBeingZero() {
        assertThat(after(line.withRates(Rates.DEFAULT.withRate(5)))).isEqualTo(Meaning.RATES_DIFFER);
        assertThat(after(line.withRates(Rates.DEFAULT.withBasalRate(0.1)))).isEqualTo(Meaning.DIFFERENT);
    }

    @Test
    void everythingElseCounts() {
        assertThat(List.of(
                        after(box.withAmount(2)),
                        after(box.withName("E3")),
                        after(Species.of("X")),
                        Meaning.compare(map, map.without(List.of("off"))),
                        Meaning.compare(map, map.withInterpretation(Interpretation.HEURISTIC))))
                .containsOnly(Meaning.DIFFERENT);
    }
}
