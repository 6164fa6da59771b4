package org.mimcanvas.translator.formats.importing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Settles which way a stroke runs, what its ends stand for, and what it shares if it is a branch. */
final class LineDirections {
    private final ImportContext context;
    private final Attachments attachments;
    private final ImportedLines verdicts;

    LineDirections(ImportContext context, ImportedLines verdicts) {
        this.context = context;
        this.attachments = context.attachments();
        this.verdicts = verdicts;
    }

    DirectedLine of(LineGlyph stroke) {
        for (boolean backward : List.of(false, true)) {
            DirectedLine side = sideLine(stroke, backward);
            if (side != null) {
                return side;
            }
        }
        int lead = headRank(stroke, stroke.first()) - headRank(stroke, stroke.last());
        boolean reversed = stroke.info().get(OwnProperty.REVERSED) != null
                || (stroke.info().get(OwnProperty.REASON) == null
                        && (lead > 0 || (lead == 0 && ForwardDirection.isBackward(context, stroke))));
        GlyphEnd tail = reversed ? stroke.last() : stroke.first();
        GlyphEnd head = reversed ? stroke.first() : stroke.last();
        Arrowhead tip = head.tip().isHead() || !tail.tip().isHead() ? head.tip() : tail.tip();
        DirectedLine plain = new DirectedLine(stroke, reversed, tip, target(stroke, tail), target(stroke, head), null);
        if (tail.tip().isBranch() && head.tip().isBranch()) {
            return plain;
        }
        if (head.tip().isBranch()) {
            return branch(plain, End.TO);
        }
        return tail.tip().isBranch() || leavesUnmarked(plain) ? branch(plain, End.FROM) : plain;
    }

    /** The stroke as a side line of a conversion that its last point lies on, or its first if it is drawn backward. */
    private @Nullable DirectedLine sideLine(LineGlyph stroke, boolean backward) {
        GlyphEnd outer = backward ? stroke.last() : stroke.first();
        GlyphEnd inner = backward ? stroke.first() : stroke.last();
        Attachments.OnStroke place = attachments.anchor(inner.ref());
        DirectedLine host = trunkAt(inner);
        if (place == null
                || host == null
                || !(verdicts.line(host.id()) instanceof Reaction trunk)
                || (trunk.kind() != ReactionKind.CONVERSION && trunk.kind() != ReactionKind.DEGRADATION)) {
            return null;
        }
        EndTarget node = target(stroke, outer);
        SideLines.Role role =
                stroke.info().get(OwnProperty.REACTANT) != null ? SideLines.Role.REACTANT : SideLines.Role.OTHER;
        if (context.isPathway()
                && !stroke.graphic()
                && (node.sort() == EndTarget.Sort.BOX || node.sort() == EndTarget.Sort.BULLET)) {
            boolean reversible = verdicts.line(host.root().id()) instanceof Reaction root && root.reversible();
            role = SideLines.of(context, stroke, host, reversible, node, outer, inner);
        }
        double at = host.at(place.anchor());
        return switch (role) {
            case REACTANT ->
                new DirectedLine(
                        stroke,
                        backward,
                        Arrowhead.CONVERSION,
                        node,
                        host.head(),
                        new DirectedLine.Joint(End.TO, host, End.TO, at, true));
            case PRODUCT ->
                new DirectedLine(
                        stroke,
                        !backward,
                        Arrowhead.CONVERSION,
                        host.tail(),
                        node,
                        new DirectedLine.Joint(End.FROM, host, End.FROM, at, false));
            case ENZYME -> {
                context.assumptions()
                        .add(
                                "A line without a head from a gene product to a conversion of a metabolite is a catalysis",
                                stroke.id());
                yield new DirectedLine(stroke, backward, Arrowhead.CATALYSIS, node, target(stroke, inner), null);
            }
            case OTHER -> null;
        };
    }

