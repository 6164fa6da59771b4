package org.mimcanvas.model.calculus.text;

/** The characters of a text from start up to end. */
public record Range(int start, int end) {}
