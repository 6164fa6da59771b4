package org.mimcanvas.translator.formats.glyphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Point;

/** The frames that PathVisio draws around groups. The ends of lines are placed relative to them. */
public final class GroupFrames {
    private static final double MARGIN = 8;
    private static final double COMPLEX_MARGIN = 12;

    private final Attachments attachments;
    private final Map<String, List<Point>> endsOfLines = new HashMap<>();
    private final Map<String, BoxGlyph> known = new HashMap<>();

    public GroupFrames(Attachments attachments) {
        this.attachments = attachments;
        for (LineGlyph stroke : attachments.strokes()) {
            List<Point> ends = endsOfLines.computeIfAbsent(
                    KeptProperty.GROUP.of(stroke.info().annotation()), id -> new ArrayList<>());
            stroke.terminals().forEach(end -> ends.add(end.point()));
        }
    }

    /** The group with a centre and a size, unless it is empty. Any other box is its own frame. */
    public BoxGlyph of(BoxGlyph box) {
        return of(box, 0);
    }

    private BoxGlyph of(BoxGlyph box, int depth) {
        BoxGlyph frame = box.type().isGroup() && depth <= Limits.NESTING ? known.putIfAbsent(box.id(), box) : box;
        if (frame == null) {
            List<Point> corners = new ArrayList<>(endsOfLines.getOrDefault(box.id(), List.of()));
            attachments
                    .members(box)
                    .forEach(member -> corners.addAll(of(member, depth + 1).corners()));
            String style = KeptProperty.TYPE.of(box.info().annotation());
            boolean complex = style.isEmpty() ? box.type() == BoxGlyph.Type.COMPLEX : style.equalsIgnoreCase("Complex");
            frame = corners.isEmpty() ? box : box.around(corners, complex ? COMPLEX_MARGIN : MARGIN);
            known.put(box.id(), frame);
        }
        return frame;
    }
}
