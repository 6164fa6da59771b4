package org.mimcanvas.translator.formats.exporting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.CurvedRoute;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.LineArrowheads;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Traces the lines of a diagram, with the labels, sinks and dots that are part of them. */
final class LineExporter {
    private static final Pattern KEPT_ANCHOR =
            Pattern.compile("(?m)^([01](?:\\.\\d+)?|\\d(?:\\.\\d+)?[eE]-\\d+) (Circle|None)$");

    /** In pixels. Lines that shared a sink or a modifier still do if their own lie this close. */
    private static final double SAME_GLYPH = 80;

    private final Diagram diagram;
    private final Function<String, DrawnElement> placements;
    private final GlyphExporter.Room room;
    private final ImpliedModifications implied;
    private final GlyphIds ids;
    private final ExportedGlyphs canvas;

    LineExporter(
            Diagram diagram,
            Function<String, DrawnElement> placements,
            GlyphExporter.Room room,
            GlyphIds ids,
            ExportedGlyphs canvas) {
        this.diagram = diagram;
        this.placements = placements;
        this.room = room;
        this.implied = new ImpliedModifications(room.drawings() ? diagram : Diagram.EMPTY);
        this.ids = ids;
        this.canvas = canvas;
    }

    /** A line's own bullet goes first, since the first dot is the one that reads back as that. */
    void addLines() {
        List<Line> lines = diagram.all(Line.class).stream()
                .filter(line -> !implied.hides(line))
                .toList();
        lines.forEach(this::addMarks);
        lines.forEach(this::addLine);
    }

    private void addMarks(Line line) {
        DrawnElement placement = placements.apply(line.id());
        Point bullet = placement.bullet();
        if (bullet != null) {
            anchor(line.id(), Anchor.Type.DOT, bullet);
        }
        Point mark = placement.mark();
        if ((line instanceof Reaction reaction && reaction.inTrans())
                || (line instanceof Contingency contingency && contingency.anywhere())
                || mark != null) {
            anchor(
                    line.id(),
                    Anchor.Type.IN_TRANS,
                    mark != null ? mark : placement.course(0).at(0.5).point());
        }
        KEPT_ANCHOR
                .matcher(room.drawings() ? KeptProperty.ANCHORS.of(line.annotation()) : "")
                .results()
                .forEach(kept -> canvas.anchor(
                        ids.of(line.id()),
                        placement.course(0),
                        kept.group(2).equals("Circle") ? Anchor.Type.DOT : Anchor.Type.INVISIBLE,
                        Math.min(1, Double.parseDouble(kept.group(1))),
                        false));
    }

    private void addLine(Line line) {
        GlyphPath course = placements.apply(line.id()).course(0);
        OwnPropertyWriter properties = LineProperties.of(line, diagram, ids);
        List<String> products = line instanceof Reaction reaction
                ? reaction.products().stream().distinct().toList()
                : List.of();
        GlyphEnd tail = terminal(line, End.FROM, line.from(), course, properties);
        ImpliedModifications.Arrow arrow = implied.arrow(line);
        GlyphEnd head;
        Route route = line.route();
        GlyphPath corners = route.curved() ? cornersOf(route, course) : null;
        if (arrow == null) {
            head = terminal(
                    line, End.TO, products.isEmpty() ? line.to() : products.get(0), course.reversed(), properties);
        } else {
            DrawnElement.Extent box =
                    requireNonNull(placements.apply(arrow.box()).box());
            Point tip = box.centre()
                    .plus(
                            arrow.relative().x() * box.size().width() / 2,
                            arrow.relative().y() * box.size().height() / 2);
            head = attached(line, End.TO, arrow.box(), tip, Arrowhead.MODIFICATION);
            corners = corners == null ? null : corners.endingAt(tip);
            course = corners == null ? course.endingAt(tip) : new GlyphPath(CurvedRoute.through(corners.points()));
            properties.put(OwnProperty.MODIFIER, arrow.modifier());
        }
        properties.putIf(
                room.drawings() && !KeptProperty.REVERSED.of(line.annotation()).isEmpty(),
                OwnProperty.REVERSED,
                "true");
        String group = new BoxGroups(diagram).of(line);
        GlyphInfo info =
                properties.with(KeptProperty.GROUP.in(line.annotation(), group == null ? null : ids.of(group)));
        boolean elbow = route.curved()
                ? corners != null
                : !route.straight() || (arrow != null && !route.bends().isEmpty());
        canvas.add(new ExportedGlyphs.Traced(
                ids.of(line.id()),
                course,
                corners,
                elbow,
                drawn(line, End.FROM, tail),
                drawn(line, End.TO, head),
                info));
        for (int i = 1; i < products.size(); i++) {
            GlyphPath fork = placements.apply(line.id()).course(i);
            GlyphInfo forkInfo = LineProperties.ofFork((Reaction) line, products.get(i))
                    .with(Annotation.NONE.withColor(line.annotation().color()));
            GlyphEnd product = attached(line, End.TO, products.get(i), fork.end(), LineArrowheads.of(line, End.TO));
            canvas.add(new ExportedGlyphs.Traced(
                    ids.fresh(), fork, null, true, stub(line.id(), End.FROM, fork), product, forkInfo));
        }
    }

    /** Those of the elbow that the curve rounds off; null if the router has moved them. */
    private static @Nullable GlyphPath cornersOf(Route route, GlyphPath curve) {
        List<Point> points = new ArrayList<>(route.bends());
        points.add(0, curve.start());
        points.add(curve.end());
        GlyphPath corners = GlyphPath.through(points);
        return GlyphPath.through(CurvedRoute.through(corners.points())).sameAs(curve) ? corners : null;
    }

