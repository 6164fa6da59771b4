package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Diagram;

/** The figures of one diagram, by turn and by place. Nothing in it changes once the {@link IncrementalDrawer} has handed it over. */
final class FigureSheet {
    static final FigureSheet EMPTY = new FigureSheet(
            Diagram.EMPTY, DrawingOrder.EMPTY, new PlacedFigure[0], new SpatialIndex(), new SpatialIndex());

    final Diagram diagram;
    final DrawingOrder plan;
    final PlacedFigure[] placed;
    final SpatialIndex boxes;
    final SpatialIndex lines;

    private volatile @Nullable List<Figure> figures;
    private volatile @Nullable Rect bounds;

    FigureSheet(Diagram diagram, DrawingOrder plan, PlacedFigure[] placed, SpatialIndex boxes, SpatialIndex lines) {
        this.diagram = diagram;
        this.plan = plan;
        this.placed = placed;
        this.boxes = boxes;
        this.lines = lines;
    }

    SpatialIndex indexOf(PlacedFigure figure) {
        return figure.isBox() ? boxes : lines;
    }

    @Nullable
    Figure find(@Nullable String id) {
        int turn = plan.turn(id);
        return turn < 0 ? null : placed[turn].figure();
    }

    List<Figure> figures() {
        List<Figure> known = figures;
        if (known == null) {
            known = forPainting(Arrays.asList(placed));
            figures = known;
        }
        return known;
    }

    List<Figure> figuresIn(Rect area) {
        // The whole is sorted only once, so for a wide view it is quicker to filter that.
        if (area.width() * area.height() > 4000.0 * placed.length) {
            return figures().stream()
                    .filter(figure -> figure.bounds().intersects(area))
                    .toList();
        }
        List<PlacedFigure> found = new ArrayList<>();
        boxes.forEachIn(area, found::add);
        lines.forEachIn(area, found::add);
        found.removeIf(each -> !each.figure().bounds().intersects(area));
        return forPainting(found);
    }

    private static List<Figure> forPainting(List<PlacedFigure> some) {
        return some.stream()
                .sorted(PlacedFigure::compareForPainting)
                .map(PlacedFigure::figure)
                .toList();
    }

    Rect bounds() {
        Rect known = bounds;
        if (known == null) {
            known = Arrays.stream(placed)
                    .map(each -> each.figure().bounds())
                    .reduce(Rect::union)
                    .orElse(new Rect(0, 0, 0, 0));
            bounds = known;
        }
        return known;
    }
}
