package org.mimcanvas.app.drawing.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import org.mimcanvas.model.diagram.Point;

/** First placements, for the {@link Annealer} to improve. */
public final class FirstPlacements {
    static final double PAGE_RATIO = 1.5;
    private static final int MAX_STRESSED = 1000;

    private FirstPlacements() {}

    /** The free blocks around the origin, about as far apart as they are in the graph. Each seed gives another. */
    public static BlockPlacement byDistances(Skeleton skeleton, long seed) {
        int[][] neighbours = skeleton.neighbours();
        int[] free = skeleton.freeBlocks();
        Point[] rough =
                free.length <= MAX_STRESSED ? StressLayout.of(neighbours, free, seed) : byExtremes(neighbours, free);
        return skeleton.enclosures().isEmpty() ? spread(skeleton, rough) : NestedPlacement.of(skeleton, rough);
    }

    /** By the distances from four extremes of the graph. Linear in its size. */
    private static Point[] byExtremes(int[][] neighbours, int[] free) {
        int[] fromAny = distances(neighbours, free[0]);
        int[] west = distances(neighbours, furthest(free, i -> fromAny[i]));
        int[] east = distances(neighbours, furthest(free, i -> west[i]));
        int[] north = distances(neighbours, furthest(free, i -> Math.min(west[i], east[i]) * 4 + west[i] + east[i]));
        int[] south = distances(neighbours, furthest(free, i -> north[i] * 2 + Math.min(west[i], east[i])));
        Point[] rough = new Point[neighbours.length];
        Arrays.setAll(rough, i -> new Point(west[i] - east[i], north[i] - south[i]));
        return rough;
    }

    /** Each free block beside one that has a place already. Every free block must be connected to a fixed one. */
    public static BlockPlacement besideNeighbours(Skeleton skeleton) {
        BlockPlacement at = fixed(skeleton);
        int[][] neighbours = skeleton.neighbours();
        boolean[] placed = new boolean[neighbours.length];
        Deque<Integer> queue = new ArrayDeque<>();
        for (int block = 0; block < placed.length; block++) {
            placed[block] = !skeleton.blocks().get(block).free();
            if (placed[block]) {
                queue.add(block);
            }
        }
        while (!queue.isEmpty()) {
            int block = queue.remove();
            int count = 0;
            for (int next : neighbours[block]) {
                if (!placed[next]) {
                    placed[next] = true;
                    at.xs()[next] = at.xs()[block] + 8 * (1 + count / 5);
                    at.ys()[next] = at.ys()[block] + 4 * (count++ % 5);
                    queue.add(next);
                }
            }
        }
        return at;
    }

    private static BlockPlacement fixed(Skeleton skeleton) {
        return new BlockPlacement(
                skeleton.blocks().stream().mapToInt(Skeleton.Block::x).toArray(),
                skeleton.blocks().stream().mapToInt(Skeleton.Block::y).toArray());
    }

    /** Keeps the order of the rough places, but fills a page evenly: columns by x, and each column by y. */
    private static BlockPlacement spread(Skeleton skeleton, Point[] rough) {
        int[] free = skeleton.freeBlocks();
        int[][] followers = skeleton.followers();
        int mostLoad = skeleton.seatedStubs().length > 0 ? 30 : 12;
        double load = Arrays.stream(free)
                .map(i -> Math.min(mostLoad, followers[i].length))
                .average()
                .orElse(0);
        double halfWidth = Arrays.stream(free)
                .map(i -> skeleton.blocks().get(i).halfWidth())
                .average()
                .orElse(0);
        int width = (int) Math.round(2 * halfWidth + 4 + load / 2);
        int height = (int) Math.round(4 + load / 2);
        int rows = (int) Math.max(1, Math.round(Math.sqrt(free.length * width / (PAGE_RATIO * height))));
        int columns = (free.length + rows - 1) / rows;
        Integer[] order = Arrays.stream(free).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(i -> rough[i].x()));
        BlockPlacement at = fixed(skeleton);
        for (int first = 0; first < order.length; first += rows) {
            int last = Math.min(order.length, first + rows);
            Arrays.sort(order, first, last, Comparator.comparingDouble(i -> rough[i].y()));
            for (int i = first; i < last; i++) {
                at.xs()[order[i]] = first / rows * width - (columns - 1) * width / 2;
                at.ys()[order[i]] = (i - first) * height - (rows - 1) * height / 2;
            }
        }
        return at;
    }

    private static int furthest(int[] blocks, IntUnaryOperator distance) {
        return Arrays.stream(blocks)
                .reduce((a, b) -> distance.applyAsInt(b) > distance.applyAsInt(a) ? b : a)
                .orElseThrow();
    }

    /** Breadth first; 0 for what cannot be reached. */
    static int[] distances(int[][] neighbours, int source) {
        int[] distances = new int[neighbours.length];
        int[] queue = new int[neighbours.length];
        int size = 0;
        queue[size++] = source;
        distances[source] = 1;
        for (int i = 0; i < size; i++) {
            for (int next : neighbours[queue[i]]) {
                if (distances[next] == 0) {
                    distances[next] = distances[queue[i]] + 1;
                    queue[size++] = next;
                }
            }
        }
        return distances;
    }
}
