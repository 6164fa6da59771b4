package org.mimcanvas.app.panels.states;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Controls;

/** The labelled transition system, from left to right. To stay legible, it labels only one state's steps. */
final class TransitionGraph extends ScrollPane {
    private static final double RADIUS = 11;
    private static final double MIN_ROW = 26;
    private static final double MAX_ROW = 64;
    private static final double MIN_COLUMN = 64;
    private static final double MAX_COLUMN = 210;
    private static final double MARGIN = 46;
    /** With more arrows than this, labels on all would hide each other. */
    private static final int FEW_ARROWS = 10;
    /** More arrows than this from one state are a fan. */
    private static final int FAN = 6;

    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass FAINT = PseudoClass.getPseudoClass("faint");
    private static final PseudoClass IN_RUN = PseudoClass.getPseudoClass("run");

    private record Edge(int from, Arrow arrow, Label label) {}

    private final ObjectProperty<Survey.@Nullable Shown> chosen;
    private final Pane sheet = new Pane();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<Integer, Button> circles = new HashMap<>();
    private List<Survey.Shown> states = List.of();
    private List<Integer> run = List.of();
    private boolean fans;

    TransitionGraph(ObjectProperty<Survey.@Nullable Shown> chosen) {
        this.chosen = chosen;
        setContent(sheet);
        setPannable(true);
        setMinSize(0, 0);
        setAccessibleText("Transition system");
        chosen.addListener((property, before, now) -> mark());
        layoutBoundsProperty().addListener((property, before, now) -> show(states, run));
    }

    /** The arrows between successive states of the run stand out. */
    void show(List<Survey.Shown> shown, List<Integer> marked) {
        states = shown;
        run = marked;
        sheet.getChildren().clear();
        edges.clear();
        circles.clear();
        sheet.setPrefSize(0, 0);
        if (!shown.isEmpty()) {
            draw(StateLayers.of(shown));
            mark();
        }
    }

    /** Centres the chosen state if it is out of view, and the initial one while none is chosen. */
    private void reveal(int number) {
        Button circle = circles.get(number);
        if (circle != null) {
            // The scroll pane keeps its offset when it lays out new content, which would undo the scrolling.
            applyCss();
            layout();
            Bounds view = getViewportBounds();
            setHvalue(scrolled(getHvalue(), circle.getLayoutX() + RADIUS, view.getWidth(), sheet.getPrefWidth()));
            setVvalue(scrolled(getVvalue(), circle.getLayoutY() + RADIUS, view.getHeight(), sheet.getPrefHeight()));
        }
    }

    private double scrolled(double value, double place, double view, double whole) {
        double slack = whole - view;
        boolean seen = chosen.get() != null && Math.abs(value * slack + view / 2 - place) <= view / 2 - RADIUS;
        return seen || slack <= 0 ? value : between((place - view / 2) / slack, 0, 1);
    }

    private void draw(List<List<Integer>> columns) {
        int tallest = columns.stream().mapToInt(List::size).max().orElseThrow();
        fans = states.stream().anyMatch(state -> steps(state).size() > FAN);
        double column = fans
                ? MAX_COLUMN
                : between((getWidth() - 2 * MARGIN - 12) / Math.max(1, columns.size() - 1), MIN_COLUMN, MAX_COLUMN);
        double row = between((getHeight() - 8) / tallest, MIN_ROW, MAX_ROW);
        double height = Math.max(getHeight() - 4, row * tallest + 4);
        double width = 2 * MARGIN + column * (columns.size() - 1);
        sheet.setPrefSize(fans ? Math.max(width + column - MARGIN, getWidth() - MARGIN) : width, height);
        Point2D[] places = new Point2D[states.size()];
        for (int x = 0; x < columns.size(); x++) {
            List<Integer> members = columns.get(x);
            for (int y = 0; y < members.size(); y++) {
                places[members.get(y)] = new Point2D(
                        Math.rint(MARGIN + x * column), Math.rint(height / 2 + (y - (members.size() - 1) / 2.0) * row));
            }
        }
        states.forEach(state -> addArrows(state, places, column));
        states.forEach(state -> addCircle(state, places[state.number()]));
        edges.forEach(edge -> sheet.getChildren().add(edge.label));
    }

