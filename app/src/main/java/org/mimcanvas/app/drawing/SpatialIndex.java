package org.mimcanvas.app.drawing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;

/** A uniform grid of figures. A copy shares its cells, so copying costs a pointer for each cell that is in use. */
final class SpatialIndex {
    private static final double CELL = 192;
    private static final int MAX_CELLS = 4096;
    private static final PlacedFigure[] NONE = {};

    /** The key of the one cell for figures too large to be filed by place. No other cell has it within any map. */
    private static final long EVERYWHERE = key(Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** No array is changed once it is in here. */
    private final Map<Long, PlacedFigure[]> cells;

    SpatialIndex() {
        cells = new HashMap<>();
    }

    SpatialIndex(SpatialIndex other) {
        cells = new HashMap<>(other.cells);
    }

    void add(PlacedFigure placed) {
        forEachKey(placed, key -> {
            PlacedFigure[] old = cells.getOrDefault(key, NONE);
            if (old.length == 0 || !isSame(old[old.length - 1], placed)) {
                PlacedFigure[] grown = Arrays.copyOf(old, old.length + 1);
                grown[old.length] = placed;
                cells.put(key, grown);
            }
        });
    }

    void remove(PlacedFigure placed) {
        forEachKey(
                placed,
                key -> cells.computeIfPresent(key, (unused, old) -> {
                    PlacedFigure[] rest = Arrays.stream(old)
                            .filter(other -> !isSame(other, placed))
                            .toArray(PlacedFigure[]::new);
                    return rest.length == 0 ? null : rest;
                }));
    }

    private static boolean isSame(PlacedFigure a, PlacedFigure b) {
        return a.task().id().equals(b.task().id());
    }

    /** Offers each figure whose cover reaches into the area, once, in no particular order. */
    void forEachIn(Rect area, Consumer<PlacedFigure> action) {
        for (PlacedFigure placed : cells.getOrDefault(EVERYWHERE, NONE)) {
            if (firstIn(placed, area) != null) {
                action.accept(placed);
            }
        }
        if (cellCount(area) > cells.size()) {
            cells.forEach((key, cell) -> offer(key, cell, area, action));
        } else {
            forEachKey(area, key -> offer(key, cells.getOrDefault(key, NONE), area, action));
        }
    }

    /** A figure is in many cells, and is offered by the one that has the first corner of its overlap with the area. */
    private static void offer(long key, PlacedFigure[] cell, Rect area, Consumer<PlacedFigure> action) {
        for (PlacedFigure placed : cell) {
            Rect part = firstIn(placed, area);
            if (part != null
                    && key == key(cell(Math.max(part.minX(), area.minX())), cell(Math.max(part.minY(), area.minY())))) {
                action.accept(placed);
            }
        }
    }

    private static @Nullable Rect firstIn(PlacedFigure placed, Rect area) {
        List<Rect> cover = placed.cover();
        for (int i = 0; i < cover.size(); i++) {
            if (cover.get(i).intersects(area)) {
                return cover.get(i);
            }
        }
        return null;
    }

    private static void forEachKey(PlacedFigure placed, LongConsumer action) {
        double count = 0;
        for (Rect part : placed.cover()) {
            count += cellCount(part);
        }
        if (count > MAX_CELLS) {
            action.accept(EVERYWHERE);
        } else {
            placed.cover().forEach(part -> forEachKey(part, action));
        }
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
