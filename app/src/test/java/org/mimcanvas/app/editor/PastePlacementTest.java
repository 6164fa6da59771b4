package org.mimcanvas.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.benchmark.GeneratedMaps;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.edit.Fragments;
import org.mimcanvas.model.diagram.edit.Paste;

class PastePlacementTest {
    @Test
    void aPasteCoversNeitherBoxNorLineEvenWhereThePointerIsAmidThem() {
        Diagram map = GeneratedMaps.of(36);
        Drawing drawing = Drawing.of(map);
        Paste paste = Paste.asCopies(map, Fragments.copy(map, List.of("S0", "S1", "S6")));
        Point shift = PastePlacement.shift(
                drawing, paste, Optional.of(drawing.bounds().centre()), drawing.bounds());
        Drawing pasted = Drawing.of(paste.shifted(shift.x(), shift.y()));
        Rect boxes = paste.added().stream()
                .map(id -> pasted.figure(id).box())
                .filter(Objects::nonNull)
                .reduce(Rect::union)
                .orElseThrow();

        assertThat(drawing.figures()).noneMatch(figure -> figure.touches(boxes));
    }
}
