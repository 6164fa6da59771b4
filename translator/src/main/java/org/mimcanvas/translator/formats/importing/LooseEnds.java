package org.mimcanvas.translator.formats.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.formats.glyphs.Attachments;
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
                .filter(box -> box.centre() != null && box.type() != BoxGlyph.Type.LABEL)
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

    static GlyphMap attach(GlyphMap sketch, Attachments attachments, Assumptions assumptions) {
        LooseEnds touches = new LooseEnds(sketch);
        List<LineGlyph> strokes = new ArrayList<>();
        for (LineGlyph stroke : sketch.strokes()) {
            GlyphEnd first = touches.attached(stroke.first());
            GlyphEnd last = touches.attached(stroke.last());
            if (first.equals(stroke.first()) && last.equals(stroke.last())) {
                strokes.add(stroke);
                continue;
            }
            assumptions.add(
                    "An end that is attached to nothing, but touches a box, is attached to that box", stroke.id());
            // An elbow's course depends on what it is attached to, so the corners are fixed as they were.
            List<Point> corners = attachments.course(stroke).corners();
            strokes.add(new LineGlyph(
                    stroke.id(), first, last, corners, false, stroke.anchors(), stroke.graphic(), stroke.info()));
        }
        return new GlyphMap(
                sketch.format(),
                sketch.kohn(),
                sketch.title(),
                sketch.info(),
                sketch.boxes(),
                strokes,
                sketch.remarks());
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
        return touched.size() == 1
                ? new GlyphEnd(point, end.tip(), touched.get(0).id(), null)
                : end;
    }

    private static boolean touches(BoxGlyph box, Point point) {
        Point centre = requireNonNull(box.centre());
        double outside = Math.max(
                Math.abs(point.x() - centre.x()) - box.size().width() / 2,
                Math.abs(point.y() - centre.y()) - box.size().height() / 2);
        return Math.abs(outside) <= REACH;
    }
}
