package org.mimcanvas.app.drawing.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/**
 * A* over the states (grid point, heading), from any of several ports to any of several others, after Wybrow, Marriott
 * and Stuckey's orthogonal connector routing. O(n log n) in the points of the grid. JGraphT's A* would need the graph
 * built for every line, which costs more than the search.
 */
final class GridSearch {
    private static final int[] DX = {1, 0, -1, 0};
    private static final int[] DY = {0, 1, 0, -1};

    /** A port, the grid point where its straight run ends, and the cost of that run. */
    private record Gate(RoutePort port, int node, int cost) {}

    private final Grid grid;
    private final double[] xs;
    private final double[] ys;
    private final ObstacleMap obstacles;
    private final Rect target;

    /** The cost of the edge to the east of each point, and of that to its south, lengths aside. */
    private final int[] east;

    private final int[] south;

    /** For each state, one more than the least cost found, so that 0 means unreached. */
    private final int[] reached;

    /** For each state, the heading before it, or the complement of the index of the gate that it starts from. */
    private final short[] before;

    private final Heap open = new Heap();
    private int leastToFinish;

    GridSearch(Grid grid, ObstacleMap obstacles, Rect target) {
        this.grid = grid;
        this.xs = grid.xs().at;
        this.ys = grid.ys().at;
        this.obstacles = obstacles;
        this.target = target;
        east = new int[xs.length * ys.length];
        south = new int[east.length];
        reached = new int[4 * east.length];
        before = new short[reached.length];
        obstacles.zones().forEach(this::charge);
    }

    private void charge(Zone zone) {
        int left = Math.max(0, grid.xs().floor(zone.minX()));
        int top = Math.max(0, grid.ys().floor(zone.minY()));
        for (int row = top; row < ys.length && ys[row] < zone.maxY(); row++) {
            for (int column = left; column < xs.length && xs[column] < zone.maxX(); column++) {
                if (zone.horizontal() > 0 && column + 1 < xs.length) {
                    east[row * xs.length + column] += zone.costAcross(ys[row], xs[column], xs[column + 1]);
                }
                if (zone.vertical() > 0 && row + 1 < ys.length) {
                    south[row * xs.length + column] += zone.costDown(xs[column], ys[row], ys[row + 1]);
                }
            }
        }
    }

    /** Null if no course costs less than the bound. */
    @Nullable
    CostedPath search(Approach from, List<RoutePort> starts, Approach to, List<RoutePort> ends, int bound) {
        List<Gate> exits = gates(to, ends);
        BitSet isExit = new BitSet(east.length);
        leastToFinish = exits.isEmpty() ? 0 : Integer.MAX_VALUE;
        for (Gate exit : exits) {
            isExit.set(exit.node());
            leastToFinish = Math.min(leastToFinish, exit.cost() - distanceLeft(exit.node()));
        }
        List<Gate> entries = gates(from, starts);
        for (int i = 0; i < Math.min(entries.size(), Short.MAX_VALUE); i++) {
            Gate entry = entries.get(i);
            reach(entry.node(), entry.port().out().ordinal(), entry.cost(), ~i);
        }
        int best = bound;
        int lastState = 0;
        Gate lastGate = null;
        BitSet closed = new BitSet(reached.length);
        while (!open.isEmpty() && open.leastEstimate() < best) {
            int state = open.removeLeast();
            if (closed.get(state)) {
                continue;
            }
            closed.set(state);
            for (int i = 0; isExit.get(state / 4) && i < exits.size(); i++) {
                Gate exit = exits.get(i);
                int outward = exit.port().out().ordinal();
                int total = reached[state] - 1 + exit.cost() + (state % 2 == outward % 2 ? 0 : Zone.BEND);
                if (exit.node() == state / 4 && state % 4 != outward && total < best) {
                    best = total;
                    lastState = state;
                    lastGate = exit;
                }
            }
            expand(state);
        }
        return lastGate == null ? null : new CostedPath(trace(lastState, lastGate.port(), entries), best);
    }

    private List<Gate> gates(Approach approach, List<RoutePort> ports) {
        List<Gate> gates = new ArrayList<>();
        for (RoutePort port : ports) {
            Point clear = port.at(approach.run());
            int column =
                    port.out().dx < 0 ? grid.xs().floor(clear.x()) : grid.xs().ceiling(clear.x());
            int row = port.out().dy < 0 ? grid.ys().floor(clear.y()) : grid.ys().ceiling(clear.y());
            if (column >= 0 && column < xs.length && row >= 0 && row < ys.length) {
                double length = port.out().advance(port.point(), new Point(xs[column], ys[row]));
                int cost = (int) Math.round(length) + approach.cost(port, length, obstacles);
                gates.add(new Gate(port, row * xs.length + column, cost));
            }
        }
        return gates;
    }

    private void expand(int state) {
        int node = state / 4;
        int heading = state % 4;
        int column = node % xs.length;
        int row = node / xs.length;
        for (int turn = 3; turn <= 5; turn++) {
            int next = (heading + turn) % 4;
            int nextColumn = column + DX[next];
            int nextRow = row + DY[next];
            if (nextColumn >= 0 && nextColumn < xs.length && nextRow >= 0 && nextRow < ys.length) {
                int neighbour = nextRow * xs.length + nextColumn;
                int edge = (next % 2 == 0 ? east : south)[Math.min(node, neighbour)];
                int length = (int) (Math.abs(xs[nextColumn] - xs[column]) + Math.abs(ys[nextRow] - ys[row]) + 0.5);
                reach(neighbour, next, reached[state] - 1 + length + edge + (next == heading ? 0 : Zone.BEND), heading);
            }
        }
    }

    private void reach(int node, int heading, int cost, int cameFrom) {
        int state = 4 * node + heading;
        if (reached[state] == 0 || cost + 1 < reached[state]) {
            reached[state] = cost + 1;
            before[state] = (short) cameFrom;
            open.add(cost + distanceLeft(node) + Zone.BEND * bendsLeft(node, heading) + leastToFinish, state);
        }
    }

    private int distanceLeft(int node) {
        return (int) (Math.abs(gapX(node)) + Math.abs(gapY(node)));
    }

    private int bendsLeft(int node, int heading) {
        double ahead = DX[heading] * gapX(node) + DY[heading] * gapY(node);
        double aside = heading % 2 == 0 ? gapY(node) : gapX(node);
        return ahead < 0 ? 2 : aside != 0 ? 1 : 0;
    }

    private double gapX(int node) {
        double x = xs[node % xs.length];
        return x < target.minX() ? target.minX() - x : x > target.maxX() ? target.maxX() - x : 0;
    }

    private double gapY(int node) {
        double y = ys[node / xs.length];
        return y < target.minY() ? target.minY() - y : y > target.maxY() ? target.maxY() - y : 0;
    }

    private Polyline trace(int last, RoutePort end, List<Gate> entries) {
        List<Point> points = new ArrayList<>(List.of(end.point()));
        points.add(end.abreastOf(point(last / 4)));
        int state = last;
        for (; before[state] >= 0; ) {
            points.add(point(state / 4));
            int heading = state % 4;
            state = 4 * (state / 4 - DX[heading] - DY[heading] * xs.length) + before[state];
        }
        RoutePort start = entries.get(~before[state]).port();
        points.add(point(state / 4));
        points.add(start.abreastOf(point(state / 4)));
        points.add(start.point());
        return Polyline.simplified(points).reversed();
    }

    private Point point(int node) {
        return new Point(xs[node % xs.length], ys[node / xs.length]);
    }
}
