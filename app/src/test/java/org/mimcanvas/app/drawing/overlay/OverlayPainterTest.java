package org.mimcanvas.app.drawing.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.drawing.Primitive;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Point;

class OverlayPainterTest {
    private static Drawing drawing(String name) {
        return Drawing.of(Layout.complete(Cases.diagram(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper-e2f1", "every-symbol", "paper-example"})
    void countsHideNoNameNoHeadAndNoOtherCount(String name) {
        Drawing drawing = drawing(name);
        CountPlaces places = new CountPlaces(drawing, 1);
        List<Rect> taken = drawing.figures().stream()
                .flatMap(figure -> figure.shapes().stream())
                .filter(shape -> shape instanceof Primitive.Label || shape instanceof Primitive.Polygon)
                .map(shape -> shape.bounds().grown(-1))
                .collect(Collectors.toCollection(ArrayList::new));
        for (Figure figure : drawing.figures()) {
            if (drawing.diagram().isNode(figure.id())) {
                Rect count = places.of(figure, Counts.width("10"));
                assertThat(taken).as(figure.id()).noneMatch(count::intersects);
                taken.add(count);
            }
        }
    }

    @Test
    void moleculesMeetAtTheBulletAndPartFromIt() {
        Drawing drawing = drawing("paper-e2f1");
        Figure line = drawing.figure("a");
        List<Point> ends = List.of(line.path().start(), line.path().end());
        assertThat(distances(drawing, new Overlay.Firing("a", false, 0), ends)).allMatch(gap -> gap < 0.01);
        assertThat(distances(drawing, new Overlay.Firing("a", true, 1), ends)).allMatch(gap -> gap < 0.01);
        assertThat(distances(drawing, new Overlay.Firing("a", false, 1), List.of(line.centre(), line.centre())))
                .allMatch(gap -> gap < 0.01);
    }

    private static List<Double> distances(Drawing drawing, Overlay.Firing firing, List<Point> expected) {
        List<Point> molecules = Journeys.molecules(drawing, drawing.figure(firing.line()), firing);
        return IntStream.range(0, expected.size())
                .mapToObj(i -> molecules.get(i).distance(expected.get(i)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "99999, 99999",
        "123456, 123k",
        "999999, 1M",
        "1e12, 1T",
        "0.25, 0.25",
        "12.345, 12.3",
        "150.4, 150",
        "0.001, <0.01"
    })
    void countsStayShort(double amount, String text) {
        assertThat(Counts.text(amount)).isEqualTo(text);
    }
}
