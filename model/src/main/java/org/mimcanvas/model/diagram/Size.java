package org.mimcanvas.model.diagram;

/** A box's extent, in pixels at 100 %. */
public record Size(double width, double height) {}
