package org.mimcanvas.app.editor.tools;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.SpeciesKind;

/** The rubber band. It takes the boxes that it touches and the lines and shapes that it encloses. */
class BandTracker implements Tracker {
    private final Workspace workspace;
    private final Point start;
    private final Set<String> kept;
    private @Nullable Rect band;
    private Set<String> caught = Set.of();

    BandTracker(Workspace workspace, Pointer press) {
        this.workspace = workspace;
        start = press.at();
        kept = press.extendsSelection() ? workspace.document().selection() : Set.of();
        workspace.document().select(kept);
    }

    @Override
    public void drag(Pointer pointer) {
        Rect area = Rect.spanning(start, pointer.at());
        band = area;
        caught = workspace.drawing().figuresIn(area).stream()
                .filter(figure -> takes(area, figure))
                .map(Figure::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public void drop(Pointer pointer) {
        drag(pointer);
        workspace
                .document()
                .select(Stream.concat(kept.stream(), caught.stream()).toList());
    }

    @Override
    public void click(Pointer pointer) {
        if (pointer.clicks() == 2) {
            PlaceTool.addSpecies(workspace, SpeciesKind.ELEMENTARY, workspace.snap(pointer));
        }
    }

    @Override
    public void decorate(Pen pen) {
        if (band != null) {
            pen.halos(caught, Pen.Tone.SELECTED);
            pen.band(band);
        }
    }

    private static boolean takes(Rect area, Figure figure) {
        Rect box = figure.box();
        return box != null
                ? (BoxFigures.isScenery(figure.element()) ? area.contains(box) : area.intersects(box))
                : figure.paths().stream().allMatch(path -> area.contains(path.bounds()));
    }
}