    /** The end of the higher rank is the head; of equals, the last. A bond's tail is the end that names a node. */
    private int headRank(LineGlyph stroke, GlyphEnd end) {
        BoxGlyph box = attachments.box(end.ref());
        boolean loose = box == null && attachments.anchor(end.ref()) == null;
        if (stroke.terminals().stream().anyMatch(each -> each.tip().isSymmetric()) && !startsAtText(stroke)) {
            return loose || (box != null && box.type() == BoxGlyph.Type.COPY)
                    ? 2
                    : stroke.has(Arrowhead.BARE) && end.tip().isHead() ? 1 : 0;
        }
        if (end.tip().isHead()) {
            return box != null && box.type() == BoxGlyph.Type.SINK && end.tip().isArrow() ? 4 : 3;
        }
        return end.tip().isBranch() ? 2 : loose ? 1 : 0;
    }

    private boolean startsAtText(LineGlyph stroke) {
        return stroke.terminals().stream()
                .anyMatch(end ->
                        end.tip() == Arrowhead.BARE && target(stroke, end).isText());
    }

    /** A tail on a line that has no bullet can only be a branch whose stub was not drawn. */
    private boolean leavesUnmarked(DirectedLine line) {
        DirectedLine host = trunkAt(line.terminal(End.FROM));
        if (host == null
                || line.terminal(End.FROM).tip() != Arrowhead.BARE
                || !line.tip().isHead()
                || host.tip().hasBullet()) {
            return false;
        }
        if (verdicts.line(host.id()) == null && !isStem(host)) {
            return false;
        }
        boolean offReaction = verdicts.line(host.id()) instanceof Reaction trunk
                && (trunk.kind() == ReactionKind.CONVERSION
                        || (context.isPathway() && trunk.kind() == ReactionKind.DEGRADATION));
        boolean toProduct = (line.tip() == Arrowhead.CONVERSION || line.tip() == Arrowhead.ARROW)
                && (!line.head().isConcept()
                        || (line.tip() == Arrowhead.CONVERSION
                                && line.head().isText()
                                && !context.sketch().kohn()));
        return offReaction ? toProduct : !line.tip().hasBullet();
    }

    /** A plain line out of a node, which is drawn only for others to leave. */
    private static boolean isStem(DirectedLine line) {
        return line.tip() == Arrowhead.BARE && line.head().sort() == EndTarget.Sort.LOOSE;
    }

    private DirectedLine branch(DirectedLine line, End end) {
        GlyphEnd stub = line.terminal(end);
        DirectedLine trunk = trunkAt(stub);
        Attachments.OnStroke place = attachments.anchor(stub.ref());
        if (trunk == null || place == null) {
            return line;
        }
        if (!stub.tip().isBranch()) {
            context.assumptions().add("A line that leaves another without a stub is a branch of it", line.id());
        }
        double at = trunk.at(place.anchor());
        End trunkEnd = trunk.tip().isSymmetric() ? sharedEndOfBond(line, end, trunk, at) : end;
        EndTarget shared = trunk.target(trunkEnd);
        GlyphInfo info = line.stroke().info();
        EndTarget stated = stated(info.get(OwnProperty.SHARED));
        shared = stated != null ? stated : shared.sort() == EndTarget.Sort.COPY ? trunk.tail() : shared;
        String statedHead = info.get(OwnProperty.HEAD);
        boolean takesHead =
                !line.tip().isHead() && (end == End.TO || trunk.tip().isSymmetric());
        Arrowhead tip = statedHead != null ? Arrowhead.named(statedHead) : takesHead ? trunk.tip() : line.tip();
        // The barbs of a binding and of a modification are one glyph.
        tip = tip == Arrowhead.MODIFICATION && trunk.tip() == Arrowhead.BINDING && !context.own()
                ? Arrowhead.BINDING
                : tip;
        return new DirectedLine(
                line.stroke(),
                line.reversed(),
                tip,
                end == End.FROM ? shared : line.tail(),
                end == End.FROM ? line.head() : shared,
                new DirectedLine.Joint(end, trunk, trunkEnd, at, false));
    }

