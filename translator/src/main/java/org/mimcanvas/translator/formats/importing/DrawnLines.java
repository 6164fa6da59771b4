package org.mimcanvas.translator.formats.importing;

import java.util.stream.Collectors;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.LineArrowheads;

/** Keeps what a GPML file shows of a line beyond its meaning and its course, for the picture and for an export. */
final class DrawnLines {
    private DrawnLines() {}

    static Line dressed(Line line, DirectedLine stroke, ImportContext context, BoxRoles roles) {
        Line dressed = line;
        for (End end : End.values()) {
            dressed = withHead(dressed, end, stroke.terminal(end));
        }
        Annotation annotation = dressed.annotation();
        if (context.sketch().kohn()) {
            return dressed;
        }
        for (End end : End.values()) {
            BoxGlyph box = context.attachments().box(stroke.terminal(end).ref());
            if (box != null && roles.of(box) == BoxRoles.Role.STATE) {
                annotation = KeptProperty.state(end).in(annotation, box.id());
            } else if (box != null && roles.of(box) == BoxRoles.Role.PART_OF_LINE) {
                String element = KeptProperty.ELEMENT.of(box.info().annotation());
                annotation = KeptProperty.glyph(end).in(annotation, element.isEmpty() ? "" : element + " " + box.id());
            }
        }
        annotation = KeptProperty.REVERSED.in(annotation, stroke.reversed() ? "true" : "");
        return (Line) dressed.withAnnotation(
                KeptProperty.ANCHORS.in(annotation, anchors(line, stroke, context.attachments())));
    }

    /** The end shows the head that the file has, even where that is read as another. */
    private static Line withHead(Line line, End end, GlyphEnd drawn) {
        if (drawn.drawn().isEmpty()) {
            return line;
        }
        Branch branch = line.branch();
        Arrowhead meant =
                branch != null && branch.shared() == end ? Arrowhead.BRANCH_LEFT : LineArrowheads.of(line, end);
        Head head = Arrowhead.named(drawn.drawn()).head();
        Appearance look = line.appearance();
        if (head != meant.head() && head != meant.inPathVisio().head() && !(head == Head.BRANCH && meant.isBranch())) {
            look = end == End.FROM ? look.withHeads(head, look.toHead()) : look.withHeads(look.fromHead(), head);
        }
        Line shown = (Line) line.withAppearance(look);
        String usual = LineArrowheads.usualName(shown, end, meant);
        boolean same = drawn.drawn().equals(usual)
                || (usual.equals(meant.gpml())
                        && drawn.drawn().equals(meant.inPathVisio().gpml()))
                || (head == Head.BRANCH && branch != null && branch.shared() == end);
        return (Line) shown.withAnnotation(KeptProperty.head(end).in(shown.annotation(), same ? "" : drawn.drawn()));
    }

    /** Those that nothing is attached to, and circles that are no bullet. */
    private static String anchors(Line line, DirectedLine stroke, Attachments attachments) {
        boolean hasBullet = line instanceof Reaction reaction && reaction.kind().hasBullet();
        Anchor bullet = line.route().bullet() == null ? null : stroke.stroke().firstAnchor(Anchor.Type.DOT);
        return stroke.stroke().anchors().stream()
                .filter(anchor -> anchor.type() == Anchor.Type.DOT
                        ? !anchor.equals(bullet)
                                && !(hasBullet && !attachments.strokesAt(anchor).isEmpty())
                        : anchor.type() == Anchor.Type.INVISIBLE
                                && attachments.strokesAt(anchor).isEmpty())
                .map(anchor -> Decimals.format(Math.rint(stroke.at(anchor) * 1e6) / 1e6)
                        + (anchor.type() == Anchor.Type.DOT ? " Circle" : " None"))
                .collect(Collectors.joining("\n"));
    }
}
