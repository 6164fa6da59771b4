package org.mimcanvas.app.panels.timecourse;

import java.util.List;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.plot.Axis;
import org.mimcanvas.app.plot.Chart;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.model.diagram.Point;

/** The plot on screen. The pointer reads it, a drag moves the cursor, the wheel zooms, and a drag with Shift pans. */
final class PlotView extends Pane {
    private static final double ZOOM_PER_WHEEL_PIXEL = 1.006;
    private static final int FEWEST_ROWS_IN_VIEW = 4;

    private final TimeCourse course;
    private final ObservableBooleanValue dark;
    private final Canvas lines = new Canvas();
    /** The cursor and the readout, which move without the lines being painted again. */
    private final Canvas marks = new Canvas();

    private @Nullable Chart chart;
    private @Nullable Point pointer;
    private double lastX;

    PlotView(TimeCourse course, ObservableBooleanValue dark) {
        this.course = course;
        this.dark = dark;
        setId("course-plot");
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleText("Plot of the amounts. The arrow keys move the cursor, and Escape removes it.");
        lines.setManaged(false);
        marks.setManaged(false);
        getChildren().addAll(lines, marks);
        course.onPlot(this::invalidate);
        dark.addListener((property, before, now) -> invalidate());
        course.cursor.addListener((property, before, now) -> paintMarks());
        setOnMouseMoved(this::point);
        setOnMouseExited(event -> {
            pointer = null;
            paintMarks();
        });
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnScroll(event -> zoom(Math.pow(ZOOM_PER_WHEEL_PIXEL, event.getDeltaY()), event.getX()));
        setOnKeyPressed(this::key);
    }

    /** About the middle; a factor above 1 zooms in. */
    void zoom(double factor) {
        if (chart != null) {
            zoom(factor, chart.area().centre().x());
        }
    }

    @Override
    protected void layoutChildren() {
        if (chart != null && lines.getWidth() == getWidth() && lines.getHeight() == getHeight()) {
            return;
        }
        for (Canvas canvas : List.of(lines, marks)) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
        }
        Painter painter = cleared(lines);
        Plot plot = course.plot();
        boolean room = getWidth() > 120 && getHeight() > 55;
        chart = plot == null || !room ? null : new Chart(plot, new Rect(0, 0, getWidth(), getHeight()), inks());
        if (chart != null) {
            chart.paint(painter);
        }
        paintMarks();
    }

    private void invalidate() {
        chart = null;
        requestLayout();
    }

    private void paintMarks() {
        Painter painter = cleared(marks);
        Plot plot = course.plot();
        if (plot != null && chart != null) {
            Readout readout = new Readout(plot, chart, inks());
            readout.paintCursor(painter, course.cursor.get());
            if (pointer != null) {
                readout.paintAt(painter, pointer, getHeight());
            }
        }
    }

    private void point(MouseEvent event) {
        pointer = new Point(event.getX(), event.getY());
        lastX = event.getX();
        paintMarks();
    }

    private void press(MouseEvent event) {
        requestFocus();
        lastX = event.getX();
        if (event.getClickCount() == 2) {
            course.zoom.set(null);
        }
        drag(event);
        event.consume(); // Or the tabs around the panel would take the focus back.
    }

    private void drag(MouseEvent event) {
        layoutChildren();
        Plot plot = course.plot();
        if (plot == null || chart == null) {
            return;
        }
        Axis x = chart.x();
        if (event.isPrimaryButtonDown() && !event.isShiftDown()) {
            course.cursor.set(plot.rowNear(x, Math.max(x.start(), Math.min(x.end(), event.getX()))));
        } else {
            view(plot, x, x.start() + lastX - event.getX(), x.end() - x.start());
        }
        point(event);
    }

    private void zoom(double factor, double about) {
        layoutChildren();
        Plot plot = course.plot();
        if (plot != null && chart != null) {
            Axis x = chart.x();
            double whole = x.pixel(plot.whole().to()) - x.pixel(plot.whole().from());
            double least = whole
                    * FEWEST_ROWS_IN_VIEW
                    / Math.max(2 * FEWEST_ROWS_IN_VIEW, plot.curves().rows());
            double width = Math.max(least, (x.end() - x.start()) / factor);
            view(plot, x, about - (about - x.start()) * width / (x.end() - x.start()), width);
        }
    }

    /** Shows what now lies at these pixels, shifted back within the experiment. */
    private void view(Plot plot, Axis x, double from, double width) {
        double first = x.pixel(plot.whole().from());
        double last = x.pixel(plot.whole().to());
        double start = Math.max(first, Math.min(last - width, from));
        course.zoom.set(width >= last - first - 0.5 ? null : new Plot.Span(x.value(start), x.value(start + width)));
    }

    private void key(KeyEvent event) {
        Plot plot = course.plot();
        int last = plot == null ? TimeCourse.NO_ROW : plot.curves().rows() - 1;
        int step = event.isShiftDown() ? 10 : 1;
        int row = course.cursor.get();
        switch (event.getCode()) {
            case LEFT -> course.cursor.set(Math.min(last, Math.max(0, row - step)));
            case RIGHT -> course.cursor.set(Math.min(last, row + step));
            case HOME -> course.cursor.set(Math.min(last, 0));
            case END -> course.cursor.set(last);
            case ESCAPE -> course.cursor.set(TimeCourse.NO_ROW);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private Inks inks() {
        return dark.get() ? Inks.DARK : Inks.LIGHT;
    }

    private static Painter cleared(Canvas canvas) {
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        return new ScreenPainter(canvas.getGraphicsContext2D());
    }
}
