package org.mimcanvas.app.drawing.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** A first placement in which each compartment holds its own blocks and no others. The annealer keeps it so. */
final class NestedPlacement {
    private static final double GAP = 2 * Skeleton.CELL;

    /** Blocks that are set already, in relation to each other. The bounds are in pixels. */
    private record Tile(List<Integer> blocks, Rect bounds) {
        double area() {
            return (bounds.width() + GAP) * (bounds.height() + GAP);
        }
    }

    private final Point[] rough;
    private final BlockPlacement at;

    private NestedPlacement(Point[] rough) {
        this.rough = rough;
        at = new BlockPlacement(new int[rough.length], new int[rough.length]);
    }

    /** Keeps to the order of the rough places as far as the compartments allow. All blocks must be free. */
    static BlockPlacement of(Skeleton skeleton, Point[] rough) {
        NestedPlacement placement = new NestedPlacement(rough);
        Enclosures enclosures = skeleton.enclosures();
        // The first list is for what lies outside all compartments.
        List<List<Tile>> contents = Stream.<List<Tile>>generate(ArrayList::new)
                .limit(enclosures.all().size() + 1L)
                .toList();
        List<Rect> boxes = skeleton.bounds(placement.at);
        IntStream.range(0, rough.length)
                .forEach(block ->
                        contents.get(enclosures.home(block) + 1).add(new Tile(List.of(block), boxes.get(block))));
        for (int i = 0; i < enclosures.all().size(); i++) {
            Enclosures.Enclosure enclosure = enclosures.all().get(i);
            Tile content = placement.packed(contents.get(i + 1), FirstPlacements.PAGE_RATIO);
            contents.get(enclosure.parent() + 1)
                    .add(new Tile(content.blocks(), enclosure.around(content.bounds(), Enclosures.ROOM)));
        }
        placement.packed(contents.get(0), FirstPlacements.PAGE_RATIO);
        return placement.at;
    }

    /** Halves the tiles again and again, to fill an area of about this ratio of width to height. */
    private Tile packed(List<Tile> tiles, double ratio) {
        if (tiles.size() == 1) {
            return tiles.get(0);
        }
        double widths =
                tiles.stream().mapToDouble(tile -> tile.bounds().width() + GAP).sum();
        double heights =
                tiles.stream().mapToDouble(tile -> tile.bounds().height() + GAP).sum();
        boolean across = ratio >= widths / heights;
        List<Tile> sorted = tiles.stream()
                .sorted(Comparator.comparingDouble(tile -> tile.blocks().stream()
                        .mapToDouble(block -> across ? rough[block].x() : rough[block].y())
                        .average()
                        .orElseThrow()))
                .toList();
        double total = tiles.stream().mapToDouble(Tile::area).sum();
        double area = sorted.get(0).area();
        int count = 1;
        while (count < sorted.size() - 1 && 2 * area + sorted.get(count).area() < total) {
            area += sorted.get(count++).area();
        }
        double share = area / total;
        Tile first = packed(sorted.subList(0, count), across ? ratio * share : ratio / share);
        Tile second = packed(sorted.subList(count, sorted.size()), across ? ratio * (1 - share) : ratio / (1 - share));
        return joined(first, second, across);
    }

    /** With the second moved to the right of the first, or below it. */
    private Tile joined(Tile first, Tile second, boolean across) {
        Rect fixed = first.bounds();
        Rect moving = second.bounds();
        int dx = cells(
                across
                        ? fixed.maxX() + GAP - moving.minX()
                        : fixed.centre().x() - moving.centre().x());
        int dy = cells(across ? fixed.centre().y() - moving.centre().y() : fixed.maxY() + GAP - moving.minY());
        for (int block : second.blocks()) {
            at.xs()[block] += dx;
            at.ys()[block] += dy;
        }
        return new Tile(
                Stream.concat(first.blocks().stream(), second.blocks().stream()).toList(),
                fixed.union(moving.moved(dx * Skeleton.CELL, dy * Skeleton.CELL)));
    }

    private static int cells(double pixels) {
        return (int) Math.round(pixels / Skeleton.CELL);
    }
}
