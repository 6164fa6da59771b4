package org.mimcanvas.translator.exchange.meaning;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.translator.exchange.sketch.Attachments;
import org.mimcanvas.translator.exchange.sketch.Box;
import org.mimcanvas.translator.exchange.sketch.Course;
import org.mimcanvas.translator.exchange.sketch.Info;
import org.mimcanvas.translator.exchange.sketch.Property;
import org.mimcanvas.translator.exchange.sketch.Stroke;
import org.mimcanvas.translator.exchange.sketch.Terminal;
import org.mimcanvas.translator.exchange.sketch.Tip;

/** Settles which way a stroke runs, what its ends stand for, and what it shares if it is a branch. */
final class Directions {
    private final Context context;
    private final Attachments attachments;
    private final Verdicts verdicts;

    Directions(Context context, Verdicts verdicts) {
        this.context = context;
        this.attachments = context.attachments();
        this.verdicts = verdicts;
    }

    Directed of(Stroke stroke) {
        boolean reversed = stroke.info().get(Property.REASON) == null
                && headRank(stroke, stroke.first()) > headRank(stroke, stroke.last());
        Terminal tail = reversed ? stroke.last() : stroke.first();
        Terminal head = reversed ? stroke.first() : stroke.last();
        Tip tip = head.tip().isHead() || !tail.tip().isHead() ? head.tip() : tail.tip();
        Directed plain = new Directed(stroke, reversed, tip, target(stroke, tail), target(stroke, head), null);
        if (tail.tip().isBranch() && head.tip().isBranch()) {
            return plain;
        }
        if (head.tip().isBranch()) {
            return branch(plain, End.TO);
        }
        return tail.tip().isBranch() || leavesUnmarked(plain) ? branch(plain, End.FROM) : plain;
    }

    /** The end of the higher rank is the head; of equals, the last. A bond's tail is the end that names a node. */
    private int headRank(Stroke stroke, Terminal end) {
        Box box = attachments.box(end.ref());
        boolean loose = box == null && attachments.anchor(end.ref()) == null;
        if (stroke.terminals().stream().anyMatch(each -> each.tip().isSymmetric()) && !startsAtText(stroke)) {
            return loose || (box != null && box.type() == Box.Type.COPY)
                    ? 2
                    : stroke.has(Tip.BARE) && end.tip().isHead() ? 1 : 0;
        }
        if (end.tip().isHead()) {
            return 3;
        }
        return end.tip().isBranch() ? 2 : loose ? 1 : 0;
    }

    private boolean startsAtText(Stroke stroke) {
        return stroke.terminals().stream()
                .anyMatch(end -> end.tip() == Tip.BARE && target(stroke, end).isText());
    }

    /** A tail on a line that has no bullet can only be a branch whose stub was not drawn. */
    private boolean leavesUnmarked(Directed line) {
        Directed host = trunkAt(line.terminal(End.FROM));
        if (host == null
                || line.terminal(End.FROM).tip() != Tip.BARE
                || !line.tip().isHead()
                || host.tip().hasBullet()) {
            return false;
        }
        if (verdicts.line(host.id()) == null && !isStem(host)) {
            return false;
        }
        boolean offReaction =
                verdicts.line(host.id()) instanceof Reaction trunk && trunk.kind() == ReactionKind.CONVERSION;
        boolean toProduct = (line.tip() == Tip.CONVERSION || line.tip() == Tip.ARROW)
                && !line.head().isConcept();
        return offReaction ? toProduct : !line.tip().hasBullet();
    }

    /** A plain line out of a node, which is drawn only for others to leave. */
    private static boolean isStem(Directed line) {
        return line.tip() == Tip.BARE && line.head().sort() == Target.Sort.LOOSE;
    }

