package org.mimcanvas.app.panels.timecourse;

import java.util.List;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.plot.Axis;
import org.mimcanvas.app.plot.Chart;
import org.mimcanvas.app.plot.ChartGrid;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.simulation.ensemble.Curves;

/** The plot on screen. The pointer reads it, a drag moves the cursor, the wheel zooms, and a drag with Shift pans. */
final class PlotView extends Pane {
    private static final double ZOOM_PER_WHEEL_PIXEL = 1.006;
    private static final int FEWEST_ROWS_IN_VIEW = 4;

    private final TimeCourse course;
    private final ObservableBooleanValue dark;
    private final Canvas lines = new Canvas();
    /** The cursor and the readout, which move without the lines being painted again. */
    private final Canvas marks = new Canvas();

    private final Button whole;
    private @Nullable ChartGrid grid;
    private Point pressed = new Point(0, 0);
    private @Nullable Point pointer;
    private double lastX;

    PlotView(TimeCourse course, ObservableBooleanValue dark) {
        this.course = course;
        this.dark = dark;
        setId("course-plot");
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleText(
                "Plot of the amounts. The arrow keys move the cursor, Escape removes it, and plus and minus zoom.");
        lines.setManaged(false);
        marks.setManaged(false);
        whole = Controls.iconButton(Feather.MAXIMIZE, "Show the whole run", () -> course.zoom.set(null));
        whole.setManaged(false);
        whole.visibleProperty().bind(course.zoom.isNotNull());
        getChildren().addAll(lines, marks, whole);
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
        setOnScroll(event ->
                zoom(Math.pow(ZOOM_PER_WHEEL_PIXEL, event.getDeltaY()), new Point(event.getX(), event.getY())));
        setOnKeyPressed(this::key);
    }

    @Override
    protected void layoutChildren() {
        if (grid != null && lines.getWidth() == getWidth() && lines.getHeight() == getHeight()) {
            return;
        }
        for (Canvas canvas : List.of(lines, marks)) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
        }
        whole.autosize();
        whole.relocate(getWidth() - whole.getWidth() - 22, 8);
        Painter painter = cleared(lines);
        Plot plot = course.plot();
        boolean room = getWidth() > 120 && getHeight() > 55;
        grid = plot == null || !room ? null : new ChartGrid(plot, new Rect(0, 0, getWidth(), getHeight()), inks());
        if (grid != null) {
            grid.paint(painter);
        }
        paintMarks();
    }

    private void invalidate() {
        grid = null;
        requestLayout();
    }

    private void paintMarks() {
        Painter painter = cleared(marks);
        Plot plot = course.plot();
        if (plot != null && grid != null) {
            grid.charts().forEach(chart -> new Readout(plot, chart, inks()).paintCursor(painter, course.cursor.get()));
            if (pointer != null) {
                new Readout(plot, grid.chartAt(pointer), inks())
                        .paintAt(painter, pointer, new Rect(0, 0, getWidth(), getHeight()));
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
        pressed = new Point(event.getX(), event.getY());
        if (event.getClickCount() == 2) {
            course.zoom.set(null);
        }
        drag(event);
        event.consume(); // Or the tabs around the panel would take the focus back.
    }

    private void drag(MouseEvent event) {
        layoutChildren();
        Plot plot = course.plot();
        if (plot == null || grid == null) {
            return;
        }
        Chart chart = grid.chartAt(pressed);
        Axis x = chart.x();
        if (event.isPrimaryButtonDown() && !event.isShiftDown()) {
            course.pointedReport = plot.reports().indexOf(chart.firstReport());
            moveCursor(Plot.rowNear(course.pointedCurves(), x, Math.max(x.start(), Math.min(x.end(), event.getX()))));
        } else {
            view(plot, x, x.start() + lastX - event.getX(), x.end() - x.start());
        }
        point(event);
    }

    private void moveCursor(int row) {
        Curves curves = course.pointedCurves();
        course.cursor.set(Double.NaN);
        if (curves.rows() > 0) {
            course.cursor.set(curves.x(Math.max(0, Math.min(curves.rows() - 1, row))));
        }
    }

    /** A factor above 1 zooms in. */
    private void zoom(double factor, Point about) {
        layoutChildren();
        Plot plot = course.plot();
        if (plot != null && grid != null) {
            Axis x = grid.chartAt(about).x();
            double all = x.pixel(plot.whole().to()) - x.pixel(plot.whole().from());
            double least = all
                    * FEWEST_ROWS_IN_VIEW
                    / Math.max(2 * FEWEST_ROWS_IN_VIEW, course.pointedCurves().rows());
            double width = Math.max(least, (x.end() - x.start()) / factor);
            view(plot, x, about.x() - (about.x() - x.start()) * width / (x.end() - x.start()), width);
        }
    }

    /** Shows what now lies at these pixels, shifted back within the run. */
    private void view(Plot plot, Axis x, double from, double width) {
        double first = x.pixel(plot.whole().from());
        double last = x.pixel(plot.whole().to());
        double start = Math.max(first, Math.min(last - width, from));
        course.zoom.set(width >= last - first - 0.5 ? null : new Plot.Span(x.value(start), x.value(start + width)));
    }

    private void key(KeyEvent event) {
        if (grid == null || course.plot() == null || event.isShortcutDown()) {
            return;
        }
        int step = event.isShiftDown() ? 10 : 1;
        Chart chart = grid.charts().get(0);
        double at = course.cursor.get();
        Point about = Double.isNaN(at)
                ? chart.area().centre()
                : new Point(chart.x().clamped(at), chart.area().centre().y());
        switch (event.getCode()) {
            case LEFT -> moveCursor(course.cursorRow() - step);
            case RIGHT -> moveCursor(course.cursorRow() + step);
            case HOME -> moveCursor(0);
            case END -> moveCursor(Integer.MAX_VALUE);
            case ESCAPE -> course.cursor.set(Double.NaN);
            case PLUS, ADD, EQUALS -> zoom(2, about);
            case MINUS, SUBTRACT -> zoom(0.5, about);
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
