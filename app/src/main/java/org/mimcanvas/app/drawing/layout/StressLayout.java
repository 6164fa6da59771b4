package org.mimcanvas.app.drawing.layout;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mimcanvas.model.diagram.Point;

/**
 * Places the vertices of a graph so that their distances on the page are like those in the graph, by the stochastic
 * gradient descent of Zheng, Pawar and Goodman. Each round is quadratic in the vertices.
 */
final class StressLayout {
    private static final int ROUNDS = 15;
    private static final double LAST_STEP = 0.05;

    private StressLayout() {}

    /** The places of the vertices among {@code chosen}. An edge comes out about 1 long, and the whole lies flat. */
    static Point[] of(int[][] neighbours, int[] chosen, long seed) {
        int count = chosen.length;
        int[][] distances = Arrays.stream(chosen)
                .mapToObj(vertex -> FirstPlacements.distances(neighbours, vertex))
                .toArray(int[][]::new);
        double longest =
                Arrays.stream(distances).flatMapToInt(Arrays::stream).max().orElse(1);
        SplittableRandom random = new SplittableRandom(seed);
        double[] xs = random.doubles(count).toArray();
        double[] ys = random.doubles(count).toArray();
        for (int round = 0; round < ROUNDS; round++) {
            double step = longest * longest * Math.pow(LAST_STEP / (longest * longest), round / (ROUNDS - 1.0));
            for (int pair = count * count / 2; pair > 0; pair--) {
                int a = random.nextInt(count);
                int b = random.nextInt(count);
                double wanted = distances[a][chosen[b]] == 0 ? longest : distances[a][chosen[b]] - 1;
                double dx = xs[a] - xs[b];
                double dy = ys[a] - ys[b];
                double apart = Math.sqrt(dx * dx + dy * dy);
                if (apart > 0) {
                    double share = Math.min(1, step / (wanted * wanted)) * (apart - wanted) / (2 * apart);
                    xs[a] -= share * dx;
                    ys[a] -= share * dy;
                    xs[b] += share * dx;
                    ys[b] += share * dy;
                }
            }
        }
        double angle = longAxis(xs, ys);
        Point[] places = new Point[neighbours.length];
        for (int i = 0; i < count; i++) {
            places[chosen[i]] = new Point(
                    xs[i] * Math.cos(angle) + ys[i] * Math.sin(angle),
                    ys[i] * Math.cos(angle) - xs[i] * Math.sin(angle));
        }
        return places;
    }

    /** The angle of the direction in which the points are most spread out. */
    private static double longAxis(double[] xs, double[] ys) {
        double meanX = Arrays.stream(xs).average().orElse(0);
        double meanY = Arrays.stream(ys).average().orElse(0);
        double skew = 0;
        double stretch = 0;
        for (int i = 0; i < xs.length; i++) {
            double x = xs[i] - meanX;
            double y = ys[i] - meanY;
            skew += 2 * x * y;
            stretch += x * x - y * y;
        }
        return Math.atan2(skew, stretch) / 2;
    }
}
