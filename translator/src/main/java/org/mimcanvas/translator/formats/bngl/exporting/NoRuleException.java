package org.mimcanvas.translator.formats.bngl.exporting;

/** The map has something that BNGL's rules cannot say. The message completes "a rule cannot say exactly …". */
final class NoRuleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoRuleException(String what) {
        super(what);
    }
}