    /** With the name of the head that the end shows. */
    private static GlyphEnd drawn(Line line, End which, GlyphEnd end) {
        String usual = LineArrowheads.usualName(line, which, end.tip());
        String kept = KeptProperty.head(which).of(line.annotation());
        return end.withHead(
                end.tip(),
                !kept.isEmpty()
                                && Arrowhead.named(kept).head()
                                        == Arrowhead.named(usual).head()
                        ? kept
                        : usual);
    }

    /** The course starts at the end in question. */
    private GlyphEnd terminal(
            Line line, End end, @Nullable String id, GlyphPath outward, OwnPropertyWriter properties) {
        Branch branch = line.branch();
        if (branch != null && branch.shared() == end) {
            Line trunk = (Line) diagram.get(branch.trunk());
            boolean atHead =
                    trunk instanceof Reaction bond && bond.kind().hasBullet() && id != null && !id.equals(bond.from());
            return stub(
                    branch.trunk(),
                    atHead ? End.TO : LineArrowheads.of(line, End.TO).isSymmetric() ? End.FROM : end,
                    outward);
        }
        Arrowhead tip = LineArrowheads.of(line, end);
        Point point = outward.start();
        DrawnElement.Extent drawn = placements.apply(line.id()).glyphs().get(end);
        boolean copy = id != null && drawn != null;
        if (id != null && !copy) {
            return attached(line, end, id, point, tip);
        }
        if (!(line instanceof Reaction reaction) || drawn == null) {
            return new GlyphEnd(point, tip, null, null);
        }
        boolean modifier = reaction.kind() == ReactionKind.MODIFICATION;
        BoxGlyph.Type type = copy ? BoxGlyph.Type.COPY : modifier ? BoxGlyph.Type.MODIFIER : BoxGlyph.Type.SINK;

        String label = modifier ? properties.label(reaction.modifier(), room.maxLabel()) : "";
        Annotation look = Annotation.NONE.withColor(line.annotation().color());
        String[] kept = KeptProperty.glyph(end).of(line.annotation()).split(" ", 2);
        BoxGlyph known = kept.length < 2 ? null : canvas.box(kept[1]);
        boolean shared = known != null
                && known.type() == type
                && known.label().equals(label)
                && requireNonNull(known.centre()).distance(drawn.centre()) < SAME_GLYPH;
        if (known != null && shared) {
            return new GlyphEnd(point, tip, known.id(), known.relative(point));
        }
        String glyphId = kept.length == 2 && known == null && ids.isFree(kept[1]) ? kept[1] : ids.fresh();
        GlyphInfo info = new GlyphInfo(KeptProperty.ELEMENT.in(look, kept[0]), Map.of());
        canvas.add(new BoxGlyph(glyphId, type, label, drawn.centre(), drawn.size(), null, info));
        return ExportedGlyphs.onBox(glyphId, drawn, point, tip);
    }

    private GlyphEnd attached(Line line, End end, String id, Point point, Arrowhead tip) {
        DrawnElement host = placements.apply(id);
        DrawnElement.Extent box = host.box();
        if (box == null) {
            boolean aimed = end == End.TO && (line instanceof Contingency || tip == Arrowhead.CLEAVAGE);
            boolean onDot = line instanceof InertLine ? point.equals(host.bullet()) : !aimed;
            return new GlyphEnd(
                    point, tip, anchor(id, onDot ? Anchor.Type.DOT : Anchor.Type.INVISIBLE, point), new Point(0, 0));
        }
        if (line instanceof InertLine
                && line.route().pin(end) instanceof Pin.OnLine
                && !host.paths().isEmpty()) {
            return new GlyphEnd(
                    point,
                    tip,
                    canvas.anchor(
                            ids.link(id),
                            host.course(0),
                            Anchor.Type.INVISIBLE,
                            host.course(0).fractionNearest(point),
                            false),
                    new Point(0, 0));
        }
        BoxGlyph glyph = canvas.box(ids.of(id));
        BoxGlyph state = canvas.box(ids.of(KeptProperty.state(end).of(line.annotation())));
        if (glyph == null) {
            return new GlyphEnd(point, tip, null, null);
        }
        BoxGlyph target = state != null
                        && state.type() == BoxGlyph.Type.STATE
                        && glyph.id().equals(state.group())
                ? state
                : glyph;
        return target.centre() == null
                ? ExportedGlyphs.onBox(target.id(), box, point, tip)
                : new GlyphEnd(point, tip, target.id(), target.relative(point));
    }

    /** It leans toward the end of the trunk that the branch shares. */
    private GlyphEnd stub(String trunk, End shared, GlyphPath outward) {
        GlyphPath course = placements.apply(trunk).course(0);
        double lean = course.leanOfRightStub(course.fractionNearest(outward.start()), outward);
        Arrowhead tip = (lean > 0) == (shared == End.TO) ? Arrowhead.BRANCH_RIGHT : Arrowhead.BRANCH_LEFT;
        return new GlyphEnd(
                outward.start(), tip, anchor(trunk, Anchor.Type.INVISIBLE, outward.start()), new Point(0, 0));
    }

    private String anchor(String line, Anchor.Type type, Point near) {
        GlyphPath course = placements.apply(line).course(0);
        boolean keptDots = type == Anchor.Type.INVISIBLE
                && room.drawings()
                && KeptProperty.ANCHORS.of(diagram.get(line).annotation()).contains("Circle");
        return canvas.anchor(ids.of(line), course, type, course.fractionNearest(near), keptDots);
    }
}
