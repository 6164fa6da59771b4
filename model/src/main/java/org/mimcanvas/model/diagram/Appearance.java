package org.mimcanvas.model.diagram;

import org.jspecify.annotations.Nullable;

/**
 * How an element looks, beyond its colour. Whatever is null is as usual for the element's kind.
 *
 * @param fill {@code #rrggbb} in lower case, or {@link #NO_FILL}
 * @param lineWidth as a multiple of the usual width
 * @param label what a species' box shows in place of its name
 * @param rotation of the outline, in degrees clockwise. The text stays level.
 * @param z an element is painted over those with a lower number
 * @param fromHead drawn at the line's tail in place of what its kind has there. On a branch, NONE leaves out the stub.
 * @param toHead likewise at its head
 */
public record Appearance(
        @Nullable Outline outline,
        @Nullable String fill,
        @Nullable LineStyle lineStyle,
        @Nullable Double lineWidth,
        Lettering lettering,
        @Nullable String label,
        double rotation,
        @Nullable Integer z,
        @Nullable Head fromHead,
        @Nullable Head toHead) {
    public static final Appearance USUAL =
            new Appearance(null, null, null, null, Lettering.USUAL, null, 0, null, null, null);
    public static final String NO_FILL = "none";

    public Appearance withOutline(@Nullable Outline outline) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, fromHead, toHead);
    }

    public Appearance withFill(@Nullable String fill) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, fromHead, toHead);
    }

    public Appearance withLineStyle(@Nullable LineStyle lineStyle) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, fromHead, toHead);
    }

    public Appearance withLineWidth(@Nullable Double lineWidth) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, fromHead, toHead);
    }

    public Appearance withLettering(Lettering lettering) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, fromHead, toHead);
    }

    public Appearance withLabel(@Nullable String label) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, fromHead, toHead);
    }

    public Appearance withRotation(double rotation) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, fromHead, toHead);
    }

    public Appearance withZ(@Nullable Integer z) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, fromHead, toHead);
    }

    public Appearance withHeads(@Nullable Head fromHead, @Nullable Head toHead) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, fromHead, toHead);
    }
}
