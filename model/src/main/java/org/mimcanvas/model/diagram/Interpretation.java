package org.mimcanvas.model.diagram;

/** Kohn's three ways to read a map. */
public enum Interpretation {
    EXPLICIT,
    COMBINATORIAL,
    HEURISTIC
}
