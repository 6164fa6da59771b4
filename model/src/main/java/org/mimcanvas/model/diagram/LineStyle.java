package org.mimcanvas.model.diagram;

/** How a line or an outline is stroked. */
public enum LineStyle {
    SOLID,
    DASHED,
    /** Two strokes side by side, as for a membrane. */
    DOUBLE
}