    private Directed branch(Directed line, End end) {
        Terminal stub = line.terminal(end);
        Directed trunk = trunkAt(stub);
        Attachments.OnStroke place = attachments.anchor(stub.ref());
        if (trunk == null || place == null) {
            return line;
        }
        if (!stub.tip().isBranch()) {
            context.assumptions().add("A line that leaves another without a stub is a branch of it", line.id());
        }
        double at = trunk.at(place.anchor());
        End trunkEnd = trunk.tip().isSymmetric() ? sharedEndOfBond(line, end, trunk, at) : end;
        Target shared = trunk.target(trunkEnd);
        Info info = line.stroke().info();
        Target stated = stated(info.get(Property.SHARED));
        shared = stated != null ? stated : shared.sort() == Target.Sort.COPY ? trunk.tail() : shared;
        String statedHead = info.get(Property.HEAD);
        boolean takesHead =
                !line.tip().isHead() && (end == End.TO || trunk.tip().isSymmetric());
        Tip tip = statedHead != null ? Tip.named(statedHead) : takesHead ? trunk.tip() : line.tip();
        // The barbs of a binding and of a modification are one glyph.
        tip = tip == Tip.MODIFICATION && trunk.tip() == Tip.BINDING && !context.own() ? Tip.BINDING : tip;
        return new Directed(
                line.stroke(),
                line.reversed(),
                tip,
                end == End.FROM ? shared : line.tail(),
                end == End.FROM ? line.head() : shared,
                new Directed.Joint(end, trunk, trunkEnd, at));
    }

    /** The file's hint if it has one, and otherwise the end toward which the stub leans. */
    private End sharedEndOfBond(Directed line, End end, Directed trunk, double at) {
        if (trunk.head().sort() == Target.Sort.LOOSE || trunk.head().sort() == Target.Sort.COPY) {
            return End.FROM;
        }
        String hint = line.stroke().info().properties().get(Info.INTERACTION_START);
        for (End candidate : End.values()) {
            if (hint != null
                    && (hint.equals(trunk.terminal(candidate).ref())
                            || hint.equals(trunk.target(candidate).id()))) {
                return candidate;
            }
        }
        Course outward = end == End.FROM
                ? line.course(attachments)
                : line.course(attachments).reversed();
        double lean = trunk.course(attachments).leanOfRightStub(at, outward);
        if (Math.abs(lean) < 0.1) {
            context.assumptions()
                    .add("A branch of a bond whose stub leans neither way shares the nearer end", line.id());
            return at < 0.5 ? End.FROM : End.TO;
        }
        context.assumptions().add("A branch of a bond shares the end toward which its stub leans", line.id());
        return (lean > 0) == (line.terminal(end).tip() == Tip.BRANCH_RIGHT) ? End.TO : End.FROM;
    }

    private @Nullable Target stated(@Nullable String id) {
        if ("".equals(id)) {
            return new Target(Target.Sort.SINK, "", null, 0);
        }
        Box box = attachments.box(id);
        Line line = id == null ? null : verdicts.line(id);
        return box != null ? Target.of(Target.Sort.BOX, box) : line != null ? onLine(line, -1) : null;
    }

    private @Nullable Directed trunkAt(Terminal end) {
        Attachments.OnStroke place = attachments.anchor(end.ref());
        return place == null ? null : verdicts.stroke(place.host().id());
    }

    private Target target(Stroke stroke, Terminal end) {
        Box box = attachments.box(end.ref());
        if (box != null) {
            return box.type() == Box.Type.COPY
                    ? copy(stroke, box)
                    : Target.of(box.type() == Box.Type.SINK ? Target.Sort.SINK : Target.Sort.BOX, box);
        }
        Attachments.OnStroke place = attachments.anchor(end.ref());
        if (place == null) {
            return Target.LOOSE;
        }
        Directed host = verdicts.stroke(place.host().id());
        Line line = verdicts.lineBehind(place.host().id());
        if (host != null && line != null) {
            return onLine(line, host.at(place.anchor()));
        }
        boolean link = context.features().ofStroke(place.host()) != null;
        return new Target(
                link ? Target.Sort.FEATURE_LINK : Target.Sort.INERT_LINE,
                place.host().id(),
                null,
                0);
    }

    private static Target onLine(Line line, double at) {
        boolean bullet = line instanceof Reaction reaction && reaction.kind().hasBullet();
        return new Target(bullet ? Target.Sort.BULLET : Target.Sort.LINE, line.id(), null, at);
    }

    /** To any line but its own bond, an isolated dot is the species that it copies. */
    private Target copy(Stroke stroke, Box dot) {
        Stroke bond = attachments.bondOf(dot);
        Directed read = bond == null || bond.id().equals(stroke.id()) ? null : verdicts.stroke(bond.id());
        return read == null ? Target.of(Target.Sort.COPY, dot) : read.tail();
    }
}
