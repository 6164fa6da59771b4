package org.mimcanvas.translator.formats.importing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;

/** The syntax rules of the NCI's validator. Published maps break them often, so each gives only a warning. */
final class NciSyntaxRules {
    private static final Pattern MODIFIER = Pattern.compile("(Ac|G|OH|Me|My|Pa|P|Pr|H|S|Ub)(:[A-Z]?\\d+)?");
    private static final Pattern FEATURE = Pattern.compile("(\\d+:)?[^:]+(:\\d+)?");
    private static final Set<BoxGlyph.Type> MOLECULES =
            EnumSet.of(BoxGlyph.Type.ENTITY, BoxGlyph.Type.FEATURE, BoxGlyph.Type.COMPLEX);

    private final FeatureChains features;
    private final Attachments attachments;
    private final Diagram diagram;
    private final List<Problem> warnings = new ArrayList<>();

    NciSyntaxRules(Attachments attachments, FeatureChains features, Diagram diagram) {
        this.features = features;
        this.attachments = attachments;
        this.diagram = diagram;
    }

    List<Problem> warnings(GlyphMap sketch) {
        sketch.boxes().forEach(this::check);
        sketch.strokes().forEach(this::check);
        return warnings;
    }

    private void check(BoxGlyph box) {
        BoxGlyph.Type type = box.type();
        boolean nameless = type == BoxGlyph.Type.SINK || type == BoxGlyph.Type.COPY;
        boolean frame = type == BoxGlyph.Type.COMPLEX || type == BoxGlyph.Type.GROUP;
        require(box, type != BoxGlyph.Type.UNKNOWN, "an entity has one of the notation's types");
        require(box, frame || box.centre() != null, "a box has a centre and a size");
        require(
                box,
                frame
                        || nameless
                        || type == BoxGlyph.Type.LABEL
                        || type == BoxGlyph.Type.SHAPE
                        || type == BoxGlyph.Type.STATE
                        || !box.label().isEmpty(),
                "a box has a name");
        require(box, !nameless || box.label().isEmpty(), "a source, a sink or an isolated dot has no name");
        require(
                box,
                type != BoxGlyph.Type.COMPLEX || (box.centre() == null && box.group() == null),
                "an implicit complex has no geometry of its own, and lies in no group");
        require(
                box,
                type != BoxGlyph.Type.MODIFIER || MODIFIER.matcher(box.label()).matches(),
                "a modifier is written like P, P:12 or P:S12, with one of Ac, G, OH, Me, My, Pa, P, Pr, H, S and Ub");
        require(
                box,
                type != BoxGlyph.Type.FEATURE || FEATURE.matcher(box.label()).matches(),
                "a feature is written like Kinase or 10:Kinase:20");
    }

    private void check(LineGlyph stroke) {
        boolean forward = !stroke.first().tip().isHead() || stroke.last().tip().isHead();
        GlyphEnd tail = forward ? stroke.first() : stroke.last();
        GlyphEnd head = forward ? stroke.last() : stroke.first();
        boolean branched = tail.tip().isBranch() || head.tip().isBranch();
        Arrowhead tip = kindOf(stroke);
        boolean attached = stroke.terminals().stream()
                .allMatch(end -> attachments.box(end.ref()) != null || attachments.anchor(end.ref()) != null);
        require(
                stroke,
                stroke.terminals().stream().noneMatch(end -> end.tip().isForeign())
                        && Stream.of(Arrowhead.ARROW, Arrowhead.GAP).noneMatch(stroke::has),
                "a line has only the notation's heads");
        require(stroke, attached, "both ends of a line are attached");
        require(stroke, tail.tip() != Arrowhead.BARE || head.tip() != Arrowhead.BARE, "no line is bare at both ends");
        require(stroke, !tail.tip().isBranch() || !head.tip().isBranch(), "no line is a branch at both ends");
        if (!branched && tip.isHead() && !tip.isFeatureLink()) {
            require(
                    stroke,
                    !tip.isSymmetric() || tail.tip() == head.tip(),
                    "a bond or a state combination has the same head at both ends");
            require(stroke, tip.isSymmetric() || tail.tip() == Arrowhead.BARE, "a directed line has one bare end");
        }
        require(
                stroke,
                tip.hasBullet() || stroke.firstAnchor(Anchor.Type.DOT) == null,
                "dots go only on bonds, modifications and state combinations");
        boolean mayBeInTrans = tip == Arrowhead.BINDING
                || tip == Arrowhead.COVALENT_BOND
                || tip == Arrowhead.CLEAVAGE
                || tip.contingency() != null;
        require(
                stroke,
                mayBeInTrans || stroke.firstAnchor(Anchor.Type.IN_TRANS) == null,
                "the in-trans mark goes only on bonds, contingencies and cleavages");
        if (attached) {
            checkEnds(stroke, tip, tail, head);
        }
        if (branched) {
            checkBranch(stroke, tip, host(tail.tip().isBranch() ? tail : head));
        }
    }

