package org.mimcanvas.model.diagram;

import org.jspecify.annotations.Nullable;

/**
 * How an element's text is set.
 *
 * @param size in pixels; null for the usual size
 * @param family the font that another tool asked for, or empty. It is kept for that tool, and not drawn.
 */
public record Lettering(
        @Nullable Double size,
        boolean bold,
        boolean italic,
        boolean underline,
        boolean struck,
        String family,
        Align align,
        VerticalAlign verticalAlign) {
    public static final Lettering USUAL =
            new Lettering(null, false, false, false, false, "", Align.CENTER, VerticalAlign.MIDDLE);

    public enum Align {
        LEFT,
        CENTER,
        RIGHT
    }

    public enum VerticalAlign {
        TOP,
        MIDDLE,
        BOTTOM
    }

    public Lettering withSize(@Nullable Double size) {
        return new Lettering(size, bold, italic, underline, struck, family, align, verticalAlign);
    }

    public Lettering withBold(boolean bold) {
        return new Lettering(size, bold, italic, underline, struck, family, align, verticalAlign);
    }

    public Lettering withItalic(boolean italic) {
        return new Lettering(size, bold, italic, underline, struck, family, align, verticalAlign);
    }

    public Lettering withUnderline(boolean underline) {
        return new Lettering(size, bold, italic, underline, struck, family, align, verticalAlign);
    }

    public Lettering withStruck(boolean struck) {
        return new Lettering(size, bold, italic, underline, struck, family, align, verticalAlign);
    }

    public Lettering withAlign(Align align) {
        return new Lettering(size, bold, italic, underline, struck, family, align, verticalAlign);
    }

    public Lettering withVerticalAlign(VerticalAlign verticalAlign) {
        return new Lettering(size, bold, italic, underline, struck, family, align, verticalAlign);
    }
}
