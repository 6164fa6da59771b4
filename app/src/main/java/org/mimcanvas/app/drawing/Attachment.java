package org.mimcanvas.app.drawing;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.app.drawing.route.Approach;
import org.mimcanvas.app.drawing.route.EndChoice;
import org.mimcanvas.app.drawing.route.RouteEnd;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/**
 * What one end of a line is drawn on.
 *
 * @param host the figure of a box, bullet or line; null for the other kinds
 * @param label of a modifier
 */
record Attachment(
        Kind kind,
        Head head,
        @Nullable Figure host,
        @Nullable Pin pin,
        String label) {
    static final double LABEL_SIZE = 11;

    /** A pin this close to its line's bullet means that bullet. */
    private static final double SAME_BULLET = 3;

    enum Kind {
        BOX,
        BULLET,
        LINE,
        LABEL,
        SINK,
        COPY,
        LOOSE
    }

    /** The hosts are null where they are missing, and such an end is left loose. */
    static Attachment of(Line line, End end, Function<@Nullable String, @Nullable Figure> hosts) {
        Pin pin = line.route().pin(end);
        Head head = Arrowheads.shown(line, end);
        Branch branch = line.branch();
        if (branch != null && branch.shared() == end) {
            Figure trunk = hosts.apply(branch.trunk());
            if (trunk != null && trunk.path() != null) {
                return new Attachment(Kind.LINE, head, trunk, pin, "");
            }
            head = Arrowheads.shown(line.withBranch(null), end);
        }
        if (line instanceof Reaction reaction) {
            Kind free = freeKind(reaction, end);
            if (free != null) {
                return new Attachment(free, head, null, pin, String.join(" ", TextBlock.lines(reaction.modifier())));
            }
        }
        return on(hosts.apply(line.hostAt(end)), head, pin, meansBullet(line, end));
    }

    static Attachment on(@Nullable Figure host, Head head, @Nullable Pin pin, boolean meansBullet) {
        if (host == null) {
            return new Attachment(Kind.LOOSE, head, null, pin, "");
        }
        boolean onLink = host.path() != null && (pin instanceof Pin.OnLine || head == Head.CLEAVAGE);
        if (host.box() != null && !onLink) {
            return new Attachment(Kind.BOX, head, host, pin, "");
        }
        return new Attachment(meansBullet && host.bullet() != null ? Kind.BULLET : Kind.LINE, head, host, pin, "");
    }

    /** Whether the end, if it is on a line, stands for that line's species and not for its reaction. */
    static boolean meansBullet(Line line, End end) {
        return switch (Arrowheads.of(line, end)) {
            case STIMULATION, REQUIREMENT, INHIBITION, ABSOLUTE_INHIBITION, CATALYSIS, CLEAVAGE, BRANCH, GAP -> false;
            default -> true;
        };
    }

    /** Whether the router has only one end to go by. */
    static boolean isStub(Line line) {
        return line instanceof Reaction reaction
                && (freeKind(reaction, End.FROM) != null || freeKind(reaction, End.TO) != null);
    }

    /** Whether the element is a line to a sink, or from a source, that the user has not shaped. */
    static boolean isFreeSink(Element element) {
        return element instanceof Reaction line
                && line.route().equals(Route.AUTOMATIC)
                && (freeKind(line, End.FROM) == Kind.SINK || freeKind(line, End.TO) == Kind.SINK);
    }

    private static @Nullable Kind freeKind(Reaction line, End end) {
        ReactionKind kind = line.kind();
        if (Conversions.bringsReactant(line)) {
            return null;
        }
        if (end == End.FROM && line.from() == null) {
            return kind == ReactionKind.MODIFICATION ? Kind.LABEL : kind.hasProducts() ? Kind.SINK : null;
        }
        if (end == End.TO && line.hostAt(end) == null) {
            return kind == ReactionKind.DEGRADATION || kind.hasProducts() ? Kind.SINK : null;
        }
        return kind.makesBond() && Objects.equals(line.from(), line.to()) && copyEnd(line) == end ? Kind.COPY : null;
    }

    /** Null for a homodimer that is drawn as a loop, or whose one end is a branch and the other on the species. */
    private static @Nullable End copyEnd(Reaction homodimer) {
        Route route = homodimer.route();
        if (route.start() instanceof Pin.Free) {
            return End.FROM;
        }
        return route.end() instanceof Pin.Free || (route.end() == null && homodimer.branch() == null) ? End.TO : null;
    }

    /** Of what is drawn at an end that has no host. */
    Size glyphSize() {
        return switch (kind) {
            case LABEL -> new Size(Math.max(14, Math.ceil(Typeface.width(label, LABEL_SIZE) / 2) * 2 + 4), 14);
            case SINK -> new Size(2 * LineMarks.SINK_RADIUS + 2, 2 * LineMarks.SINK_RADIUS + 2);
            case COPY -> new Size(2 * LineMarks.COPY_RADIUS, 2 * LineMarks.COPY_RADIUS);
            default -> new Size(0, 0);
        };
    }

    /** Null unless the end has no host and the user has placed it. */
    @Nullable
    Rect pinnedGlyph() {
        Size size = glyphSize();
        return host == null && pin instanceof Pin.Free free
                ? Rect.around(Coordinates.of(free.point()), size.width(), size.height())
                : null;
    }

    boolean isPlaced() {
        return host != null || pin instanceof Pin.Free;
    }

    Attachment placedAt(Point point) {
        return new Attachment(kind, head, host, new Pin.Free(point), label);
    }

    /** How far short of the path's end the head's tip lies. */
    double inset() {
        return kind == Kind.BULLET ? Figure.BULLET_RADIUS : 0;
    }

    /** The same, but clear of the heavy line that a DNA site lies on, and of the box behind like sites. */
    double insetAt(LineTip tip) {
        boolean alongDna = head != Head.NONE
                && host != null
                && host.element() instanceof Species species
                && species.kind() == SpeciesKind.DNA_SITE
                && Math.abs(tip.point().y() - host.centre().y()) < 5;
        boolean onStack = kind == Kind.BOX
                && host != null
                && head != Head.NONE
                && (tip.dx() < -0.9 || tip.dy() > 0.9)
                && BoxFigures.isStacked(host);
        return alongDna ? BoxFigures.DNA_OVERHANG : onStack ? BoxFigures.STACK : inset();
    }

    /** The end must be placed. The offset is as for {@link RouteEnd.Sides}. */
    EndChoice choice(double offset) {
        RouteEnd free = freeTerminal(offset);
        double run = Math.max(15, Arrowheads.depth(head) + inset() + 7);
        return new EndChoice(
                new Approach(pinnedTerminal(free), run, Arrowheads.reach(head)),
                new Approach(free, run, Arrowheads.reach(head)),
                host == null);
    }

    private RouteEnd freeTerminal(double offset) {
        if (host == null) {
            Rect glyph = Objects.requireNonNull(pinnedGlyph());
            return kind == Kind.LOOSE
                    ? new RouteEnd.Fixed(glyph.centre(), Direction.ALL, 0)
                    : new RouteEnd.Sides(glyph, kind == Kind.LABEL ? 1 : 3, 0);
        }
        if (kind == Kind.BOX) {
            Rect box = Objects.requireNonNull(host.box());
            return new RouteEnd.Sides(box, 4, offset * box.width());
        }
        return new RouteEnd.Along(host.paths().get(0), kind == Kind.BULLET ? host.bullet() : null);
    }

    private RouteEnd pinnedTerminal(RouteEnd free) {
        if (pin instanceof Pin.OnBox on && kind == Kind.BOX && Math.max(Math.abs(on.relX()), Math.abs(on.relY())) > 0) {
            Rect box = free.extent();
            double scale = Math.max(Math.abs(on.relX()), Math.abs(on.relY()));
            // A shape may be met inside its box, as an oval is, and a pathway's line ends just where its file says.
            boolean exact = host != null
                    && (!(host.element() instanceof Species)
                            || !host.element().appearance().equals(Appearance.USUAL));
            scale = exact ? 1 : scale;
            Point relative = Coordinates.of(new Point(on.relX() / scale, on.relY() / scale));
            Direction side = Math.abs(relative.x()) > Math.abs(relative.y())
                    ? Direction.between(new Point(0, 0), relative)
                    : relative.y() > 0 ? Direction.SOUTH : Direction.NORTH;
            Point point = box.centre().plus(relative.x() * box.width() / 2, relative.y() * box.height() / 2);
            return new RouteEnd.Fixed(point, List.of(side), RouteEnd.Sides.OWN_BOX);
        }
        if (pin instanceof Pin.OnLine on && free instanceof RouteEnd.Along along) {
            Point point = along.path().pointAt(on.at());
            Point bullet = along.bullet();
            return bullet != null && bullet.distance(point) <= SAME_BULLET
                    ? RouteEnd.Along.at(along.path(), bullet, true)
                    : RouteEnd.Along.at(along.path(), point, false);
        }
        return free;
    }

    /** The further dot that the end needs if it lies there. */
    Figure.@Nullable Dot dot(Point point) {
        Point bullet = host == null ? null : host.bullet();
        return kind == Kind.BULLET && host != null && bullet != null && bullet.distance(point) > SAME_BULLET
                ? new Figure.Dot(host.element(), point)
                : null;
    }

    List<Primitive> glyphShapes(Point centre) {
        return switch (kind) {
            case LABEL -> List.of(new Primitive.Label(TextRun.centred(label, centre, LABEL_SIZE)));
            case SINK -> LineMarks.sink(centre);
            case COPY -> List.of(new Primitive.Circle(centre, LineMarks.COPY_RADIUS, Primitive.Fill.SOLID));
            default -> List.of();
        };
    }
}
