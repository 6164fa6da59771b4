package org.mimcanvas.translator.formats.importing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;

/** Gives each line the course of its stroke, and keeps each stroke without a meaning as an inert line. */
final class RouteImporter {
    private static final double DOT_RADIUS = 5;
    private static final double GLYPH_RADIUS = 7;
    private static final double LETTER_WIDTH = 6.5;
    private static final double SLANT = 22;

    /** The canvas draws no box thinner than this, and a pin is relative to what is drawn. */
    private static final double LEAST_DRAWN = 4;

    private final ImportContext context;
    private final Attachments attachments;
    private final ImportedLines verdicts;
    private final BoxRoles boxes;

    RouteImporter(ImportContext context, ImportedLines verdicts, BoxRoles boxes) {
        this.context = context;
        this.attachments = context.attachments();
        this.verdicts = verdicts;
        this.boxes = boxes;
    }

    Line lineOf(DirectedLine stroke) {
        return DrawnLines.dressed(routed(stroke), stroke, context, boxes);
    }

    /** The modification that an enzyme's arrow implies. It is a short line that slants up to the arrow's tip. */
    Line impliedBy(DirectedLine stroke, Line modification) {
        GlyphPath back = stroke.course(attachments).reversed();
        Point along = back.at(0).heading();
        Point label = back.start().plus(SLANT * (along.x() - along.y()), SLANT * (along.x() + along.y()));
        return modification.withRoute(Route.AUTOMATIC
                .withStart(new Pin.Free(tidy(label)))
                .withEnd(pin(stroke, End.TO, back))
                .withStraight(true));
    }

    private Line routed(DirectedLine stroke) {
        Line line = verdicts.line(stroke.id());
        if (line == null) {
            return inert(stroke);
        }
        Annotation annotation = line.annotation();
        for (GlyphEnd end : stroke.stroke().terminals()) {
            BoxGlyph glyph = attachments.box(end.ref());
            if (glyph != null && boxes.of(glyph) == BoxRoles.Role.PART_OF_LINE) {
                annotation = LabelText.merged(annotation, glyph.info().annotation());
            }
        }
        boolean bullet = line instanceof Reaction reaction && reaction.kind().hasBullet();
        boolean asDrawn = Stream.of(End.values()).allMatch(end -> isAsDrawn(stroke, line, end));
        Route route = asDrawn ? route(stroke).withBullet(bullet ? stroke.at(Anchor.Type.DOT) : null) : Route.AUTOMATIC;
        Line target = line.to() == null ? null : verdicts.line(requireNonNull(line.to()));
        BoxGlyph modified = stroke.head().box();
        if (target != null
                && modified != null
                && !KeptProperty.IMPLIED.of(target.annotation()).isEmpty()
                && pin(stroke, End.TO, stroke.course(attachments).reversed()) instanceof Pin.OnBox tip) {
            annotation = KeptProperty.MODIFIES.in(
                    annotation, Decimals.format(tip.relX()) + " " + Decimals.format(tip.relY()) + " " + modified.id());
            route = route(stroke).withEnd(new Pin.OnLine(0.5)).withStraight(true);
        }
        return (Line) line.withRoute(route).withAnnotation(annotation);
    }

    /** False where the end was moved to what it stands for, so that the stroke's course no longer leads there. */
    private boolean isAsDrawn(DirectedLine stroke, Line line, End end) {
        DirectedLine.Joint joint = stroke.joint();
        String meant = end == End.FROM ? line.from() : line.to();
        String drawn = attachedTo(stroke.terminal(end));
        boolean isolatedDot = end == End.TO && stroke.head().sort() == EndTarget.Sort.COPY;
        return meant == null || isolatedDot || meant.equals(drawn) || (joint != null && joint.end() == end);
    }

    private InertLine inert(DirectedLine stroke) {
        GlyphEnd tail = stroke.terminal(End.FROM);
        GlyphEnd head = stroke.terminal(End.TO);
        Route route = route(stroke);
        for (End end : End.values()) {
            if (route.pin(end) instanceof Pin.Free) {
                GlyphPath course = stroke.course(attachments);
                route = route.withPin(end, new Pin.Free(end == End.FROM ? course.start() : course.end()));
            }
        }
        return new InertLine(
                stroke.id(),
                attachedTo(tail),
                attachedTo(head),
                tail.tip().head(),
                head.tip().head(),
                verdicts.reason(stroke),
                null,
                route.withBullet(stroke.at(Anchor.Type.DOT)),
                stroke.stroke().info().annotation());
    }

