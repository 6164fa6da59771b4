package org.mimcanvas.model.diagram;

/** The forms that a box or a shape can take. They are those of GPML. */
public enum Outline {
    /** The text alone. */
    NONE,
    RECTANGLE,
    ROUNDED_RECTANGLE,
    OVAL,
    /** It points to the right, as the other polygons do. */
    TRIANGLE,
    PENTAGON,
    HEXAGON,
    OCTAGON,
    /** The lower half of an oval. */
    ARC,
    /** It points upward. */
    BRACE,
    MITOCHONDRION,
    ENDOPLASMIC_RETICULUM,
    SARCOPLASMIC_RETICULUM,
    GOLGI_APPARATUS,
    /** A slashed circle. */
    DEGRADATION
}