    /** The file's hint if it has one, and otherwise the end toward which the stub leans. */
    private End sharedEndOfBond(DirectedLine line, End end, DirectedLine trunk, double at) {
        if (trunk.head().sort() == EndTarget.Sort.LOOSE || trunk.head().sort() == EndTarget.Sort.COPY) {
            return End.FROM;
        }
        String hint = line.stroke().info().properties().get(GlyphInfo.INTERACTION_START);
        for (End candidate : End.values()) {
            if (hint != null
                    && (hint.equals(trunk.terminal(candidate).ref())
                            || hint.equals(trunk.target(candidate).id()))) {
                return candidate;
            }
        }
        GlyphPath outward = end == End.FROM
                ? line.course(attachments)
                : line.course(attachments).reversed();
        double lean = trunk.course(attachments).leanOfRightStub(at, outward);
        if (Math.abs(lean) < 0.1) {
            context.assumptions()
                    .add("A branch of a bond whose stub leans neither way shares the nearer end", line.id());
            return at < 0.5 ? End.FROM : End.TO;
        }
        context.assumptions().add("A branch of a bond shares the end toward which its stub leans", line.id());
        return (lean > 0) == (line.terminal(end).tip() == Arrowhead.BRANCH_RIGHT) ? End.TO : End.FROM;
    }

    private @Nullable EndTarget stated(@Nullable String id) {
        if ("".equals(id)) {
            return new EndTarget(EndTarget.Sort.SINK, "", null, 0);
        }
        BoxGlyph box = attachments.box(id);
        Line line = id == null ? null : verdicts.line(id);
        return box != null ? EndTarget.of(EndTarget.Sort.BOX, box) : line != null ? onLine(line, -1) : null;
    }

    private @Nullable DirectedLine trunkAt(GlyphEnd end) {
        Attachments.OnStroke place = attachments.anchor(end.ref());
        return place == null ? null : verdicts.stroke(place.host().id());
    }

    private EndTarget target(LineGlyph stroke, GlyphEnd end) {
        BoxGlyph box = attachments.subject(end.ref());
        if (box != null && context.isDrawing(box)) {
            return EndTarget.of(EndTarget.Sort.DRAWING, box);
        }
        if (box != null) {
            return box.type() == BoxGlyph.Type.COPY
                    ? copy(stroke, box)
                    : EndTarget.of(box.type() == BoxGlyph.Type.SINK ? EndTarget.Sort.SINK : EndTarget.Sort.BOX, box);
        }
        Attachments.OnStroke place = attachments.anchor(end.ref());
        if (place == null) {
            return EndTarget.LOOSE;
        }
        DirectedLine host = verdicts.stroke(place.host().id());
        Line line = verdicts.lineBehind(place.host().id());
        if (host != null && line != null) {
            return onLine(line, host.at(place.anchor()));
        }
        boolean link = context.features().ofStroke(place.host()) != null;
        return new EndTarget(
                link ? EndTarget.Sort.FEATURE_LINK : EndTarget.Sort.INERT_LINE,
                place.host().id(),
                null,
                0);
    }

    private static EndTarget onLine(Line line, double at) {
        boolean bullet = line instanceof Reaction reaction && reaction.kind().hasBullet();
        return new EndTarget(bullet ? EndTarget.Sort.BULLET : EndTarget.Sort.LINE, line.id(), null, at);
    }

    /** To any line but its own bond, an isolated dot is the species that it copies. */
    private EndTarget copy(LineGlyph stroke, BoxGlyph dot) {
        LineGlyph bond = attachments.bondOf(dot);
        DirectedLine read = bond == null || bond.id().equals(stroke.id()) ? null : verdicts.stroke(bond.id());
        return read == null ? EndTarget.of(EndTarget.Sort.COPY, dot) : read.tail();
    }
}
