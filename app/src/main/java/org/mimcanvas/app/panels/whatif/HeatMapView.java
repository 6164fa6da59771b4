package org.mimcanvas.app.panels.whatif;

import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Cursor;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.effects.HeatMap;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.translator.analysis.prediction.KnockOutScreen.Row;

/** A heat map that scrolls by whole cells under its names. */
final class HeatMapView extends BorderPane {
    /** Told of a cell. Over a name, the other of the two is null. */
    interface CellListener extends BiConsumer<@Nullable Row, @Nullable String> {}

    private final ObservableValue<Inks> inks;
    private final PaintedView cells = new PaintedView();
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private @Nullable HeatMap grid;

    HeatMapView(ObservableValue<Inks> inks, CellListener pointed, CellListener clicked) {
        this.inks = inks;
        setId("heat-map");
        setMinSize(0, 0);
        down.setOrientation(Orientation.VERTICAL);
        setCenter(cells);
        setRight(Controls.showWhen(down, down.maxProperty().greaterThan(0)));
        setBottom(Controls.showWhen(across, across.maxProperty().greaterThan(0)));
        cells.setCursor(Cursor.HAND);
        cells.setOnMouseMoved(event -> locate(event, pointed));
        cells.setOnMouseExited(event -> pointed.accept(null, null));
        cells.setOnMouseClicked(event -> locate(event, clicked));
        cells.setOnScroll(event -> {
            scroll(across, -event.getDeltaX());
            scroll(down, -event.getDeltaY());
        });
        cells.layoutBoundsProperty().subscribe(this::fitBars);
        across.valueProperty().subscribe(this::repaint);
        down.valueProperty().subscribe(this::repaint);
        inks.subscribe(this::repaint);
    }

    void show(@Nullable HeatMap shown) {
        grid = shown;
        down.setValue(0);
        fitBars();
        repaint();
    }

    /** Scrolls no further than is needed. */
    void reveal(String column) {
        int index = grid == null ? -1 : grid.columns().indexOf(column);
        if (grid != null && index >= 0) {
            double shown = grid.columns().size() - across.getMax();
            across.setValue(Math.min(index, Math.max(across.getValue(), index + 1 - shown)));
        }
    }

    private static void scroll(ScrollBar bar, double pixels) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), bar.getValue() + pixels / HeatMap.CELL)));
    }

    private void fitBars() {
        fit(
                across,
                grid == null ? 0 : grid.columns().size(),
                grid == null ? 0 : cells.getWidth() - grid.origin().x());
        fit(
                down,
                grid == null ? 0 : grid.rows().size(),
                grid == null ? 0 : cells.getHeight() - grid.origin().y());
    }

    private static void fit(ScrollBar bar, int count, double room) {
        double shown = Math.max(1, Math.floor(room / HeatMap.CELL));
        bar.setMax(Math.max(0, count - shown));
        bar.setVisibleAmount(bar.getMax() * shown / Math.max(1, count));
        bar.setBlockIncrement(shown);
        scroll(bar, 0);
    }

    private void repaint() {
        HeatMap shown = grid;
        cells.show(painter -> {
            if (shown != null) {
                shown.paint(painter, inks.getValue(), first(down), first(across), cells.getWidth(), cells.getHeight());
            }
        });
    }

    private static int first(ScrollBar bar) {
        return (int) Math.round(bar.getValue());
    }

    private void locate(MouseEvent event, CellListener listener) {
        if (grid != null) {
            int column = index(event.getX() - grid.origin().x(), across);
            int row = index(event.getY() - grid.origin().y(), down);
            boolean inside = column < grid.columns().size() && row < grid.rows().size();
            listener.accept(
                    inside && row >= 0 ? grid.rows().get(row) : null,
                    inside && column >= 0 ? grid.columns().get(column) : null);
        }
    }

    private static int index(double pixels, ScrollBar bar) {
        return pixels < 0 ? -1 : first(bar) + (int) (pixels / HeatMap.CELL);
    }
}
