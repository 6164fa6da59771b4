package org.mimcanvas.model.diagram;

/** Where the user, or an imported file, has fixed one end of a line. An end without a pin is the router's to place. */
public sealed interface Pin {
    /** On a box, from -1 to 1 across it in each direction, with 0 at its centre. */
    record OnBox(double relX, double relY) implements Pin {}

    /**
     * On another line, as a fraction of its length from its tail. For an end on a bullet this is one more dot on the
     * bullet's line, which stands for the same species.
     */
    record OnLine(double at) implements Pin {}

    /** Attached to nothing: a modifier's label, a source or sink, a homodimer's isolated dot, or a loose end. */
    record Free(Point point) implements Pin {}
}
