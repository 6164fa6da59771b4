package org.mimcanvas.translator.formats.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;

/** Attaches a loose end to the one box whose border it touches, since no reader could tell it from an attached end. */
final class LooseEnds {
    /** In pixels. */
    private static final double REACH = 2;

    private record Cell(long column, long row) {}

    /** A spatial hash of the centres. No box is larger than a cell, so a search needs only nine cells. */
    private final Map<Cell, List<BoxGlyph>> cells = new HashMap<>();

    private final double cellSize;

    private LooseEnds(GlyphMap sketch) {
        List<BoxGlyph> boxes = sketch.boxes().stream()
                .filter(box -> box.centre() != null
                        && !Set.of(BoxGlyph.Type.LABEL, BoxGlyph.Type.SHAPE, BoxGlyph.Type.STATE)
                                .contains(box.type()))
                .toList();
        cellSize = 2 * REACH
                + boxes.stream()
                        .mapToDouble(
                                box -> Math.max(box.size().width(), box.size().height()))
                        .max()
                        .orElse(0);
        boxes.forEach(box -> cells.computeIfAbsent(cell(requireNonNull(box.centre())), key -> new ArrayList<>())
                .add(box));
    }

    private Cell cell(Point point) {
        return new Cell((long) Math.floor(point.x() / cellSize), (long) Math.floor(point.y() / cellSize));
    }

    static GlyphMap attach(GlyphMap sketch, Assumptions assumptions) {
        LooseEnds touches = new LooseEnds(sketch);
        List<LineGlyph> strokes = new ArrayList<>();
        for (LineGlyph stroke : sketch.strokes()) {
            GlyphEnd first = touches.attached(stroke.first());
            GlyphEnd last = touches.attached(stroke.last());
            if (stroke.graphic() || (first.equals(stroke.first()) && last.equals(stroke.last()))) {
                strokes.add(stroke);
                continue;
            }
            assumptions.add(
                    "An end that is attached to nothing, but touches a box, is attached to that box", stroke.id());
            strokes.add(stroke.withEnds(first, last));
        }
        return sketch.withStrokes(strokes);
    }

    private GlyphEnd attached(GlyphEnd end) {
        if (end.ref() != null) {
            return end;
        }
        Point point = end.point();
        Cell middle = cell(point);
        List<BoxGlyph> touched = IntStream.range(0, 9)
                .mapToObj(i -> new Cell(middle.column() + i % 3 - 1, middle.row() + i / 3 - 1))
                .flatMap(cell -> cells.getOrDefault(cell, List.of()).stream())
                .filter(box -> touches(box, point))
                .limit(2)
                .toList();
        return touched.size() == 1 ? end.on(touched.get(0).id(), null) : end;
    }

    private static boolean touches(BoxGlyph box, Point point) {
        Point centre = requireNonNull(box.centre());
        double outside = Math.max(
                Math.abs(point.x() - centre.x()) - box.size().width() / 2,
                Math.abs(point.y() - centre.y()) - box.size().height() / 2);
        return Math.abs(outside) <= REACH;
    }
}
