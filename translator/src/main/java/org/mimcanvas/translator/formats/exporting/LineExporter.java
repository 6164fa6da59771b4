package org.mimcanvas.translator.formats.exporting;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;

/** Traces the lines of a diagram, with the labels, sinks and dots that are part of them. */
final class LineExporter {

    private final Diagram diagram;
    private final Function<String, DrawnElement> placements;
    private final int maxLabel;
    private final GlyphIds ids;
    private final ExportedGlyphs canvas;

    LineExporter(
            Diagram diagram,
            Function<String, DrawnElement> placements,
            int maxLabel,
            GlyphIds ids,
            ExportedGlyphs canvas) {
        this.diagram = diagram;
        this.placements = placements;
        this.maxLabel = maxLabel;
        this.ids = ids;
        this.canvas = canvas;
    }

    /** A line's own bullet goes first, since the first dot is the one that reads back as that. */
    void addLines() {
        List<Line> lines = diagram.all(Line.class);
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
    }

    private void addLine(Line line) {
        GlyphPath course = placements.apply(line.id()).course(0);
        OwnPropertyWriter properties = LineProperties.of(line, diagram, ids);
        List<String> products = line instanceof Reaction reaction
                ? reaction.products().stream().distinct().toList()
                : List.of();
        GlyphEnd tail = terminal(line, End.FROM, line.from(), course, properties);
        GlyphEnd head =
                terminal(line, End.TO, products.isEmpty() ? line.to() : products.get(0), course.reversed(), properties);
        canvas.addStroke(ids.of(line.id()), course, tail, head, properties.with(line.annotation()));
        for (int i = 1; i < products.size(); i++) {
            GlyphPath fork = placements.apply(line.id()).course(i);
            GlyphInfo info = LineProperties.ofFork((Reaction) line, products.get(i))
                    .with(Annotation.NONE.withColor(line.annotation().color()));
            GlyphEnd product = attached(line, End.TO, products.get(i), fork.end(), LineArrowheads.of(line, End.TO));
            canvas.addStroke(ids.fresh(), fork, stub(line.id(), End.FROM, fork), product, info);
        }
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

        String label = modifier ? properties.label(reaction.modifier(), maxLabel) : "";
        GlyphInfo color =
                new GlyphInfo(Annotation.NONE.withColor(line.annotation().color()), Map.of());
        BoxGlyph glyph = new BoxGlyph(ids.fresh(), type, label, drawn.centre(), drawn.size(), null, color);
        canvas.add(glyph);
        return ExportedGlyphs.onBox(glyph.id(), drawn, point, tip);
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
                    canvas.anchor(ids.link(id), host.course(0), Anchor.Type.INVISIBLE, point),
                    new Point(0, 0));
        }
        return ExportedGlyphs.onBox(ids.of(id), box, point, tip);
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
        return canvas.anchor(ids.of(line), placements.apply(line).course(0), type, near);
    }
}
