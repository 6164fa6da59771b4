package org.mimcanvas.model.diagram;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;

/**
 * How a contingency's effect levels off.
 *
 * @param half the amount of its source at which it is half in force; null for a switch
 * @param hill how steeply it comes into force; null for 1
 * @param km of a catalysis, the amount of substrate at which the enzyme works at half its speed; null for mass action
 */
public record Saturation(
        @Nullable Expression half,
        @Nullable Expression hill,
        @Nullable Expression km) {
    public static final Saturation NONE = new Saturation(null, null, null);

    public Saturation withHalf(@Nullable Expression half) {
        return new Saturation(half, hill, km);
    }

    public Saturation withHill(@Nullable Expression hill) {
        return new Saturation(half, hill, km);
    }

    public Saturation withKm(@Nullable Expression km) {
        return new Saturation(half, hill, km);
    }
}
