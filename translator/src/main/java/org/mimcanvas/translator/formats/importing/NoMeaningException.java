package org.mimcanvas.translator.formats.importing;
/** A stroke cannot be given a meaning. The message follows "has no effect:". */
final class NoMeaningException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoMeaningException(String reason) {
        super(reason, null, false, false);
    }
}
