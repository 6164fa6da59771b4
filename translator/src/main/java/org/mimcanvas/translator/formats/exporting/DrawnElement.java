package org.mimcanvas.translator.formats.exporting;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;

/**
 * Where an element is drawn. The other formats store every coordinate, while a diagram leaves most to its router.
 *
 * @param box of a species or a caption
 * @param paths of a line, from its tail, then one to each further product; of a feature, its link from its owner
 * @param glyphs the label, source, sink or isolated dot at an end of a line
 */
public record DrawnElement(
        @Nullable Extent box,
        List<List<Point>> paths,
        @Nullable Point bullet,
        @Nullable Point mark,
        Map<End, Extent> glyphs) {
    public record Extent(Point centre, Size size) {}

    GlyphPath course(int path) {
        return GlyphPath.through(paths.get(Math.min(path, paths.size() - 1)));
    }
}