    /** The steps from a state, by the drawn state that they lead to. */
    private Map<Integer, Set<String>> steps(Survey.Shown state) {
        Map<Integer, Set<String>> texts = new TreeMap<>();
        state.exits()
                .forEach(exit -> texts.computeIfAbsent(exit.to(), to -> new LinkedHashSet<>())
                        .add(exit.text()));
        texts.keySet().removeIf(to -> to >= states.size());
        return texts;
    }

    private void addArrows(Survey.Shown state, Point2D[] places, double column) {
        Map<Integer, Set<String>> texts = steps(state);
        Point2D from = places[state.number()];
        texts.forEach((to, steps) -> {
            boolean neighbours = Math.abs(Math.abs(places[to].getX() - from.getX()) - column) < 2;
            Arrow arrow = new Arrow(from, places[to], neighbours, RADIUS, sheet.getPrefHeight());
            Label label = new Label(String.join("; ", steps).replace(" -> ", " → "));
            label.getStyleClass().add("transition-label");
            label.setMaxWidth(Math.max(150, column - 2 * RADIUS));
            if (fans) {
                labelTarget(label, places[to], Stream.of(places).noneMatch(place -> place.getX() > places[to].getX()));
            } else {
                labelMiddle(label, arrow.middle(), places[to].getX() - from.getX());
            }
            label.setMouseTransparent(true);
            int place = run.indexOf(to);
            arrow.pseudoClassStateChanged(IN_RUN, place > 0 && run.get(place - 1) == state.number());
            Tooltip.install(arrow, new Tooltip(String.join("\n", steps)));
            edges.add(new Edge(state.number(), arrow, label));
            sheet.getChildren().add(arrow);
        });
    }

    /** The arrows of a fan lie too close for labels, but each ends in a row of its own. */
    private void labelTarget(Label label, Point2D target, boolean last) {
        double left = target.getX() + RADIUS + 2;
        label.setMaxWidth(last ? sheet.getPrefWidth() - left : MAX_COLUMN - 2 * RADIUS - 4);
        label.setLayoutX(left);
        label.layoutYProperty().bind(label.heightProperty().divide(-2).add(target.getY()));
    }

    /** Forward labels go above their arrows and backward ones below, so that a pair does not collide. */
    private static void labelMiddle(Label label, Point2D middle, double advance) {
        double lift = (1 + Math.signum(advance)) / 2;
        label.layoutXProperty()
                .bind(Bindings.max(0, label.widthProperty().divide(-2).add(middle.getX())));
        label.layoutYProperty().bind(label.heightProperty().multiply(-lift).add(middle.getY()));
    }

    private void addCircle(Survey.Shown state, Point2D place) {
        Button circle = new Button(Integer.toString(state.number()));
        String role = state.dead() ? "Dead state " : state.number() == 0 ? "Initial state " : "State ";
        Controls.describe(circle, role + state.number() + ": " + state.text());
        circle.setId("state-" + state.number());
        circle.getStyleClass().setAll("state", state.dead() ? "dead" : state.number() == 0 ? "initial" : "live");
        circle.setMinSize(2 * RADIUS, 2 * RADIUS);
        circle.setMaxSize(2 * RADIUS, 2 * RADIUS);
        circle.relocate(place.getX() - RADIUS, place.getY() - RADIUS);
        circle.setOnAction(event -> chosen.set(state));
        circles.put(state.number(), circle);
        sheet.getChildren().add(circle);
    }

    private void mark() {
        Survey.Shown state = chosen.get();
        int number = state == null ? -1 : state.number();
        circles.forEach((each, circle) -> circle.pseudoClassStateChanged(CHOSEN, each == number));
        for (Edge edge : edges) {
            boolean labelled =
                    fans ? edge.from == Math.max(0, number) : edge.from == number || edges.size() <= FEW_ARROWS;
            edge.arrow.pseudoClassStateChanged(CHOSEN, edge.from == number);
            edge.arrow.pseudoClassStateChanged(FAINT, fans && !labelled);
            edge.arrow.setViewOrder(edge.from == number ? 1 : 2);
            edge.label.setVisible(labelled);
        }
        reveal(Math.max(0, number));
    }

    private static double between(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
