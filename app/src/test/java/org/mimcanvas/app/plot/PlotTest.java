package org.mimcanvas.app.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.RunReport;
import org.mimcanvas.translator.analysis.experiment.RunRequest;

class PlotTest {
    @Test
    void aSingleRunHasNoTicksBetweenWholeMolecules() {
        List<RunReport> reports = List.of(RunRequest.of(new Source.OfTerm("t.mimc", "2*A"), Plan.of(100, 10, 1, 1))
                .run(Progress.NONE));
        Plot plot = new Plot(reports, liveliest(reports), List.of(), false, false, null);
        assertThat(PlotFigure.bytes(plot, "svg"))
                .asString(UTF_8)
                .contains(">1<", ">2<")
                .doesNotContain(">0.", ">1.");
    }

    @Test
    void labelsAxesWithRoundNumbers() {
        assertThat(labels(Axis.around(0, 0.27, false, 0, 300, 100))).containsExactly("0", "0.1", "0.2", "0.3");
        assertThat(labels(Axis.around(0, 0, false, 0, 100, 100))).containsExactly("0", "1");
        assertThat(labels(Axis.around(0.5, 2e7, true, 0, 300, 100))).containsExactly("1", "1000", "1e6");
    }

    @ParameterizedTest
    @CsvSource({
        "dsmts-001-03, 50, 1",
        "dsmts-001-03, 50, 5",
        "own-inhibitor, 1, 2",
        "enzyme-cycle, 0, 1",
        "enzyme-cycle, 1e-300, 1"
    })
    void staysWithinItsBoundsWhateverTheScaleAndZoom(String name, double until, int runs) {
        RunRequest request =
                RunRequest.of(new Source.OfDiagram(name, Cases.diagram(name)), Plan.of(until, 2000, runs, 1));
        List<RunReport> reports =
                List.of(request.withOde(OdeSettings.DEFAULT).run(Progress.NONE), request.run(Progress.NONE));
        Rect bounds = new Rect(0, 0, 400, 150);
        for (boolean logarithmic : new boolean[] {false, true}) {
            for (Plot.Span zoom : Arrays.asList(null, new Plot.Span(0.3, 0.37))) {
                Plot plot = new Plot(reports, liveliest(reports), List.of(), logarithmic, false, zoom);
                Extent extent = new Extent();
                new ChartGrid(plot, bounds, Inks.LIGHT).paint(extent);
                assertThat(extent.points).isNotEmpty().allMatch(bounds::contains);
                assertThat(PlotFigure.bytes(plot, "svg")).asString(UTF_8).doesNotContain("NaN", "Infinity");
            }
        }
    }

    private static List<Series> liveliest(List<RunReport> reports) {
        return new Pens().series(reports.get(0).curves(), Pens.liveliest(reports));
    }

    private static List<String> labels(Axis axis) {
        return axis.ticks(100).stream().map(Axis::label).toList();
    }

    private static final class Extent implements Painter {
        final List<Point> points = new ArrayList<>();

        @Override
        public void polyline(List<Point> line, PaintStyle style) {
            points.addAll(line);
        }

        @Override
        public void polygon(List<Point> outline, PaintStyle style) {
            points.addAll(outline);
        }

        @Override
        public void box(Rect box, double radius, PaintStyle style) {
            points.add(box.centre());
        }

        @Override
        public void circle(Point centre, double radius, PaintStyle style) {
            points.add(centre);
        }

        @Override
        public void text(TextRun text, int colour) {
            points.add(text.at());
        }
    }
}
