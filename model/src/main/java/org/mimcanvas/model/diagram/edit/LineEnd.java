package org.mimcanvas.model.diagram.edit;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;

/**
 * One end of one of a line's courses.
 *
 * @param path as in {@link Routes}
 */
public record LineEnd(Line line, int path, End end) {
    /** The element that this end is drawn on; null if it is loose or has a glyph of its own. */
    public @Nullable String host() {
        Branch branch = line.branch();
        if (isForkStart()) {
            return line.id();
        }
        if (branch != null && isShared()) {
            return branch.trunk();
        }
        if (end == End.FROM) {
            return line.from();
        }
        if (line instanceof Reaction reaction && !reaction.products().isEmpty()) {
            return Products.distinct(reaction).get(path);
        }
        return isHomodimer(line) ? null : line.to();
    }

    /** Whether this is where a branch leaves its trunk. */
    public boolean isShared() {
        Branch branch = line.branch();
        return path == 0 && branch != null && branch.shared() == end;
    }

    public boolean isForkStart() {
        return path > 0 && end == End.FROM;
    }

    /** Whether the end stands for the species of a bullet, as opposed to resting on a line. */
    public boolean isOnBullet(Diagram diagram) {
        boolean aimsAtLine = end == End.TO
                && (line instanceof Contingency
                        || (line instanceof Reaction cut && cut.kind() == ReactionKind.CLEAVAGE));
        return !aimsAtLine
                && !isShared()
                && !isForkStart()
                && diagram.find(host()) instanceof Reaction
                && diagram.isNode(host());
    }

    public @Nullable Pin pin() {
        return Routes.of(line, path).pin(end);
    }

    public Line pinned(@Nullable Pin pin) {
        return Routes.with(line, path, Routes.of(line, path).withPin(end, pin));
    }

    /** The line with this end on another element. It need not be legal. */
    public Line attachedTo(String target) {
        if (end == End.TO
                && line instanceof Reaction reaction
                && !reaction.products().isEmpty()) {
            String old = Products.distinct(reaction).get(path);
            Line changed = Products.with(
                    reaction,
                    reaction.products().stream()
                            .map(id -> id.equals(old) ? target : id)
                            .toList());
            return isShared() ? changed.withBranch(null) : changed;
        }
        Line changed = moved(target, null);
        return isHomodimer(line) || isHomodimer(changed)
                ? changed.withBranch(null).withRoute(Route.AUTOMATIC)
                : changed;
    }

    /** An inert line with this end attached to nothing. */
    public Line looseAt(Point point) {
        return moved(null, new Pin.Free(point));
    }

    private Line moved(@Nullable String target, @Nullable Pin pin) {
        Line changed = end == End.FROM ? line.withEnds(target, line.to()) : line.withEnds(line.from(), target);
        return (isShared() ? changed.withBranch(null) : changed)
                .withRoute(line.route().withPin(end, pin).withBends(List.of()));
    }

    /** The ends of lines that are drawn on an element. */
    public static List<LineEnd> on(Diagram diagram, String host) {
        return Dependencies.lines(diagram, host).stream()
                .flatMap(line -> of(line).stream())
                .filter(end -> host.equals(end.host()))
                .toList();
    }

    public static List<LineEnd> of(Line line) {
        int paths = line instanceof Reaction reaction
                ? Math.max(1, Products.distinct(reaction).size())
                : 1;
        return IntStream.range(0, paths)
                .boxed()
                .flatMap(path -> Stream.of(new LineEnd(line, path, End.FROM), new LineEnd(line, path, End.TO)))
                .toList();
    }

    private static boolean isHomodimer(Line line) {
        return line instanceof Reaction bond && bond.kind().makesBond() && Objects.equals(bond.from(), bond.to());
    }
}
