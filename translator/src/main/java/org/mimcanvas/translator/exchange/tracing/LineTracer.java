package org.mimcanvas.translator.exchange.tracing;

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
import org.mimcanvas.translator.exchange.sketch.Anchor;
import org.mimcanvas.translator.exchange.sketch.Box;
import org.mimcanvas.translator.exchange.sketch.Course;
import org.mimcanvas.translator.exchange.sketch.Info;
import org.mimcanvas.translator.exchange.sketch.Terminal;
import org.mimcanvas.translator.exchange.sketch.Tip;

/** Traces the lines of a diagram, with the labels, sinks and dots that are part of them. */
final class LineTracer {

    private final Diagram diagram;
    private final Function<String, Placement> placements;
    private final int maxLabel;
    private final GlyphIds ids;
    private final Canvas canvas;

    LineTracer(Diagram diagram, Function<String, Placement> placements, int maxLabel, GlyphIds ids, Canvas canvas) {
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
        Placement placement = placements.apply(line.id());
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
        Course course = placements.apply(line.id()).course(0);
        Properties properties = LineProperties.of(line, diagram, ids);
        List<String> products = line instanceof Reaction reaction
                ? reaction.products().stream().distinct().toList()
                : List.of();
        Terminal tail = terminal(line, End.FROM, line.from(), course, properties);
        Terminal head =
                terminal(line, End.TO, products.isEmpty() ? line.to() : products.get(0), course.reversed(), properties);
        canvas.addStroke(ids.of(line.id()), course, tail, head, properties.with(line.annotation()));
        for (int i = 1; i < products.size(); i++) {
            Course fork = placements.apply(line.id()).course(i);
            Info info = LineProperties.ofFork((Reaction) line, products.get(i))
                    .with(Annotation.NONE.withColor(line.annotation().color()));
            Terminal product = attached(line, End.TO, products.get(i), fork.end(), Tips.of(line, End.TO));
            canvas.addStroke(ids.fresh(), fork, stub(line.id(), End.FROM, fork), product, info);
        }
    }

    /** The course starts at the end in question. */
    private Terminal terminal(Line line, End end, @Nullable String id, Course outward, Properties properties) {
        Branch branch = line.branch();
        if (branch != null && branch.shared() == end) {
            Line trunk = (Line) diagram.get(branch.trunk());
            boolean atHead =
                    trunk instanceof Reaction bond && bond.kind().hasBullet() && id != null && !id.equals(bond.from());
            return stub(
                    branch.trunk(), atHead ? End.TO : Tips.of(line, End.TO).isSymmetric() ? End.FROM : end, outward);
        }
        Tip tip = Tips.of(line, end);
        Point point = outward.start();
        Placement.Extent drawn = placements.apply(line.id()).glyphs().get(end);
        boolean copy = id != null && drawn != null;
        if (id != null && !copy) {
            return attached(line, end, id, point, tip);
        }
        if (!(line instanceof Reaction reaction) || drawn == null) {
            return new Terminal(point, tip, null, null);
        }
        boolean modifier = reaction.kind() == ReactionKind.MODIFICATION;
        Box.Type type = copy ? Box.Type.COPY : modifier ? Box.Type.MODIFIER : Box.Type.SINK;

        String label = modifier ? properties.label(reaction.modifier(), maxLabel) : "";
        Info color = new Info(Annotation.NONE.withColor(line.annotation().color()), Map.of());
        Box glyph = new Box(ids.fresh(), type, label, drawn.centre(), drawn.size(), null, color);
        canvas.add(glyph);
        return Canvas.onBox(glyph.id(), drawn, point, tip);
    }

    private Terminal attached(Line line, End end, String id, Point point, Tip tip) {
        Placement host = placements.apply(id);
        Placement.Extent box = host.box();
        if (box == null) {
            boolean aimed = end == End.TO && (line instanceof Contingency || tip == Tip.CLEAVAGE);
            boolean onDot = line instanceof InertLine ? point.equals(host.bullet()) : !aimed;
            return new Terminal(
                    point, tip, anchor(id, onDot ? Anchor.Type.DOT : Anchor.Type.INVISIBLE, point), new Point(0, 0));
        }
        if (line instanceof InertLine
                && line.route().pin(end) instanceof Pin.OnLine
                && !host.paths().isEmpty()) {
            return new Terminal(
                    point,
                    tip,
                    canvas.anchor(ids.link(id), host.course(0), Anchor.Type.INVISIBLE, point),
                    new Point(0, 0));
        }
        return Canvas.onBox(ids.of(id), box, point, tip);
    }

    /** It leans toward the end of the trunk that the branch shares. */
    private Terminal stub(String trunk, End shared, Course outward) {
        Course course = placements.apply(trunk).course(0);
        double lean = course.leanOfRightStub(course.fractionNearest(outward.start()), outward);
        Tip tip = (lean > 0) == (shared == End.TO) ? Tip.BRANCH_RIGHT : Tip.BRANCH_LEFT;
        return new Terminal(
                outward.start(), tip, anchor(trunk, Anchor.Type.INVISIBLE, outward.start()), new Point(0, 0));
    }

    private String anchor(String line, Anchor.Type type, Point near) {
        return canvas.anchor(ids.of(line), placements.apply(line).course(0), type, near);
    }
}
