package org.mimcanvas.translator.export;

/** The map has something that BNGL's rules cannot say. The message completes "a rule cannot say exactly …". */
final class Inexpressible extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Inexpressible(String what) {
        super(what);
    }
}
