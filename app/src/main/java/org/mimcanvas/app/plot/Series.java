package org.mimcanvas.app.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.simulation.ensemble.Curves;

/**
 * One plotted node.
 *
 * @param node its place in the curves
 * @param pen which colour it has; past the last colour they repeat in dashes
 */
public record Series(int node, int pen) {
    /** As many as a reader can tell apart at a glance. */
    private static final int USUAL_COUNT = 8;

    // The first six are Okabe and Ito's, which stay distinct for colour-blind readers.
    private static final int[] ON_LIGHT = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x6f42c1, 0x444444, 0x8c564b, 0x8a9a00
    };
    private static final int[] ON_DARK = {
        0x4da3ff, 0xff8544, 0x2fd0a0, 0xf09cca, 0xf5c542, 0x9fe0ff, 0xb692f6, 0xc5ccd4, 0xcf9a8a, 0xc3d438
    };

    public static List<Series> of(List<Integer> nodes) {
        return IntStream.range(0, nodes.size())
                .mapToObj(i -> new Series(nodes.get(i), i))
                .toList();
    }

    /** All nodes if they are few, otherwise those whose amounts change most. */
    public static List<Series> liveliest(Curves curves) {
        double[] ranges = new double[curves.nodes().size()];
        Arrays.setAll(ranges, node -> {
            DoubleSummaryStatistics means = IntStream.range(0, curves.rows())
                    .mapToDouble(row -> curves.mean(row, node))
                    .summaryStatistics();
            return curves.rows() == 0 ? 0 : means.getMax() - means.getMin();
        });
        return of(IntStream.range(0, ranges.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -ranges[node]))
                .limit(USUAL_COUNT)
                .sorted()
                .toList());
    }

    public int colour(Inks inks) {
        return 0xff000000 | (inks.dark() ? ON_DARK : ON_LIGHT)[pen % ON_LIGHT.length];
    }

    public PaintStyle stroke(Inks inks) {
        return new PaintStyle(PaintStyle.NONE, colour(inks), 1.5, pen / ON_LIGHT.length % 2 == 1);
    }

    /** A short piece of the line, for a legend. */
    public void paintSample(Painter painter, Point left, Inks inks) {
        PaintStyle line = stroke(inks);
        painter.polyline(
                List.of(left, left.plus(18, 0)), new PaintStyle(PaintStyle.NONE, line.stroke(), 2.5, line.dashed()));
    }
}
