package org.mimcanvas.translator.exchange.meaning;
/** A stroke cannot be given a meaning. The message follows "has no effect:". */
final class NoMeaning extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoMeaning(String reason) {
        super(reason, null, false, false);
    }
}
