package org.mimcanvas.app.drawing.layout;

/** The few places worth trying for one end of a wire. It is reused, since it is filled millions of times. */
final class Exits {
    static final int[] DX = {1, 0, -1, 0};
    static final int[] DY = {0, 1, 0, -1};

    private static final int CAPACITY = 32;
    private static final int CRAMPED = 120;

    final int[] xs = new int[CAPACITY];
    final int[] ys = new int[CAPACITY];
    final int[] headings = new int[CAPACITY];
    final int[] costs = new int[CAPACITY];
    int size;

    /** How far a wire has to go straight from here. */
    int run;

    void onBox(Skeleton.OnBox box, int x, int y, int towardX) {
        size = 0;
        run = 2;
        add(x + box.halfWidth(), y, 0, 0);
        add(x - box.halfWidth(), y, 2, 0);
        int span = box.halfSpan();
        int nearest = Math.max(x - span, Math.min(x + span, towardX));
        int first = Math.max(x - span, Math.min(nearest - 1, x + span - 2));
        for (int at = first; at <= Math.min(x + span, first + 2); at++) {
            int cost = at == x ? 0 : span > 1 ? 6 : 18;
            add(at, y + box.halfHeight(), 1, cost);
            add(at, y - box.halfHeight(), 3, cost);
        }
    }

    void onWire(int[] path, int towardX, int towardY) {
        size = 0;
        run = 1;
        for (int i = 0; i + 3 < path.length; i += 2) {
            boolean across = path[i + 1] == path[i + 3];
            int a = across ? path[i] : path[i + 1];
            int b = across ? path[i + 2] : path[i + 3];
            // The ends of the wire have heads, and so need more room than its corners.
            int sign = Integer.signum(b - a);
            int from = a + sign * (i == 0 ? 2 : 1);
            int to = b - sign * (i + 4 == path.length ? 2 : 1);
            if (sign != 0 && (to - from) * sign >= 0) {
                int min = Math.min(from, to);
                int max = Math.max(from, to);
                int first = Math.max(min, Math.min((across ? towardX : towardY) - 1, max - 2));
                for (int at = first; at <= Math.min(max, first + 2); at++) {
                    int cost = Math.min(16, 5 * Math.abs(2 * at - a - b));
                    addBothSides(across ? at : path[i], across ? path[i + 1] : at, across, cost);
                }
            }
        }
        if (size == 0) {
            addBothSides((path[0] + path[2]) >> 1, (path[1] + path[3]) >> 1, path[1] == path[3], CRAMPED);
        }
    }

    private void addBothSides(int x, int y, boolean across, int cost) {
        add(x, y, across ? 1 : 0, cost);
        add(x, y, across ? 3 : 2, cost);
    }

    private void add(int x, int y, int heading, int cost) {
        xs[size] = x;
        ys[size] = y;
        headings[size] = heading;
        costs[size++] = cost;
    }
}