    /** The element that an end is drawn on. The link of a feature is part of that feature. */
    private @Nullable String attachedTo(GlyphEnd end) {
        BoxGlyph box = attachments.subject(end.ref());
        if (box != null) {
            return boxes.isElement(box) ? box.id() : null;
        }
        Attachments.OnStroke place = attachments.anchor(end.ref());
        if (place == null || attachments.isOnCircle(place.host())) {
            return null;
        }
        FeatureChains.Chain chain = context.features().ofStroke(place.host());
        return chain == null ? place.host().id() : chain.feature();
    }

    private Route route(DirectedLine stroke) {
        GlyphPath course = stroke.corners(attachments);
        LineGlyph.Course kind = stroke.stroke().course();
        // In a pathway only an elbow keeps its right angles when a box is moved.
        boolean direct = !context.sketch().kohn()
                && (kind != LineGlyph.Course.ELBOW || course.corners().isEmpty());
        return new Route(
                pin(stroke, End.FROM, course),
                pin(stroke, End.TO, course.reversed()),
                course.corners().stream().map(RouteImporter::tidy).toList(),
                null,
                stroke.at(Anchor.Type.IN_TRANS),
                direct || !course.isOrthogonal(),
                List.of(),
                kind == LineGlyph.Course.CURVED);
    }

    /** The course starts at the end in question. */
    private Pin pin(DirectedLine stroke, End end, GlyphPath outward) {
        GlyphEnd terminal = stroke.terminal(end);
        Attachments.OnStroke place = attachments.anchor(terminal.ref());
        if (place != null && !attachments.isOnCircle(place.host())) {
            DirectedLine host = verdicts.stroke(place.host().id());
            FeatureChains.Chain chain = context.features().ofStroke(place.host());
            boolean reversed = host != null ? host.reversed() : chain != null && chain.reversed();
            GlyphPath course = attachments.course(place.host());
            double at = place.anchor().position();
            at = course.at(at).point().distance(outward.start()) > 2 ? course.fractionNearest(outward.start()) : at;
            return new Pin.OnLine(reversed ? 1 - at : at);
        }
        BoxGlyph box = attachments.subject(terminal.ref());
        Point centre = box == null ? null : box.centre();
        boolean modifier =
                end == End.FROM && verdicts.line(stroke.id()) instanceof Reaction line && line.from() == null;
        if (box != null && boxes.isElement(box) && !modifier) {
            BoxGlyph outline = boxes.outline(box);
            Point exact = tidy(outline.atLeast(LEAST_DRAWN).relative(outward.start()));
            boolean styled = !context.sketch().kohn() || boxes.of(box) == BoxRoles.Role.SHAPE;
            return styled && !exact.equals(new Point(0, 0))
                    ? new Pin.OnBox(exact.x(), exact.y())
                    : onBorder(outline, outward);
        }
        if (box == null || centre == null) {
            return new Pin.Free(tidy(outward.start()));
        }
        return new Pin.Free(tidy(context.own() ? centre : beyond(box, outward)));
    }

    /** Where the course, or its first segment drawn on, crosses the border. Files may attach a line at the centre. */
    private static Pin onBorder(BoxGlyph box, GlyphPath outward) {
        Point start = box.relative(outward.start());
        Point next = box.relative(outward.points().get(1));
        double dx = next.x() - start.x();
        double dy = next.y() - start.y();
        boolean inside = Math.max(Math.abs(start.x()), Math.abs(start.y())) < 1 - 1e-6;
        double run = inside ? Math.min(runToSide(start.x(), dx), runToSide(start.y(), dy)) : 0;
        run = Double.isFinite(run) ? run : 0;
        return new Pin.OnBox(clamped(start.x() + run * dx), clamped(start.y() + run * dy));
    }

    private static double runToSide(double at, double step) {
        return step == 0 ? Double.POSITIVE_INFINITY : (Math.signum(step) - at) / step;
    }

    private static double clamped(double relative) {
        return tidy(Math.max(-1, Math.min(1, relative)));
    }

    /**
     * The centre for a label, sink or dot at which the canvas, whose glyphs have other sizes, ends the line where the
     * file does. A line of another length would shift all that is attached to it.
     */
    private static Point beyond(BoxGlyph glyph, GlyphPath outward) {
        Point heading = outward.at(0).heading();
        double reach = glyph.type() == BoxGlyph.Type.COPY ? DOT_RADIUS : GLYPH_RADIUS;
        if (glyph.label().length() > 1 && Math.abs(heading.x()) > Math.abs(heading.y())) {
            reach = Math.max(reach, glyph.label().length() * LETTER_WIDTH / 2 + 2);
        }
        return outward.start().plus(-heading.x() * reach, -heading.y() * reach);
    }

    static Point tidy(Point point) {
        return new Point(tidy(point.x()), tidy(point.y()));
    }

    /** Without the noise of the arithmetic above, which would clutter a saved file. */
    private static double tidy(double value) {
        return Math.rint(value * 1e9) / 1e9 + 0.0;
    }
}
