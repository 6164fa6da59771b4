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
 * @param plainJoint whether a branch or a fork meets its trunk without Kohn's slanted stub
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
        boolean plainJoint) {
    public static final Appearance USUAL =
            new Appearance(null, null, null, null, Lettering.USUAL, null, 0, null, false);
    public static final String NO_FILL = "none";

    public Appearance withOutline(@Nullable Outline outline) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, plainJoint);
    }

    public Appearance withFill(@Nullable String fill) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, plainJoint);
    }

    public Appearance withLineStyle(@Nullable LineStyle lineStyle) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, plainJoint);
    }

    public Appearance withLineWidth(@Nullable Double lineWidth) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, plainJoint);
    }

    public Appearance withLettering(Lettering lettering) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, plainJoint);
    }

    public Appearance withLabel(@Nullable String label) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, plainJoint);
    }

    public Appearance withRotation(double rotation) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, plainJoint);
    }

    public Appearance withZ(@Nullable Integer z) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, plainJoint);
    }

    public Appearance withPlainJoint(boolean plainJoint) {
        return new Appearance(outline, fill, lineStyle, lineWidth, lettering, label, rotation, z, plainJoint);
    }
}
