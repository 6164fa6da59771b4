package org.mimcanvas.app.editor;

import java.util.List;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.canvas.PixelCanvas;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;

/** The whole map in small, with a frame for the view that can be dragged. It shows only while part of the map is out of view, and where it would cover a box, only while the view moves. */
final class Overview extends Pane {
    private static final double WIDTH = 150;
    private static final double HEIGHT = 100;
    private static final double MARGIN = 6;

    /** With more figures than this, lines would only fill the picture with grey. */
    private static final int MOST_WITH_LINES = 1500;

    private final MapCanvas map;
    private final BooleanProperty wanted = new SimpleBooleanProperty(true);
    private final PixelCanvas picture = new PixelCanvas();
    private final Rectangle frame = new Rectangle();
    private final PauseTransition quiet = new PauseTransition(Duration.millis(150));
    private final PauseTransition moving = new PauseTransition(Duration.millis(900));
    private final ObservableValue<Double> density = PixelCanvas.densityOf(this);
    private Rect bounds = new Rect(0, 0, 0, 0);
    private double scale = 1;
    private boolean empty = true;

    Overview(MapCanvas map, ObservableValue<Diagram> diagram) {
        this.map = map;
        getStyleClass().addAll("floating", "overview");
        setAccessibleText("Overview of the map");
        setPrefSize(WIDTH, HEIGHT);
        setMaxSize(WIDTH, HEIGHT);
        setCursor(Cursor.HAND);
        setVisible(false);
        frame.getStyleClass().add("view-frame");
        frame.setManaged(false);
        picture.setManaged(false);
        getChildren().addAll(picture, frame);
        setOnMousePressed(this::goTo);
        setOnMouseDragged(this::goTo);
        quiet.setOnFinished(event -> repaint());
        diagram.subscribe(now -> quiet.playFromStart());
        map.busyProperty().subscribe(busy -> quiet.playFromStart());
        map.inks().subscribe(() -> quiet.playFromStart());
        density.subscribe(() -> quiet.playFromStart());
        wanted.subscribe(this::follow);
        moving.setOnFinished(event -> follow());
        hoverProperty().subscribe(this::follow);
        map.viewport().onChange(() -> {
            moving.playFromStart();
            follow();
        });
    }

    BooleanProperty wantedProperty() {
        return wanted;
    }

    private void repaint() {
        if (map.busyProperty().getValue()) {
            return;
        }
        Drawing drawing = map.drawing();
        Inks inks = map.inks().getValue();
        List<Figure> figures = drawing.figures();
        empty = figures.isEmpty();
        bounds = drawing.bounds();
        scale = Math.min(
                (WIDTH - 2 * MARGIN) / Math.max(1, bounds.width()),
                (HEIGHT - 2 * MARGIN) / Math.max(1, bounds.height()));
        double pixels = density.getValue();
        Point origin = toOverview(new Point(0, 0));
        picture.setDensity(pixels);
        Painter painter = picture.begin(
                WIDTH * pixels, HEIGHT * pixels, scale * pixels, new Point(-origin.x() * pixels, -origin.y() * pixels));
        PaintStyle line = PaintStyle.stroked(inks.wash(inks.ink(), 0.3), 1 / scale);
        PaintStyle box = PaintStyle.filled(inks.wash(inks.ink(), 0.6));
        if (figures.size() <= MOST_WITH_LINES) {
            figures.forEach(figure -> figure.paths().forEach(path -> painter.polyline(path.points(), line)));
        }
        for (Figure figure : figures) {
            if (figure.box() != null && BoxFigures.isScenery(figure.element())) {
                painter.box(figure.box(), 0, line);
            } else if (figure.box() != null && !BoxFigures.isFrame(figure.element())) {
                painter.box(figure.box().grown(0.3 / scale), 0, box);
            }
        }
        follow();
    }

    private void follow() {
        Rect view = map.viewport().visible();
        setVisible(wanted.get()
                && !empty
                && (isPressed()
                        || (!view.contains(bounds)
                                && (isHover() || moving.getStatus() == Animation.Status.RUNNING || !coversABox()))));
        Rect inside = new Rect(1.5, 1.5, WIDTH - 1.5, HEIGHT - 1.5);
        Point from = inside.nearest(toOverview(new Point(view.minX(), view.minY())));
        Point to = inside.nearest(toOverview(new Point(view.maxX(), view.maxY())));
        frame.setX(from.x());
        frame.setY(from.y());
        frame.setWidth(Math.max(1, to.x() - from.x()));
        frame.setHeight(Math.max(1, to.y() - from.y()));
    }

    private boolean coversABox() {
        Rect beneath = Rect.spanning(
                map.viewport().toMap(getLayoutX(), getLayoutY()),
                map.viewport().toMap(getLayoutX() + WIDTH, getLayoutY() + HEIGHT));
        return !map.busyProperty().getValue()
                && map.drawing().figuresIn(beneath).stream()
                        .anyMatch(figure -> figure.box() != null && !BoxFigures.isScenery(figure.element()));
    }

    private void goTo(MouseEvent event) {
        map.viewport()
                .centreOn(bounds.nearest(
                        bounds.centre().plus((event.getX() - WIDTH / 2) / scale, (event.getY() - HEIGHT / 2) / scale)));
    }

    private Point toOverview(Point point) {
        return new Point(
                WIDTH / 2 + (point.x() - bounds.centre().x()) * scale,
                HEIGHT / 2 + (point.y() - bounds.centre().y()) * scale);
    }
}
