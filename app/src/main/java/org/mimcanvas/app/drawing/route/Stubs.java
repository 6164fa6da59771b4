package org.mimcanvas.app.drawing.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Size;

/** Routes a short straight line whose far end is attached to nothing, such as a modification or a degradation. */
public final class Stubs {
    private static final int[] EXTRA_LENGTHS = {0, 10, 20, 30, 40, 60, 80};

    /**
     * What the line needs.
     *
     * @param length the least that leaves room for what attaches to the line
     * @param glyph the size of what is drawn at the far end
     * @param sides the directions, the best first
     */
    public record Wish(double length, Size glyph, List<Direction> sides, List<Pull> pulls) {}

    /** The path starts at the attached end. */
    public record Stub(Polyline path, Rect glyph) {}

    private Stubs() {}

    public static Stub route(Approach whole, Wish wish, Surroundings surroundings) {
        RouteEnd all = whole.terminal();
        Approach approach = whole.near(all.facing(all.extent().centre()));
        RouteEnd terminal = approach.terminal();
        Size size = wish.glyph();
        double reach = wish.length() + EXTRA_LENGTHS[EXTRA_LENGTHS.length - 1];
        ObstacleMap obstacles =
                surroundings.within(terminal.extent().grown(reach + size.width(), reach + size.height()));
        List<RoutePort> ports =
                new ArrayList<>(approach.ports(Grid.over(terminal.extent(), terminal.keys(), List.of()), obstacles));
        ToIntFunction<RoutePort> preference =
                port -> port.cost() + 7 * wish.sides().indexOf(port.out());
        ports.sort(Comparator.comparingInt(preference));
        Stub best = null;
        double least = Double.POSITIVE_INFINITY;
        for (RoutePort port : ports) {
            ObstacleMap ahead = null;
            for (int extra : EXTRA_LENGTHS) {
                double length = wish.length() + extra;
                double cost = preference.applyAsInt(port) + 0.7 * extra + pull(port, length, wish.pulls());
                if (cost >= least) {
                    continue;
                }
                if (ahead == null) {
                    double aside = Math.max(approach.reach(), Math.max(size.width(), size.height())) + 4;
                    ahead = obstacles.within(
                            Rect.spanning(port.point(), port.at(reach)).grown(aside));
                }
                double half = (port.out().isHorizontal() ? size.width() : size.height()) / 2;
                Rect glyph = Rect.around(port.at(length + half), size.width(), size.height());
                cost += approach.cost(port, length, ahead) - port.cost();
                cost += cost < least ? glyphCost(glyph, ahead) : 0;
                if (cost < least) {
                    least = cost;
                    best = new Stub(Polyline.of(port.point(), port.at(length)), glyph);
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /** A line right through the glyph is far worse than one beside it. */
    private static int glyphCost(Rect glyph, ObstacleMap obstacles) {
        int cost = obstacles.cost(glyph.grown(2));
        return cost >= Zone.CROSSING ? 8 * cost : cost;
    }

    /** An estimate of what the attaching lines will pay. They meet the stub at right angles. */
    private static double pull(RoutePort port, double length, List<Pull> pulls) {
        double cost = 0;
        for (Pull pull : pulls) {
            double ahead = port.out().advance(port.point(), pull.from());
            double aside = Math.abs(port.out().clockwise().advance(port.point(), pull.from()));
            double miss = Math.max(0, Math.max(20 - ahead, ahead - (length - 10)));
            cost += 0.35 * (aside + miss) + (miss > 0 ? Zone.BEND * (aside < 40 ? 1.4 : 0.7) : 0);
        }
        return cost;
    }
}
