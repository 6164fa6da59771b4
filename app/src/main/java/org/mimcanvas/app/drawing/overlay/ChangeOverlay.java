package org.mimcanvas.app.drawing.overlay;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.Tints;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.KnockOuts;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;

/** Shows the changes that are in force on a map, and what they are predicted to do. */
public final class ChangeOverlay {
    private static final double DISC = 8;
    private static final double TAG_FONT = 10;
    private static final double LEGIBLE_ZOOM = 0.8;
    private static final double MOST_ENLARGED = 1.6;

    /**
     * A prediction, as the map shows it.
     *
     * @param effects by node id
     * @param carriers the ids of the lines that carry the effect to the selected node
     */
    public record Forecast(Map<String, NodeEffect> effects, Set<String> carriers) {
        public static final Forecast NONE = new Forecast(Map.of(), Set.of());
    }

    private final Diagram diagram;
    private final Forecast forecast;
    private final Set<String> struck;
    private final Set<String> gone;

    /** What is knocked out only at some time is tagged with that, like any other change. */
    private final Map<String, String> tags;

    public ChangeOverlay(Diagram diagram, Forecast forecast) {
        this.diagram = diagram;
        this.forecast = forecast;
        List<Change> changes = diagram.settings().changes();
        KnockOuts knockOuts = new KnockOuts(
                changes.isEmpty() ? diagram : Copies.merged(diagram),
                changes.stream().filter(change -> !change.isTimed()).toList());
        struck = knockOuts.struck();
        gone = knockOuts.gone();
        tags = changes.stream()
                .filter(change -> change.isTimed() || change.action() != Change.Action.KNOCK_OUT)
                .collect(Collectors.toMap(Change::target, ChangeOverlay::tag, (one, other) -> one + "; " + other));
    }

    private static String tag(Change change) {
        return change.withTarget("")
                .toString()
                .replace(" .", " ")
                .replace("  ", " ")
                .strip();
    }

    public boolean isEmpty() {
        return diagram.settings().changes().isEmpty() && forecast.equals(Forecast.NONE);
    }

    public Inks tinted(Inks inks) {
        Set<String> greyed = new HashSet<>(gone);
        Map<String, Integer> fills = new HashMap<>();
        for (Species box : isEmpty() ? List.<Species>of() : diagram.species()) {
            String id = Copies.original(diagram, box.id());
            EffectScale scale = scale(id);
            if (gone.contains(id)) {
                greyed.add(box.id());
            } else if (scale != null && box.members().isEmpty()) {
                fills.put(box.id(), scale.fill(inks));
            }
        }
        return inks.with(new Tints(greyed, fills));
    }

    private @Nullable EffectScale scale(String id) {
        NodeEffect effect = forecast.effects().get(id);
        return effect == null ? null : EffectScale.of(effect);
    }

    /** The whole map, as {@link Drawing#picture} gives it. */
    public Picture picture(Drawing drawing, Inks inks) {
        Picture map = drawing.picture(tinted(inks));
        return isEmpty()
                ? map
                : new Picture(map.title(), map.bounds().grown(DISC), map.background(), painter -> {
                    map.content().accept(painter);
                    paint(drawing, map.bounds(), 1, painter, inks);
                });
    }

    /** Over a map that was painted with the {@link #tinted} inks. In a view that is zoomed out, signs shrink less than the map. */
    public void paint(Drawing drawing, Rect area, double zoom, Painter painter, Inks inks) {
        if (isEmpty()) {
            return;
        }
        double size = Math.max(1, Math.min(MOST_ENLARGED, LEGIBLE_ZOOM / zoom));
        List<Figure> visible = drawing.figuresIn(area.grown(OverlayPainter.REACH));
        PaintStyle glow = PaintStyle.stroked(carrierColour(inks), 6 * size);
        CarrierPaths.of(drawing, forecast.carriers()).forEach(path -> painter.polyline(path, glow));
        for (Figure figure : visible) {
            String id = Copies.original(diagram, figure.id());
            EffectScale scale = gone.contains(id) ? null : scale(id);
            if (struck.contains(id)) {
                strike(
                        figure.box() != null ? figure.box() : Rect.around(figure.centre(), 14 * size, 14 * size),
                        figure.box() == null,
                        size,
                        painter,
                        inks);
            } else if (scale != null && scale != EffectScale.SAME) {
                Rect box = figure.box();
                Point at = box == null ? figure.centre() : new Point(box.maxX() - 1, box.minY() - 1);
                scale.paintDisc(painter, at, (box == null ? DISC : 0.85 * DISC) * size, inks);
            }
            if (tags.containsKey(id)) {
                paintTag(figure, tags.get(id), size, painter, inks);
            }
        }
    }

    /** Bluish green, which is neither of the effects' colours. It lets the line show through. */
    public static int carrierColour(Inks inks) {
        return inks.dark() ? 0x8020d0a0 : 0x70009e73;
    }

    /** A box is struck through, and a line or its bullet is crossed out. */
    public static void strike(Rect box, boolean cross, double size, Painter painter, Inks inks) {
        PaintStyle style = PaintStyle.stroked(inks.dark() ? 0xffff8a80 : 0xffb3122a, 1.8 * size);
        Rect span = cross ? box : box.grown(4, 0);
        painter.polyline(List.of(new Point(span.minX(), span.maxY()), new Point(span.maxX(), span.minY())), style);
        if (cross) {
            painter.polyline(List.of(new Point(span.minX(), span.minY()), new Point(span.maxX(), span.maxY())), style);
        }
    }

    private static void paintTag(Figure figure, String text, double size, Painter painter, Inks inks) {
        Rect box = figure.box();
        Point centre = figure.centre().plus(0, (box == null ? DISC * size : box.height() / 2) + 8 * size);
        double font = TAG_FONT * size;
        painter.box(
                Rect.around(centre, Typeface.width(text, font) + font, 1.4 * font), 3, PaintStyle.filled(inks.ink()));
        painter.text(TextRun.centred(text, centre, font), inks.paper());
    }
}
