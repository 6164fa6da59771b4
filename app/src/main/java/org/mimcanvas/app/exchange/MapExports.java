package org.mimcanvas.app.exchange;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.drawing.Primitive;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.translator.formats.MapExport;
import org.mimcanvas.translator.formats.exporting.DrawnElement;

/** MIMML and GPML, with every box and line where the canvas draws it. */
public final class MapExports {
    private MapExports() {}

    public static MapExport.Exported mimml(Diagram diagram) {
        return mimml(diagram, Progress.NONE);
    }

    public static MapExport.Exported mimml(Diagram diagram, Progress progress) {
        return MapExport.mimml(diagram, placements(diagram, progress));
    }

    public static MapExport.Exported gpml(Diagram diagram) {
        return gpml(diagram, Progress.NONE);
    }

    public static MapExport.Exported gpml(Diagram diagram, Progress progress) {
        return MapExport.gpml(diagram, placements(diagram, progress));
    }

    private static Function<String, DrawnElement> placements(Diagram diagram, Progress progress) {
        Drawing drawing = Drawing.of(Layout.complete(diagram, progress), progress);
        Map<String, DrawnElement> placements = new HashMap<>();
        return id -> placements.computeIfAbsent(id, key -> placement(drawing.figure(key)));
    }

    private static DrawnElement placement(Figure figure) {
        Rect box = figure.box();
        Map<End, DrawnElement.Extent> glyphs = new EnumMap<>(End.class);
        figure.glyphs().forEach(glyph -> glyphs.put(glyph.end(), extent(glyph.box())));
        List<List<Point>> paths = figure.paths().stream().map(Polyline::points).toList();
        // An imported bond whose bullet nothing uses is drawn without it.
        boolean dotted = figure.shapes().stream()
                .anyMatch(shape ->
                        shape instanceof Primitive.Circle dot && dot.centre().equals(figure.bullet()));
        return new DrawnElement(
                box == null ? null : extent(box), paths, dotted ? figure.bullet() : null, figure.mark(), glyphs);
    }

    private static DrawnElement.Extent extent(Rect box) {
        return new DrawnElement.Extent(box.centre(), new Size(box.width(), box.height()));
    }
}
