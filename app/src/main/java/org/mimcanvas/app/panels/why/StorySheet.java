package org.mimcanvas.app.panels.why;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.Polygon;
import org.mimcanvas.app.panels.why.StoryLayout.StoryArrow;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.translator.analysis.explanation.ExplanationText;
import org.mimcanvas.translator.analysis.explanation.Story;

/** The boxes and arrows of a story: from left to right where that fits, and else one below another, with the arrows beside them. */
final class StorySheet extends Region {
    private static final double HEAD = 7;
    private static final double LEAST_HEIGHT = 56;
    private static final double MOST_HEIGHT = 170;
    private static final double ROW_WIDTH = 760;
    private static final double ROW_GAP = 4;
    private static final double LANE = 10;

    private record StoryPlan(List<Rectangle2D> boxes, List<StoryArrow> arrows) {}

    private final List<Story.Event> events;
    private final List<Label> boxes;
    private final Group arrows = new Group();
    private List<StoryArrow> drawn = List.of();

    StorySheet(List<Story.Event> events, List<Label> boxes) {
        this.events = events;
        this.boxes = boxes;
        arrows.setManaged(false);
        getChildren().add(arrows);
        getChildren().addAll(boxes);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return ROW_WIDTH;
    }

    @Override
    protected double computePrefHeight(double width) {
        return plan(width < 0 ? ROW_WIDTH : width).boxes.stream()
                .mapToDouble(Rectangle2D::getMaxY)
                .max()
                .orElse(0);
    }

    @Override
    protected void layoutChildren() {
        StoryPlan plan = plan(getWidth());
        for (int i = 0; i < boxes.size(); i++) {
            Rectangle2D place = plan.boxes.get(i);
            boxes.get(i).resizeRelocate(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight());
        }
        if (!plan.arrows.equals(drawn)) {
            drawn = plan.arrows;
            arrows.getChildren().clear();
            for (StoryArrow route : drawn) {
                Node arrow = arrow(route.need().role(), route.points());
                Tooltip.install(arrow, new Tooltip(PlainWords.sentence(ExplanationText.of(route.need()))));
                arrows.getChildren().add(arrow);
            }
            arrows.applyCss();
        }
    }

    private StoryPlan plan(double width) {
        double height = boxes.stream()
                .mapToDouble(box -> Math.ceil(box.prefHeight(StoryLayout.WIDTH)))
                .reduce(LEAST_HEIGHT, Math::max);
        StoryLayout columns = new StoryLayout(events, height);
        List<Rectangle2D> places = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Point2D corner = columns.corner(i);
            places.add(new Rectangle2D(corner.getX(), Math.rint(corner.getY()), StoryLayout.WIDTH, height));
        }
        boolean fits = places.stream().allMatch(place -> place.getMaxX() <= width && place.getMaxY() <= MOST_HEIGHT);
        return fits ? new StoryPlan(places, columns.routes()) : rows(width);
    }

    private StoryPlan rows(double width) {
        Map<Story.Dependency, Integer> lanes = lanes();
        int count = lanes.values().stream().mapToInt(lane -> lane + 1).max().orElse(0);
        double lane = Math.min(LANE, width / 4 / Math.max(1, count));
        double left = count == 0 ? 0 : Math.ceil(count * lane + HEAD + 4);
        double across = Math.max(StoryLayout.WIDTH / 2, Math.min(ROW_WIDTH, width - left));
        List<Rectangle2D> places = new ArrayList<>();
        List<StoryArrow> routes = new ArrayList<>();
        double top = 0;
        for (int i = 0; i < boxes.size(); i++) {
            double height = Math.ceil(boxes.get(i).prefHeight(across)) + ROW_GAP;
            places.add(new Rectangle2D(left, top, across, height));
            for (Story.Dependency need : events.get(i).needs()) {
                double x = (count - 1 - lanes.getOrDefault(need, 0)) * lane + 1;
                double from = places.get(need.event()).getMaxY() - 6;
                double to = top + 8;
                routes.add(new StoryArrow(
                        need,
                        List.of(
                                new Point2D(left, from),
                                new Point2D(x, from),
                                new Point2D(x, to),
                                new Point2D(left, to))));
            }
            top += height + ROW_GAP;
        }
        return new StoryPlan(places, routes);
    }

    /** The lane of each arrow, counted from the boxes. Like arrows from one step share theirs, and short ones lie inside. */
    private Map<Story.Dependency, Integer> lanes() {
        Map<Story.Dependency, Integer> lastUse = new LinkedHashMap<>();
        for (int i = 0; i < events.size(); i++) {
            for (Story.Dependency need : events.get(i).needs()) {
                lastUse.put(need, i);
            }
        }
        Map<Story.Dependency, Integer> lanes = new HashMap<>();
        List<BitSet> taken = new ArrayList<>();
        lastUse.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        use -> use.getValue() - use.getKey().event()))
                .forEach(use -> {
                    int from = use.getKey().event();
                    int lane = 0;
                    while (lane < taken.size()
                            && !taken.get(lane).get(from, use.getValue()).isEmpty()) {
                        lane++;
                    }
                    if (lane == taken.size()) {
                        taken.add(new BitSet());
                    }
                    taken.get(lane).set(from, use.getValue());
                    lanes.put(use.getKey(), lane);
                });
        return lanes;
    }

    static Node arrow(Story.Role role, List<Point2D> points) {
        Point2D tip = points.get(points.size() - 1);
        Path line = new Path(new MoveTo(points.get(0).getX(), points.get(0).getY()));
        for (int i = 1; i < points.size(); i++) {
            Point2D from = points.get(i - 1);
            Point2D to = i == points.size() - 1 ? tip.subtract(HEAD, 0) : points.get(i);
            double middle = from.midpoint(to).getX();
            line.getElements().add(new CubicCurveTo(middle, from.getY(), middle, to.getY(), to.getX(), to.getY()));
        }
        Polygon head = new Polygon(0, 0, -HEAD, -HEAD / 2, -HEAD, HEAD / 2);
        head.setTranslateX(tip.getX() - 0.5);
        head.setTranslateY(tip.getY());
        Group arrow = new Group(line, head);
        arrow.getStyleClass().addAll("why-arrow", Keywords.of(role));
        return arrow;
    }
}
