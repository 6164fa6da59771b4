package org.mimcanvas.app.drawing;

import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Point;

/**
 * What lies under the pointer.
 *
 * @param point the centre of the part; on a segment, its point nearest to the pointer
 * @param path which of the figure's paths: 0 for the line itself, 1 for its first fork
 * @param segment of that path
 * @param end the end of that path that is nearer
 */
public record Hit(String id, Part part, Point point, int path, int segment, End end) {
    /** Where parts overlap, the earlier one here is hit. */
    public enum Part {
        /** The line's own bullet, or a further dot on it. */
        BULLET,
        /** A modifier's label, a source or sink, or an isolated dot. */
        GLYPH,
        /** The in-trans mark. */
        MARK,
        /** A species or a caption. */
        BOX,
        /** The last few pixels of a line, with its head. */
        END,
        SEGMENT
    }
}
