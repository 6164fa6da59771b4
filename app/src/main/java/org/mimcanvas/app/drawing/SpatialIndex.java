package org.mimcanvas.app.drawing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;

/** A uniform grid of figures. A copy shares its cells, so copying costs a pointer for each cell that is in use. */
final class SpatialIndex {
    private static final double CELL = 192;
    private static final int MAX_CELLS = 4096;
    private static final Part[] NONE = {};

    /** The key of the one cell for figures too large to be filed by place. No other cell has it within any map. */
    private static final long EVERYWHERE = key(Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** One rectangle of a figure's cover. It has its own corners, since most tests need nothing else. */
    private record Part(double minX, double minY, double maxX, double maxY, PlacedFigure placed, int index) {
        boolean intersects(Rect area) {
            return minX <= area.maxX() && area.minX() <= maxX && minY <= area.maxY() && area.minY() <= maxY;
        }

        /** Whether no earlier part of its figure reaches into the area. */
        boolean isFirstIn(Rect area) {
            for (int i = 0; i < index; i++) {
                if (placed.cover().get(i).intersects(area)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** No array is changed once it is in here. */
    private final Map<Long, Part[]> cells;

    SpatialIndex() {
        cells = new HashMap<>();
    }

    SpatialIndex(SpatialIndex other) {
        cells = new HashMap<>(other.cells);
    }

    void add(PlacedFigure placed) {
        boolean everywhere = isEverywhere(placed);
        for (int i = 0; i < placed.cover().size(); i++) {
            Rect area = placed.cover().get(i);
            Part part = new Part(area.minX(), area.minY(), area.maxX(), area.maxY(), placed, i);
            if (everywhere) {
                add(EVERYWHERE, part);
            } else {
                forEachKey(area, key -> add(key, part));
            }
        }
    }

    private void add(long key, Part part) {
        cells.compute(key, (unused, old) -> {
            Part[] grown = old == null ? new Part[1] : Arrays.copyOf(old, old.length + 1);
            grown[grown.length - 1] = part;
            return grown;
        });
    }

    /** The very one that was added. */
    void remove(PlacedFigure placed) {
        LongConsumer removal = key -> cells.computeIfPresent(key, (unused, old) -> without(old, placed));
        if (isEverywhere(placed)) {
            removal.accept(EVERYWHERE);
        } else {
            placed.cover().forEach(area -> forEachKey(area, removal));
        }
    }

    /** A figure's parts lie side by side in a cell. Null if no others are left. */
    @SuppressWarnings("ReferenceEquality")
    private static Part @Nullable [] without(Part[] cell, PlacedFigure placed) {
        int from = 0;
        while (from < cell.length && cell[from].placed != placed) {
            from++;
        }
        int to = from;
        while (to < cell.length && cell[to].placed == placed) {
            to++;
        }
        if (from == to) {
            return cell;
        }
        Part[] rest = Arrays.copyOf(cell, cell.length - (to - from));
        System.arraycopy(cell, to, rest, from, cell.length - to);
        return rest.length == 0 ? null : rest;
    }

    /** Offers each figure whose cover reaches into the area, once, in no particular order. */
    void forEachIn(Rect area, Consumer<PlacedFigure> action) {
        for (Part part : cells.getOrDefault(EVERYWHERE, NONE)) {
            if (part.intersects(area) && part.isFirstIn(area)) {
                action.accept(part.placed);
            }
        }
        if (cellCount(area) > cells.size()) {
            cells.forEach((key, cell) -> offer(key, cell, area, action));
        } else {
            forEachKey(area, key -> offer(key, cells.getOrDefault(key, NONE), area, action));
        }
    }

    /** A figure is in many cells, and is offered by the one that has the first corner of its overlap with the area. */
    private static void offer(long key, Part[] cell, Rect area, Consumer<PlacedFigure> action) {
        for (Part part : cell) {
            if (part.intersects(area)
                    && key == key(cell(Math.max(part.minX, area.minX())), cell(Math.max(part.minY, area.minY())))
                    && part.isFirstIn(area)) {
                action.accept(part.placed);
            }
        }
    }

    private static boolean isEverywhere(PlacedFigure placed) {
        double count = 0;
        for (Rect part : placed.cover()) {
            count += cellCount(part);
        }
        return count > MAX_CELLS;
    }

    private static void forEachKey(Rect area, LongConsumer action) {
        for (long column = cell(area.minX()); column <= cell(area.maxX()); column++) {
            for (long row = cell(area.minY()); row <= cell(area.maxY()); row++) {
                action.accept(key(column, row));
            }
        }
    }

    private static double cellCount(Rect area) {
        return (cell(area.maxX()) - cell(area.minX()) + 1.0) * (cell(area.maxY()) - cell(area.minY()) + 1.0);
    }

    private static long cell(double coordinate) {
        return (int) Math.floor(coordinate / CELL);
    }

    /** The odd factor keeps keys distinct, and spreads what {@link Long#hashCode} would fold together. */
    private static long key(long column, long row) {
        return ((column << 32) + row) * 0x9e3779b97f4a7c15L;
    }
}
