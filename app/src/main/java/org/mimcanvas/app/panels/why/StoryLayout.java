package org.mimcanvas.app.panels.why;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import org.mimcanvas.translator.analysis.explanation.Story;

/**
 * Places the steps of a story in columns, each as late as those that need it allow. An arrow that passes a column has a
 * lane of its own there, so none runs behind a box.
 */
final class StoryLayout {
    static final double WIDTH = 168;

    private static final double COLUMN = WIDTH + 34;
    private static final double GAP = 8;
    private static final double LANE = 4;

    /** An arrow, from left to right, by the points between which it curves or runs straight in turn. */
    record StoryArrow(Story.Dependency need, List<Point2D> points) {}

    /** A step, or an arrow's lane, in one column. */
    private static final class StoryCell {
        final double height;
        final List<StoryCell> next = new ArrayList<>();
        int column;
        double y;

        StoryCell(double height) {
            this.height = height;
        }

        double wanted() {
            return next.stream().mapToDouble(slot -> slot.y).average().orElse(0);
        }
    }

    private final List<StoryCell> boxes = new ArrayList<>();
    private final List<StoryArrow> routes = new ArrayList<>();
    private final int last;
    private final double height;

    StoryLayout(List<Story.Event> events, double height) {
        this.height = height;
        events.forEach(event -> boxes.add(new StoryCell(height)));
        for (int i = events.size() - 1; i >= 0; i--) {
            for (Story.Dependency need : events.get(i).needs()) {
                StoryCell earlier = boxes.get(need.event());
                earlier.column = Math.max(earlier.column, boxes.get(i).column + 1);
            }
        }
        last = boxes.stream().mapToInt(box -> box.column).max().orElse(0);
        List<StoryCell> slots = new ArrayList<>(boxes);
        List<Runnable> arrows = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            List<Story.Dependency> needs = events.get(i).needs();
            for (Story.Dependency need : needs) {
                List<StoryCell> path = path(boxes.get(need.event()), boxes.get(i));
                slots.addAll(path.subList(1, path.size() - 1));
                arrows.add(() -> routes.add(route(need, path, needs)));
            }
        }
        place(slots);
        arrows.forEach(Runnable::run);
    }

    private static List<StoryCell> path(StoryCell from, StoryCell to) {
        List<StoryCell> path = new ArrayList<>(List.of(from));
        for (int column = from.column - 1; column >= to.column; column--) {
            StoryCell slot = column == to.column ? to : new StoryCell(LANE);
            slot.column = column;
            path.get(path.size() - 1).next.add(slot);
            path.add(slot);
        }
        return path;
    }

    /** From the last column back, each slot level with what it leads to, or as near below as there is room. */
    private static void place(List<StoryCell> slots) {
        slots.stream()
                .collect(Collectors.groupingBy(
                        slot -> slot.column, TreeMap::new, Collectors.toCollection(ArrayList::new)))
                .values()
                .forEach(column -> {
                    column.sort(Comparator.comparingDouble(StoryCell::wanted));
                    double top = 0;
                    for (StoryCell slot : column) {
                        slot.y = Math.max(slot.wanted(), top + slot.height / 2);
                        top = slot.y + slot.height / 2 + GAP;
                    }
                });
    }

    /** Arrows into one box meet it at different heights, in the order in which they come. */
    private StoryArrow route(Story.Dependency need, List<StoryCell> path, List<Story.Dependency> siblings) {
        StoryCell end = path.get(path.size() - 1);
        List<Story.Dependency> inOrder = siblings.stream()
                .sorted(Comparator.comparingDouble(each -> boxes.get(each.event()).y))
                .toList();
        List<Point2D> points = new ArrayList<>(List.of(new Point2D(left(path.get(0)) + WIDTH, path.get(0).y)));
        for (StoryCell lane : path.subList(1, path.size() - 1)) {
            points.add(new Point2D(left(lane), lane.y));
            points.add(new Point2D(left(lane) + WIDTH, lane.y));
        }
        points.add(new Point2D(
                left(end), end.y + height * ((inOrder.indexOf(need) + 1.0) / (inOrder.size() + 1) - 0.5)));
        return new StoryArrow(need, points);
    }

    private double left(StoryCell slot) {
        return (last - slot.column) * COLUMN;
    }

    /** The top left corner of a step's box. */
    Point2D corner(int event) {
        return new Point2D(left(boxes.get(event)), boxes.get(event).y - height / 2);
    }

    List<StoryArrow> routes() {
        return routes;
    }
}
