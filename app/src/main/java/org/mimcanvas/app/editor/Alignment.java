package org.mimcanvas.app.editor;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** Ways to line boxes up, or to space them evenly. */
enum Alignment {
    LEFT("Left edges", "Left", true, Rect::minX),
    CENTRE("Centres, in a column", "C", true, box -> box.centre().x()),
    RIGHT("Right edges", "Right", true, Rect::maxX),
    TOP("Top edges", "Up", false, Rect::minY),
    MIDDLE("Middles, in a row", "M", false, box -> box.centre().y()),
    BOTTOM("Bottom edges", "Down", false, Rect::maxY),
    ACROSS("Distribute across", "H", true, Rect::minX),
    DOWN("Distribute down", "V", false, Rect::minY);

    final String title;
    final String key;
    private final boolean horizontal;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final ToDoubleFunction<Rect> level;

    Alignment(String title, String key, boolean horizontal, ToDoubleFunction<Rect> level) {
        this.title = title;
        this.key = key;
        this.horizontal = horizontal;
        this.level = level;
    }

    int fewestBoxes() {
        return this == ACROSS || this == DOWN ? 3 : 2;
    }

    /** How far each box has to move. Edges go to the outermost one, and centres to that of the first box. */
    Map<String, Point> offsets(Map<String, Rect> boxes) {
        if (this == ACROSS || this == DOWN) {
            return evenGaps(boxes);
        }
        Rect all = boxes.values().stream().reduce(Rect::union).orElseThrow();
        double goal = level.applyAsDouble(
                this == CENTRE || this == MIDDLE ? boxes.values().iterator().next() : all);
        Map<String, Point> offsets = new LinkedHashMap<>();
        boxes.forEach((id, box) -> offsets.put(id, offset(goal - level.applyAsDouble(box))));
        return offsets;
    }

    private Map<String, Point> evenGaps(Map<String, Rect> boxes) {
        Rect all = boxes.values().stream().reduce(Rect::union).orElseThrow();
        double gap =
                (extent(all) - boxes.values().stream().mapToDouble(this::extent).sum()) / (boxes.size() - 1);
        double next = level.applyAsDouble(all);
        Map<String, Point> offsets = new LinkedHashMap<>();
        for (Map.Entry<String, Rect> entry : boxes.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(level)))
                .toList()) {
            offsets.put(entry.getKey(), offset(Math.rint(next - level.applyAsDouble(entry.getValue()))));
            next += extent(entry.getValue()) + gap;
        }
        return offsets;
    }

    private double extent(Rect box) {
        return horizontal ? box.width() : box.height();
    }

    private Point offset(double distance) {
        return horizontal ? new Point(distance, 0) : new Point(0, distance);
    }
}
