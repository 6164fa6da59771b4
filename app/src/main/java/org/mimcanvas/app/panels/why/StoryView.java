package org.mimcanvas.app.panels.why;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.Polygon;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.translator.analysis.explanation.ExplanationText;
import org.mimcanvas.translator.analysis.explanation.Story;

/** A story as a diagram: a box for each step, and an arrow from each to those that need it. */
final class StoryView extends BorderPane {
    private static final int MOST_DRAWN = 200;
    private static final double HEAD = 7;

    StoryView(Story story, Consumer<Set<String>> light) {
        List<Story.Event> events =
                story.events().subList(0, Math.min(MOST_DRAWN, story.events().size()));
        StoryLayout layout = new StoryLayout(events);
        Group sheet = new Group();
        layout.routes().forEach(route -> {
            Node arrow = arrow(route.need().role(), route.points());
            Tooltip.install(arrow, new Tooltip(PlainWords.sentence(ExplanationText.of(route.need()))));
            sheet.getChildren().add(arrow);
        });
        for (int i = 0; i < events.size(); i++) {
            Label box = box(i + 1, events.get(i), light);
            box.relocate(layout.corner(i).getX(), layout.corner(i).getY());
            sheet.getChildren().add(box);
        }
        StackPane margin = new StackPane(sheet);
        margin.getStyleClass().add("why-sheet");
        ScrollPane scroll = new ScrollPane(margin);
        scroll.setPannable(true);
        setId("why-story");
        setMinHeight(0);
        setCenter(scroll);
        setBottom(legend(events, story.events().size()));
    }

    private static Label box(int number, Story.Event event, Consumer<Set<String>> light) {
        Label box = new Label(number + ". " + PlainWords.sentence(event.text()));
        box.getStyleClass().add("why-step");
        box.setWrapText(true);
        box.setPrefSize(StoryLayout.WIDTH, StoryLayout.HEIGHT);
        box.setFocusTraversable(true);
        Controls.describe(
                box,
                Stream.concat(
                                Stream.of(box.getText(), event.step().equation("→")),
                                event.needs().stream().map(need -> PlainWords.sentence(ExplanationText.of(need))))
                        .collect(Collectors.joining("\n")));
        box.hoverProperty().addListener((property, before, now) -> light.accept(now ? event.ids() : Set.of()));
        box.focusedProperty().addListener((property, before, now) -> light.accept(now ? event.ids() : Set.of()));
        return box;
    }

    private static Node arrow(Story.Role role, List<Point2D> points) {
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

    private static Node legend(List<Story.Event> drawn, int steps) {
        FlowPane legend = new FlowPane(16, 2);
        legend.getStyleClass().add("why-legend");
        drawn.stream()
                .flatMap(event -> event.needs().stream())
                .map(Story.Dependency::role)
                .distinct()
                .sorted()
                .forEach(role -> legend.getChildren()
                        .add(new Label(
                                switch (role) {
                                    case REACTANT -> "makes a reactant";
                                    case PROMOTER -> "supplies an enzyme or something required";
                                    case INHIBITOR -> "removes an inhibitor";
                                },
                                arrow(role, List.of(Point2D.ZERO, new Point2D(28, 0))))));
        if (drawn.size() < steps) {
            legend.getChildren()
                    .add(new Label(
                            "Only the first " + drawn.size() + " steps are drawn. Copy and Replay have them all."));
        }
        return legend;
    }
}
