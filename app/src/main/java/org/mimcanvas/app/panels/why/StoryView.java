package org.mimcanvas.app.panels.why;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.translator.analysis.explanation.ExplanationText;
import org.mimcanvas.translator.analysis.explanation.Story;

/** A story as a diagram: a box for each step, and an arrow from each to those that need it. */
final class StoryView extends BorderPane {
    private static final int MOST_DRAWN = 200;

    StoryView(Story story, Consumer<Set<String>> light) {
        List<Story.Event> events =
                story.events().subList(0, Math.min(MOST_DRAWN, story.events().size()));
        List<Label> boxes = IntStream.range(0, events.size())
                .mapToObj(i -> box(i + 1, events.get(i), light))
                .toList();
        StackPane margin = new StackPane(new StorySheet(events, boxes));
        margin.getStyleClass().add("why-sheet");
        ScrollPane scroll = new ScrollPane(margin);
        scroll.setFitToWidth(true);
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
                                StorySheet.arrow(role, List.of(Point2D.ZERO, new Point2D(28, 0))))));
        if (drawn.size() < steps) {
            legend.getChildren()
                    .add(new Label(
                            "Only the first " + drawn.size() + " steps are drawn. Copy and Replay have them all."));
        }
        return legend;
    }
}
