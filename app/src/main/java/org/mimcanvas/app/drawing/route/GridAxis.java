package org.mimcanvas.app.drawing.route;

import java.util.Arrays;

/** The coordinates along one axis at which a line may turn: a lattice, and the keys that fall between its points. */
public final class GridAxis {
    public static final double PITCH = 10;

    /** An axis with more points than this keeps only every second one, except within reach of a key. */
    private static final int FINE_POINTS = 60;

    private static final double FINE_REACH = 50;
    private static final int MAX_POINTS = 1000;
    private static final double EPSILON = 1e-6;

    final double[] at;

    GridAxis(double min, double max, double[] keys) {
        double pitch = PITCH * Math.max(1, Math.ceil((max - min) / PITCH / MAX_POINTS));
        double first = Math.floor(min / pitch) * pitch;
        int count = (int) Math.ceil((max - first) / pitch) + 1;
        double[] all = Arrays.copyOf(keys, keys.length + count);
        int size = keys.length;
        for (int i = 0; i < count; i++) {
            double point = first + i * pitch;
            double gap = gap(point, keys);
            boolean thinned = count > FINE_POINTS && gap > FINE_REACH && Math.round(point / pitch) % 2 != 0;
            // A lattice point right beside a key would only invite a jog too small to read.
            if (gap >= PITCH / 2 && !thinned) {
                all[size++] = point;
            }
        }
        Arrays.sort(all, 0, size);
        int distinct = 0;
        for (int i = 0; i < size; i++) {
            if (distinct == 0 || all[i] - all[distinct - 1] > EPSILON) {
                all[distinct++] = all[i];
            }
        }
        at = Arrays.copyOf(all, distinct);
    }

    private static double gap(double coordinate, double[] keys) {
        double gap = Double.POSITIVE_INFINITY;
        for (double key : keys) {
            gap = Math.min(gap, Math.abs(key - coordinate));
        }
        return gap;
    }

    public static double snap(double coordinate) {
        return Math.round(coordinate / PITCH) * PITCH;
    }

    /** The index of the first coordinate that is at least this one, or the number of coordinates. */
    int ceiling(double coordinate) {
        int found = Arrays.binarySearch(at, coordinate - EPSILON);
        return found >= 0 ? found : -found - 1;
    }

    /** The index of the last coordinate that is at most this one, or -1. */
    int floor(double coordinate) {
        return ceiling(coordinate + 2 * EPSILON) - 1;
    }

    double[] between(double from, double to) {
        int first = ceiling(from);
        return Arrays.copyOfRange(at, first, Math.max(first, floor(to) + 1));
    }
}
