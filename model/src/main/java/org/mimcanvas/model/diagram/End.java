package org.mimcanvas.model.diagram;

/** One of a line's two ends. */
public enum End {
    FROM,
    TO
}
