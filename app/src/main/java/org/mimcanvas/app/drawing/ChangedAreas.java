package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;

/** Where obstacles have come or gone during an update. It may overstate that, which only costs some rerouting. */
final class ChangedAreas {
    private static final int MAX_AREAS = 1000;

    private final List<Rect> areas = new ArrayList<>();
    private @Nullable Rect bounds;

    void add(Rect area) {
        bounds = bounds == null ? area : bounds.union(area);
        if (areas.size() < MAX_AREAS) {
            areas.add(area);
        }
    }

    boolean touches(@Nullable Rect area) {
        if (area == null || bounds == null || !bounds.intersects(area)) {
            return false;
        }
        return areas.size() == MAX_AREAS || areas.stream().anyMatch(area::intersects);
    }
}
