package org.mimcanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.benchmark.GeneratedMaps;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.file.MimFile;

class DrawingTest {
    @Property(tries = 25, seed = "1")
    void anUpdateEqualsAFreshDrawing(@ForAll long seed) {
        WildDiagrams wild = new WildDiagrams(seed, 24, false);
        Drawing drawing = Drawing.of(wild.diagram());
        for (int i = 0; i < 6; i++) {
            Diagram edited = wild.edit(drawing.diagram());
            drawing = i % 3 == 1 ? drawing.preview(wild.edit(edited)).update(edited) : drawing.update(edited);
            assertThat(drawing.figures()).isEqualTo(Drawing.of(edited).figures());
        }
    }

    @Property(tries = 30, seed = "2")
    void theOrderOfTheElementsPlaysNoPart(@ForAll long seed) {
        Diagram diagram = new WildDiagrams(seed, 24, false).diagram();
        List<Element> shuffled = new ArrayList<>(diagram.elements());
        Collections.shuffle(shuffled, new Random(seed));

        assertThat(Drawing.of(Diagram.of(diagram.settings(), shuffled)).figures())
                .isEqualTo(Drawing.of(diagram).figures());
    }

    @Property(tries = 150, seed = "3")
    void anyDiagramIsDrawnWholeAndFinite(@ForAll long seed) {
        Diagram diagram = new WildDiagrams(seed, 15, true).diagram();
        Drawing drawing = Drawing.of(diagram);

        assertThat(drawing.figures().stream().map(Figure::element))
                .containsExactlyInAnyOrderElementsOf(diagram.elements());
        assertThat(drawing.bounds().width() + drawing.bounds().height()).isFinite();
        assertThat(drawing.figures())
                .allMatch(figure ->
                        drawing.figuresIn(Rect.around(figure.centre(), 12, 12)).contains(figure));
    }

    @Property(tries = 60, seed = "4")
    void linesAreOrthogonalWhateverTheirPinsAndBends(@ForAll long seed) {
        assertThat(Drawing.of(new WildDiagrams(seed, 18, false).diagram()).figures())
                .allMatch(Flaws::isOrthogonal);
    }

    @Test
    void aSavedMapReopensAsItLooked() {
        Diagram map = GeneratedMaps.of(30);
        Drawing shown = Drawing.of(map);
        for (Species species : map.species()) {
            Point off = species.position().plus(species.id().hashCode() % 7 * 10 / 3.0, -1 / 7.0);
            shown = shown.update(shown.diagram().with(species.withPosition(off)));
        }
        byte[] saved = MimFile.write(shown.diagram()).getBytes(StandardCharsets.UTF_8);

        assertThat(Drawing.of(MimFile.read(saved, "saved").diagram()).figures()).isEqualTo(shown.figures());
    }

    @Test
    void aMoveInALargeMapLeavesDistantFiguresAlone() {
        Diagram map = GeneratedMaps.of(600);
        Drawing before = Drawing.of(map);
        Diagram moved = map.with(((Species) map.get("S310")).withPosition(new Point(1925, 1815)));
        Drawing after = before.update(moved);

        assertThat(Flaws.of(before)).isEmpty();
        assertThat(after.figures()).isEqualTo(Drawing.of(moved).figures());
        assertThat(after.figure("S0")).isSameAs(before.figure("S0"));
        assertThat(after.figures().stream().filter(figure -> !figure.equals(before.figure(figure.id()))))
                .hasSizeBetween(2, 30);
    }

    @Test
    void linesTooLongToSearchForStillFollowAnUpdate() {
        Diagram map = GeneratedMaps.tangled(680);
        Diagram moved = map.with(((Species) map.get("S250")).withPosition(new Point(1990, 1570)));

        assertThat(Drawing.of(map).update(moved).figures())
                .isEqualTo(Drawing.of(moved).figures());
    }

    @Test
    void aVeryDeepChainOfLinesDoesNotOverflowTheStack() {
        List<Element> elements = new ArrayList<>(List.of(Species.of("r0").withPosition(new Point(0, 0))));
        for (int i = 1; i < 4000; i++) {
            elements.add(Species.of("r" + i, SpeciesKind.FEATURE)
                    .withOwner("r" + (i - 1))
                    .withPosition(new Point(80.0 * i, 0)));
        }
        assertThat(Drawing.of(Diagram.of(Settings.DEFAULT, elements)).figures()).hasSize(4000);
    }

    @Test
    void routingCanBeStopped() {
        Progress stopsHalfway = (done, status) -> {
            if (done > 0.5) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> Drawing.of(Cases.diagram("paper-e2f1"), stopsHalfway))
                .isInstanceOf(CancellationException.class);
    }
}
