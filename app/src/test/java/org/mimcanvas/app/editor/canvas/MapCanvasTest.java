package org.mimcanvas.app.editor.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;

class MapCanvasTest extends WindowFixture {
    @Test
    void aSlowRerouteGoesOnInTheBackground() {
        Diagram before = Diagram.of(box("A", 0, 0), box("B", 400, 0), Reaction.of("ab", ReactionKind.BINDING, "A", "B"))
                .withAll(IntStream.range(0, 100)
                        .mapToObj(i -> box("S" + i, 100 * i, 500))
                        .toList());
        Diagram dropped = before.with(box("S0", 200, 0));
        Rect landing = Rect.around(new Point(200, 0), 60, 20);
        // A second passes at each look at this clock, so that any reroute is slow.
        AtomicLong seconds = new AtomicLong();
        MapCanvas canvas = onFx(() -> new MapCanvas(
                before,
                new SimpleObjectProperty<>(Inks.LIGHT),
                () -> TimeUnit.SECONDS.toNanos(seconds.incrementAndGet())));

        Drawing atOnce = onFx(() -> {
            canvas.shown();
            canvas.setDiagram(dropped);
            return canvas.shown();
        });
        assertThat(atOnce.figure("S0").box()).isEqualTo(landing);
        assertThat(atOnce.figure("ab").touches(landing)).isTrue();

        await(() -> !canvas.shown().figure("ab").touches(landing));
        assertThat(onFx(canvas::shown).figures()).isEqualTo(Drawing.of(dropped).figures());
    }

    private static Species box(String name, double x, double y) {
        return Species.of(name).withPosition(new Point(x, y));
    }
}
