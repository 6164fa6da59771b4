package org.mimcanvas.app.editor.canvas;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.model.diagram.Point;

/**
 * One layer of the view, cut into square canvases that keep their pixels. Panning only moves them, and a tile is
 * repainted only when the list of what it shows has changed.
 *
 * @param <T> what is shown, with an equality that holds only between things that look the same
 */
final class TileLayer<T> {
    /** In pixels. It is divisible by each multiple that JavaFX may back a canvas with. */
    private static final int SIDE = 240;

    private static final int SPARE_TILES = 48;

    /** The same instance must give the same answers. */
    interface Content<T> {
        List<T> in(Rect area);

        void paint(List<T> items, Rect area, Painter painter);
    }

    private record Cell(long column, long row) {}

    private final class Tile {
        private @Nullable PixelCanvas canvas;
        private @Nullable Content<T> checked;
        private List<T> items = List.of();
    }

    private final Group group = new Group();

    /** The least recently shown first. */
    private final Map<Cell, Tile> tiles = new LinkedHashMap<>(16, 0.75f, true);

    private final Deque<PixelCanvas> idle = new ArrayDeque<>();
    private double scale = 1;

    TileLayer() {
        group.setManaged(false);
        group.setAutoSizeChildren(false);
        group.setMouseTransparent(true);
    }

    Node node() {
        return group;
    }

    /** The part of the map that the tiles in view cover. */
    static Rect covered(Viewport viewport, double density) {
        double side = SIDE / (viewport.zoom() * density);
        Rect view = viewport.visible();
        return new Rect(
                Math.floor(view.minX() / side) * side,
                Math.floor(view.minY() / side) * side,
                (Math.floor(view.maxX() / side) + 1) * side,
                (Math.floor(view.maxY() / side) + 1) * side);
    }

    /** Brings the tiles in view up to date, and gives the number of items on them. */
    int show(Content<T> content, Viewport viewport, double density) {
        if (scale != viewport.zoom() * density) {
            scale = viewport.zoom() * density;
            forget();
        }
        double side = SIDE / scale;
        Rect view = viewport.visible();
        int shown = 0;
        int items = 0;
        for (long row = index(view.minY()); row <= index(view.maxY()); row++) {
            for (long column = index(view.minX()); column <= index(view.maxX()); column++) {
                Cell cell = new Cell(column, row);
                Tile tile = tiles.computeIfAbsent(cell, absent -> new Tile());
                refresh(
                        tile,
                        cell,
                        content,
                        new Rect(column * side, row * side, (column + 1) * side, (row + 1) * side));
                items += tile.items.size();
                shown++;
            }
        }
        for (Iterator<Tile> oldest = tiles.values().iterator(); tiles.size() > shown + SPARE_TILES; oldest.remove()) {
            retire(oldest.next());
        }
        place(viewport, density);
        return items;
    }

    /** Moves the tiles that there are, and stretches them if they were painted for another zoom. */
    void place(Viewport viewport, double density) {
        double stretch = viewport.zoom() * density / scale;
        Point origin = viewport.toScreen(new Point(0, 0));
        Rect view = viewport.visible();
        tiles.forEach((cell, tile) -> {
            PixelCanvas canvas = tile.canvas;
            if (canvas != null) {
                canvas.setVisible(cell.column >= index(view.minX())
                        && cell.column <= index(view.maxX())
                        && cell.row >= index(view.minY())
                        && cell.row <= index(view.maxY()));
                if (canvas.isVisible()) {
                    canvas.setDensity(density / stretch);
                    canvas.setTranslateX((Math.rint(origin.x() * density) + cell.column * SIDE * stretch) / density);
                    canvas.setTranslateY((Math.rint(origin.y() * density) + cell.row * SIDE * stretch) / density);
                }
            }
        });
    }

    /** Has every tile repainted, for a change that the items do not show, such as that of the theme. */
    void forget() {
        tiles.values().forEach(this::retire);
        tiles.clear();
    }

    /** Gives up the canvases' memory too. */
    void release() {
        tiles.clear();
        idle.clear();
        group.getChildren().clear();
    }

    private long index(double coordinate) {
        return (long) Math.floor(coordinate * scale / SIDE);
    }

    private void refresh(Tile tile, Cell cell, Content<T> content, Rect area) {
        if (tile.checked == content) {
            return;
        }
        tile.checked = content;
        List<T> items = content.in(area);
        if (items.equals(tile.items)) {
            return;
        }
        tile.items = items;
        if (items.isEmpty()) {
            retire(tile);
            return;
        }
        PixelCanvas canvas = tile.canvas == null ? freeCanvas() : tile.canvas;
        tile.canvas = canvas;
        content.paint(
                items,
                area,
                canvas.begin(SIDE, SIDE, scale, new Point((double) cell.column * SIDE, (double) cell.row * SIDE)));
    }

    private PixelCanvas freeCanvas() {
        PixelCanvas canvas = idle.poll();
        if (canvas == null) {
            canvas = new PixelCanvas();
            group.getChildren().add(canvas);
        }
        return canvas;
    }

    private void retire(Tile tile) {
        if (tile.canvas != null) {
            tile.canvas.setVisible(false);
            idle.push(tile.canvas);
            tile.canvas = null;
        }
    }
}
