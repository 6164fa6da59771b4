package org.mimcanvas.app.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;

record Sheet(List<Figure> figures) {
    static final Sheet EMPTY = new Sheet(List.of());

    @Nullable
    Figure find(@Nullable String id) {
        return figures.stream().filter(f -> f.id().equals(id)).findFirst().orElse(null);
    }

    List<Figure> figuresIn(Rect area) {
        return figures.stream().filter(f -> f.bounds().intersects(area)).toList();
    }

    Rect bounds() {
        return figures.stream().map(Figure::bounds).reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
    }
}
