package org.mimcanvas.translator.formats.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Makes a line of each stroke that has a meaning. */
final class LineImporter {
    private static final String SOME_MODIFIER = "mod";

    private record Bond(ReactionKind kind, Set<String> ends, boolean inTrans) {}

    private record Modification(String modifier, String node) {}

    private final ImportContext context;
    private final Map<String, String> originals;
    private final ImportedLines verdicts = new ImportedLines();
    private final Map<Bond, String> bonds = new HashMap<>();
    private final Map<Modification, String> modifications = new HashMap<>();
    private final Map<Modification, Integer> repeats = new HashMap<>();

    private LineImporter(ImportContext context, Map<String, String> originals) {
        this.originals = originals;
        this.context = context;
    }

    /** {@code originals} has the first box of each further box of a species, since a bond is drawn only once. */
    static ImportedLines read(ImportContext context, Map<String, String> originals) {
        LineImporter lines = new LineImporter(context, originals);
        LineDirections directions = new LineDirections(context, lines.verdicts);
        for (LineGlyph stroke : context.attachments().strokes()) {
            if (context.features().ofStroke(stroke) == null) {
                lines.read(directions.of(stroke));
            }
        }
        return lines.verdicts;
    }

    private void read(DirectedLine stroke) {
        try {
            DirectedLine.Joint joint = stroke.joint();
            boolean offConversion = joint != null
                    && verdicts.line(joint.trunk().id()) instanceof Reaction trunk
                    && (trunk.kind() == ReactionKind.CONVERSION || trunk.kind() == ReactionKind.DEGRADATION);
            Arrowhead tip = ArrowheadMeanings.meant(
                    stroke, context, isKind(stroke.head(), ReactionKind.CONVERSION), offConversion);
            Line line = joint != null && joint.reactant() ? reactant(stroke) : line(stroke, tip);
            Branch branch =
                    joint == null ? null : new Branch(joint.trunk().id(), joint.end(), List.of(), joint.reactant());
            verdicts.put((Line) line.withBranch(branch)
                    .withAnnotation(stroke.stroke().info().annotation()));
        } catch (NoMeaningException e) {
            verdicts.refuse(stroke, String.valueOf(e.getMessage()));
        }
        verdicts.add(stroke);
    }

    private Line line(DirectedLine stroke, Arrowhead tip) {
        ContingencyKind contingency = tip.contingency();
        if (contingency != null) {
            EndTarget head = stroke.head();
            if (!(head.isLine() || head.isConcept()) || isKind(head, ReactionKind.STATE_COMBINATION)) {
                throw head.unsuitable("a reaction, a contingency or a conceptual entity");
            }
            return Contingency.of(stroke.id(), contingency, node(stroke, End.FROM), head.id())
                    .withAbsolute(tip == Arrowhead.ABSOLUTE_INHIBITION)
                    .withAnywhere(inTrans(stroke));
        }
        return switch (tip) {
            case BINDING -> bond(stroke, ReactionKind.BINDING);
            case COVALENT_BOND -> bond(stroke, ReactionKind.COVALENT_BINDING);
            case STATE_COMBINATION ->
                reaction(
                        stroke,
                        ReactionKind.STATE_COMBINATION,
                        stroke.tail().bullet(),
                        stroke.head().bullet());
            case MODIFICATION -> modification(stroke);
            case CLEAVAGE -> cleavage(stroke);
            default -> transformation(stroke, tip);
        };
    }

    private Reaction reactant(DirectedLine stroke) {
        boolean reversible = verdicts.line(stroke.root().id()) instanceof Reaction root && root.reversible();
        return reaction(stroke, ReactionKind.CONVERSION, node(stroke, End.FROM), null)
                .withReversible(reversible);
    }

    private String original(String id) {
        return originals.getOrDefault(id, id);
    }

    private Reaction bond(DirectedLine stroke, ReactionKind kind) {
        String from = node(stroke, End.FROM);
        String to = stroke.head().sort() == EndTarget.Sort.COPY ? from : node(stroke, End.TO);
        FeatureChains features = context.features();
        boolean oneMolecule = !from.equals(to) && features.moleculeOf(from).equals(features.moleculeOf(to));
        Bond bond = new Bond(kind, Set.copyOf(List.of(original(from), original(to))), oneMolecule && inTrans(stroke));
        String earlier = bonds.putIfAbsent(bond, stroke.id());
        if (earlier != null) {
            verdicts.markAsRepeat(stroke, earlier);
            throw new NoMeaningException("another line already draws this bond, and stands for both");
        }
        return reaction(stroke, kind, from, to);
    }

