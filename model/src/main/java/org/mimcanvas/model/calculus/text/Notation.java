package org.mimcanvas.model.calculus.text;

/** The symbols that a term is written with. The parser reads the first two. */
public enum Notation {
    ASCII,
    UNICODE,
    LATEX
}
