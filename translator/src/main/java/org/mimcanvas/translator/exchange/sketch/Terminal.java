package org.mimcanvas.translator.exchange.sketch;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;

/**
 * One end of a stroke.
 *
 * @param ref the box or anchor that it is attached to
 * @param relative where on that box, as for {@link Box#at}
 */
public record Terminal(
        Point point,
        Tip tip,
        @Nullable String ref,
        @Nullable Point relative) {}
