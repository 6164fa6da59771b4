package org.mimcanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;

class CompartmentTest {
    /** A chain from A to F, whose neighbours lie in different compartments, and G, which has no line. */
    private static final Diagram CHAIN = Diagram.of(
            RoutingTest.species("A", 0, 0),
            RoutingTest.species("B", 500, 0),
            RoutingTest.species("C", 200, 0),
            RoutingTest.species("D", 500, 50),
            RoutingTest.species("E", 1000, 0),
            RoutingTest.species("F", 0, 100),
            RoutingTest.species("G", 200, 100),
            binding("A", "B"),
            binding("B", "C"),
            binding("C", "D"),
            binding("D", "E"),
            binding("E", "F"),
            new Caption("name", "Nucleus", new Point(500, -40), Annotation.NONE));

    @ParameterizedTest
    @EnumSource(names = {"RECTANGLE", "OVAL", "TRIANGLE"})
    void eachKeepsWhatItHeldAndGainsNothing(Outline nucleus) {
        Diagram before = CHAIN.with(
                shape("cell", 400, 600, Outline.ROUNDED_RECTANGLE),
                shape("nucleus", 500, 260, nucleus),
                shape("vesicle", 1000, 100, Outline.OVAL));
        Diagram after = Layout.arrange(before, Progress.NONE);

        assertThat(contents(after))
                .isEqualTo(Map.of(
                        "cell", Set.of("B", "C", "D", "G", "name"),
                        "nucleus", Set.of("B", "D", "name"),
                        "vesicle", Set.of("E")));
        Drawing drawing = Drawing.of(after);
        assertThat(drawing.figure("cell")
                        .box()
                        .contains(drawing.figure("nucleus").box()))
                .isTrue();
        assertThat(drawing.figure("cell")
                        .box()
                        .intersects(drawing.figure("vesicle").box()))
                .isFalse();
    }

    @Test
    void ofTwoThatOverlapTheLargerTakesInTheSmaller() {
        Diagram before =
                CHAIN.with(shape("left", 100, 300, Outline.RECTANGLE), shape("right", 350, 400, Outline.RECTANGLE));

        assertThat(contents(Layout.arrange(before, Progress.NONE)))
                .isEqualTo(Map.of(
                        "left", Set.of("A", "C", "F", "G"), "right", Set.of("A", "B", "C", "D", "F", "G", "name")));
    }

    @Test
    void oneThatIsGroupedWithItsLabelKeepsItsSpeciesToo() {
        Diagram before =
                CHAIN.with(shape("nucleus", 500, 260, Outline.OVAL), Shape.group("g", List.of("nucleus", "name")));

        assertThat(contents(Layout.arrange(before, Progress.NONE))).isEqualTo(contents(before));
    }

    @Test
    void oneGrowsToKeepASelectedSpecies() {
        Diagram before = CHAIN.with(shape("vesicle", 1000, 100, Outline.OVAL));
        Diagram after = Layout.arrange(before, Set.of("E", "F"), Progress.NONE);

        assertThat(after.get("E")).isNotEqualTo(before.get("E"));
        assertThat(contents(after).get("vesicle")).contains("E");
    }

    private static Reaction binding(String one, String other) {
        return Reaction.of(one + other, ReactionKind.BINDING, one, other);
    }

    private static Element shape(String id, double x, double side, Outline outline) {
        return Shape.of(id, new Point(x, 0), new Size(side, side))
                .withAppearance(Appearance.USUAL.withOutline(outline));
    }

    private static Map<String, Set<String>> contents(Diagram diagram) {
        return Compartment.all(diagram).stream()
                .collect(Collectors.toMap(each -> each.shape().id(), Compartment::contents));
    }
}