    private void checkEnds(LineGlyph stroke, Arrowhead tip, GlyphEnd tail, GlyphEnd head) {
        Predicate<GlyphEnd> molecule = end -> isBox(end, MOLECULES) || isDot(end);
        Predicate<GlyphEnd> concept = end -> isBox(end, Set.of(BoxGlyph.Type.CONCEPTUAL));
        switch (tip) {
            case BINDING, COVALENT_BOND -> {
                Predicate<GlyphEnd> partner = molecule.or(end -> isBox(end, Set.of(BoxGlyph.Type.COPY)));
                require(stroke, fits(tail, partner) && fits(head, partner), "a bond joins molecules or isolated dots");
            }
            case MODIFICATION ->
                require(
                        stroke,
                        fits(tail, end -> isBox(end, Set.of(BoxGlyph.Type.MODIFIER)))
                                && fits(head, end -> isBox(end, MOLECULES)),
                        "a modification runs from a modifier to a box");
            case STIMULATION, REQUIREMENT, INHIBITION, ABSOLUTE_INHIBITION ->
                require(
                        stroke,
                        fits(tail, molecule.or(concept))
                                && fits(
                                        head,
                                        concept.or(end -> isOn(
                                                end, on -> on != Arrowhead.STATE_COMBINATION && !on.isFeatureLink()))),
                        "a contingency runs from a molecule or a conceptual entity to a line or a conceptual entity");
            case CATALYSIS ->
                require(
                        stroke,
                        fits(tail, molecule)
                                && fits(
                                        head,
                                        end -> isOn(
                                                end,
                                                on -> on.hasProducts() || on.hasBullet() || on == Arrowhead.CLEAVAGE)),
                        "a catalysis runs from a molecule to a reaction");
            case CLEAVAGE ->
                require(
                        stroke,
                        fits(tail, molecule)
                                && fits(
                                        head,
                                        end -> isOn(
                                                end,
                                                Set.of(
                                                        Arrowhead.COVALENT_BOND,
                                                        Arrowhead.MODIFICATION,
                                                        Arrowhead.NEXT_FEATURE)::contains)),
                        "a cleavage runs from a molecule to a covalent bond, a modification or the link between two features");
            case CONVERSION, PRODUCTION, TEMPLATE -> {
                Predicate<GlyphEnd> whole = end -> isDot(end)
                        || isBox(end, Set.of(BoxGlyph.Type.ENTITY, BoxGlyph.Type.COMPLEX, BoxGlyph.Type.SINK));
                require(
                        stroke,
                        fits(tail, whole) && fits(head, whole),
                        "a conversion or a production joins whole molecules, sources and sinks");
            }
            default -> {}
        }
    }

    private void checkBranch(LineGlyph stroke, Arrowhead tip, @Nullable LineGlyph trunk) {
        Arrowhead on = trunk == null ? Arrowhead.BARE : kindOf(trunk);
        require(stroke, trunk != null, "a branch leaves a line");
        require(
                stroke,
                (on != Arrowhead.CONVERSION && on != Arrowhead.COVALENT_BOND) || tip == on,
                "a conversion or a covalent bond branches only into its own kind");
        require(
                stroke,
                !on.isFeatureLink() && on != Arrowhead.STATE_COMBINATION && on != Arrowhead.MODIFICATION,
                "feature links, state combinations and modifications do not branch");
    }

    /** A stroke's own head, or that of the trunk which it joins. */
    private Arrowhead kindOf(LineGlyph stroke) {
        LineGlyph at = stroke;
        for (int depth = 0; at != null && depth <= Limits.NESTING; depth++) {
            if (at.last().tip().isHead() || at.first().tip().isHead()) {
                return at.last().tip().isHead() ? at.last().tip() : at.first().tip();
            }
            at = at.first().tip().isBranch()
                    ? host(at.first())
                    : at.last().tip().isBranch() ? host(at.last()) : null;
        }
        return Arrowhead.BARE;
    }

    /** The end that a branch shares is judged on its trunk. */
    private static boolean fits(GlyphEnd end, Predicate<GlyphEnd> rule) {
        return end.tip().isBranch() || rule.test(end);
    }

    private boolean isBox(GlyphEnd end, Set<BoxGlyph.Type> types) {
        BoxGlyph box = attachments.box(end.ref());
        return box != null && types.contains(box.type());
    }

    private boolean isDot(GlyphEnd end) {
        Attachments.OnStroke place = attachments.anchor(end.ref());
        return place != null && place.anchor().type() == Anchor.Type.DOT;
    }

    private boolean isOn(GlyphEnd end, Predicate<Arrowhead> kind) {
        LineGlyph host = host(end);
        return host != null && kind.test(kindOf(host));
    }

    private @Nullable LineGlyph host(GlyphEnd end) {
        Attachments.OnStroke place = attachments.anchor(end.ref());
        return place == null ? null : place.host();
    }

    /** A modifier, a sink or an isolated dot is part of its line. */
    private void require(BoxGlyph box, boolean kept, String rule) {
        if (!kept) {
            List<LineGlyph> lines = attachments.strokesAt(box);
            warn(
                    diagram.contains(box.id()) || lines.isEmpty()
                            ? box.id()
                            : lines.get(0).id(),
                    rule);
        }
    }

    private void require(LineGlyph stroke, boolean kept, String rule) {
        if (!kept) {
            FeatureChains.Chain chain = features.ofStroke(stroke);
            warn(chain == null ? stroke.id() : chain.feature(), rule);
        }
    }

    private void warn(String id, String rule) {
        String subject = (diagram.find(id) instanceof Species ? "" : "The ") + Names.of(diagram, id);
        String message = subject + " breaks the NCI's rule that " + rule + ".";
        warnings.add(diagram.contains(id) ? Problem.warning(message, id) : Problem.warning(message));
    }
}