    private Line modification(DirectedLine stroke) {
        String to = node(stroke, End.TO);
        String stated = stroke.stroke().info().get(OwnProperty.NAME);
        if (context.isModifier(stroke.tail()) || stated != null) {
            String label =
                    stated != null ? stated : LabelText.oneLine(stroke.tail().label());
            return Reaction.modification(
                            stroke.id(), freeModifier(stroke, label.isBlank() ? SOME_MODIFIER : label, to), to)
                    .withInTrans(inTrans(stroke));
        }
        String from = node(stroke, End.FROM);
        if (context.sketch().kohn()) {
            context.assumptions().add("A modification that starts at a molecule binds it covalently", stroke.id());
            return bond(stroke, ReactionKind.COVALENT_BINDING);
        }
        BoxGlyph box = stroke.head().box();
        String label = Objects.requireNonNullElse(
                stroke.stroke().info().get(OwnProperty.MODIFIER),
                box == null
                        ? SOME_MODIFIER
                        : LabelText.oneLine(box.info().properties().getOrDefault(GlyphInfo.STATES, SOME_MODIFIER)));
        String id = modifications.computeIfAbsent(
                new Modification(label, original(to)), key -> ImportContext.derivedId(stroke.stroke()));
        if (verdicts.line(id) == null) {
            verdicts.put(Reaction.modification(id, label, to)
                    .withAnnotation(KeptProperty.IMPLIED.in(Annotation.NONE, "true")));
        }
        context.assumptions().add("A modification that starts at a molecule is catalysed by it", stroke.id());
        return Contingency.of(stroke.id(), ContingencyKind.CATALYSIS, from, id);
    }

    private String freeModifier(DirectedLine stroke, String label, String node) {
        String free = label;
        while (modifications.putIfAbsent(new Modification(free, original(node)), stroke.id()) != null) {
            free = label + " (" + (repeats.merge(new Modification(label, node), 1, Integer::sum) + 1) + ")";
            context.assumptions().add("Two modifications with one label on one molecule are two sites", stroke.id());
        }
        return free;
    }

    private Reaction cleavage(DirectedLine stroke) {
        EndTarget head = stroke.head();
        if (isKind(head, ReactionKind.BINDING)) {
            throw new NoMeaningException("it cleaves a non-covalent bond, which comes apart by itself");
        }
        if (!isKind(head, ReactionKind.MODIFICATION) && !isKind(head, ReactionKind.COVALENT_BINDING)) {
            throw head.unsuitable("a covalent bond or a modification");
        }
        return reaction(stroke, ReactionKind.CLEAVAGE, node(stroke, End.FROM), head.id());
    }

    private Reaction transformation(DirectedLine stroke, Arrowhead tip) {
        boolean fromNothing = stroke.tail().sort() == EndTarget.Sort.SINK;
        boolean converts = tip == Arrowhead.CONVERSION && !fromNothing;
        String from = fromNothing ? null : node(stroke, End.FROM);
        boolean toNothing = stroke.head().sort() == EndTarget.Sort.SINK && !fromNothing;
        ReactionKind kind =
                converts ? (toNothing ? ReactionKind.DEGRADATION : ReactionKind.CONVERSION) : ReactionKind.PRODUCTION;
        List<String> products = toNothing ? List.of() : List.of(product(stroke, End.TO));
        Reaction line =
                reaction(stroke, kind, from, null).withProducts(products).withTemplate(tip == Arrowhead.TEMPLATE);
        boolean twoHeads = stroke.terminal(End.FROM).tip().isHead()
                && stroke.terminal(End.TO).tip().isHead();
        if (twoHeads && converts && stroke.joint() == null) {
            product(stroke, End.FROM);
            return line.withKind(ReactionKind.CONVERSION).withReversible(true);
        }
        return line;
    }

    private String product(DirectedLine stroke, End end) {
        if (isKind(stroke.target(end), ReactionKind.STATE_COMBINATION)) {
            throw new NoMeaningException("its product is a state combination, which is a condition and not a molecule");
        }
        return node(stroke, end);
    }

    private Reaction reaction(DirectedLine stroke, ReactionKind kind, @Nullable String from, @Nullable String to) {
        return Reaction.of(stroke.id(), kind, from, to).withInTrans(inTrans(stroke));
    }

    private String node(DirectedLine stroke, End end) {
        Attachments.OnStroke place =
                context.attachments().anchor(stroke.terminal(end).ref());
        DirectedLine.Joint joint = stroke.joint();
        if (place != null && place.anchor().type() != Anchor.Type.DOT && (joint == null || joint.end() != end)) {
            context.assumptions().add("An end on a bond, where no dot is drawn, is on its bullet", stroke.id());
        }
        return stroke.target(end).node();
    }

    private boolean isKind(EndTarget target, ReactionKind kind) {
        return target.isLine() && verdicts.line(target.id()) instanceof Reaction line && line.kind() == kind;
    }

    /** A mark on the stretch that a branch shares with its trunk holds for both. */
    private boolean inTrans(DirectedLine stroke) {
        boolean marked = stroke.at(Anchor.Type.IN_TRANS) != null;
        DirectedLine.Joint joint = context.own() ? null : stroke.joint();
        for (int depth = 0; joint != null && !marked && depth <= Limits.NESTING; depth++, joint = joint.next()) {
            Double mark = joint.trunk().at(Anchor.Type.IN_TRANS);
            marked = mark != null && joint.shares(mark);
        }
        return marked;
    }
}
