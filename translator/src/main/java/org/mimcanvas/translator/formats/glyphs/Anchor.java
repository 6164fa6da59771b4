package org.mimcanvas.translator.formats.glyphs;
/** A place on a stroke, as a fraction of its length from its first point. */
public record Anchor(String id, Type type, double position) {
    public enum Type {
        INVISIBLE,
        /** Kohn's bullet. */
        DOT,
        IN_TRANS
    }
}
