package org.mimcanvas.translator.formats.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GroupFrames;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Settles, once the lines are read, what each box becomes and what holds it. */
final class BoxRoles {
    private static final double FRAME_PADDING = 8;
    private static final double OCTAGON_PADDING = 12;

    enum Role {
        SPECIES,
        CAPTION,
        /** A shape; or a group with no box in it, which is kept as a shape without an outline. */
        SHAPE,
        STATE,
        GROUP,
        /** A modifier, a sink or an isolated dot, which its line draws. */
        PART_OF_LINE,
        NOTHING
    }

    private final ImportContext context;
    private final Attachments attachments;
    private final GroupFrames pathVisioFrames;
    private final Set<String> nodes = new HashSet<>();
    private final Set<String> molecules = new HashSet<>();
    private final Set<String> reactants = new HashSet<>();
    private final Set<String> governed = new HashSet<>();
    private final Set<String> drawnByLines = new HashSet<>();
    private final Map<String, Role> roles = new HashMap<>();
    private final Map<String, List<BoxGlyph>> members = new HashMap<>();
    private final Map<String, BoxGlyph> complexes = new HashMap<>();
    private final Map<String, BoxGlyph> frames = new HashMap<>();

    BoxRoles(ImportContext context, ImportedLines verdicts) {
        this.context = context;
        this.attachments = context.attachments();
        this.pathVisioFrames = new GroupFrames(attachments);
        for (Line line : verdicts.lines()) {
            line.links().forEach(link -> (takesGroup(line, link) ? nodes : molecules).add(link.used()));
            if (line instanceof Reaction) {
                line.links().forEach(link -> reactants.add(link.used()));
            } else {
                governed.add(line.to());
            }
            DirectedLine stroke = verdicts.stroke(line.id());
            if (stroke != null) {
                stroke.stroke().terminals().forEach(end -> drawnByLines.add(end.ref()));
                if (line instanceof Reaction reaction
                        && reaction.kind() == ReactionKind.CONVERSION
                        && stroke.tip() == Arrowhead.BINDING) {
                    molecules.addAll(reaction.products());
                }
            }
        }
        context.sketch()
                .boxes()
                .forEach(box ->
                        Stream.ofNullable(box.info().get(OwnProperty.COPY_OF)).forEach(molecules::add));
        nodes.addAll(molecules);
        for (BoxGlyph box : context.sketch().boxes()) {
            List<BoxGlyph> around = groupsAround(box);
            BoxGlyph complex = around.stream()
                    .filter(group -> of(group) == Role.SPECIES)
                    .findFirst()
                    .orElse(null);
            if (complex != null && of(box) == Role.SPECIES) {
                complexes.put(box.id(), complex);
                members.computeIfAbsent(complex.id(), id -> new ArrayList<>()).add(box);
            }
            if (!around.isEmpty() && of(around.get(0)) == Role.GROUP && isElement(box)) {
                members.computeIfAbsent(around.get(0).id(), id -> new ArrayList<>())
                        .add(box);
            }
        }
    }

    /** Whether the link may name a plain group, and then holds for each species in it. */
    private static boolean takesGroup(Line line, Link link) {
        return link.role() == Link.Role.PRODUCT
                || (link.role() == Link.Role.FROM
                        && (line instanceof Contingency
                                || (line instanceof Reaction reaction && reaction.kind() == ReactionKind.CONVERSION)));
    }

    Role of(BoxGlyph box) {
        Role role = roles.get(box.id());
        if (role == null) {
            roles.put(box.id(), Role.NOTHING);
            role = box.type().isGroup() ? ofGroup(box) : ofBox(box);
            roles.put(box.id(), role);
        }
        return role;
    }

    boolean isSpecies(BoxGlyph box) {
        return of(box) == Role.SPECIES;
    }

    SpeciesKind kindOf(BoxGlyph species) {
        if (context.features().ofFeature(species.id()) != null) {
            return SpeciesKind.FEATURE;
        }
        return switch (species.type()) {
            case CONCEPTUAL -> SpeciesKind.CONCEPTUAL;
            case LABEL ->
                reactants.contains(species.id()) && !governed.contains(species.id())
                        ? SpeciesKind.ELEMENTARY
                        : SpeciesKind.CONCEPTUAL;
            case COMPLEX, GROUP -> SpeciesKind.IMPLICIT_COMPLEX;
            default -> SpeciesKind.ELEMENTARY;
        };
    }

    boolean isElement(BoxGlyph box) {
        return of(box) != Role.NOTHING && of(box) != Role.PART_OF_LINE;
    }

    private Role ofBox(BoxGlyph box) {
        BoxGlyph.Type type = box.type();
        if (type.isNode()
                || ((type == BoxGlyph.Type.LABEL || type == BoxGlyph.Type.MODIFIER) && nodes.contains(box.id()))) {
            return Role.SPECIES;
        }
        if (type == BoxGlyph.Type.STATE) {
            BoxGlyph owner = attachments.box(box.group());
            return box.centre() != null && owner != null && isElement(owner) ? Role.STATE : Role.NOTHING;
        }
        if (drawnByLines.contains(box.id()) && !context.isDrawing(box)) {
            return Role.PART_OF_LINE;
        }
        if (box.centre() == null
                || (type == BoxGlyph.Type.MODIFIER && box.label().isEmpty())) {
            return Role.NOTHING;
        }
        return type == BoxGlyph.Type.SHAPE
                        || KeptProperty.ELEMENT.of(box.info().annotation()).equals("Shape")
                ? Role.SHAPE
                : Role.CAPTION;
    }

    private Role ofGroup(BoxGlyph group) {
        boolean kohn = context.sketch().kohn() && !context.own();
        List<BoxGlyph> around = groupsAround(group);
        boolean inComplex = around.stream()
                .anyMatch(outer -> outer.type() == BoxGlyph.Type.COMPLEX || molecules.contains(outer.id()));
        if (!context.isDrawing(group)
                && (group.type() == BoxGlyph.Type.COMPLEX
                        || (kohn || inComplex ? nodes : molecules).contains(group.id()))) {
            return Role.SPECIES;
        }
        // MIMML's groups are not drawn, so one that says nothing is not worth keeping.
        if ((kohn && group.info().annotation().equals(Annotation.NONE))
                || (around.isEmpty() && isGroup(attachments.box(group.group())))) {
            return nodes.contains(group.id()) ? Role.SPECIES : Role.NOTHING;
        }
        if (attachments.members(group).stream().anyMatch(this::isElement)) {
            return Role.GROUP;
        }
        return pathVisioFrames.of(group).centre() == null ? Role.NOTHING : Role.SHAPE;
    }

    /** From the inside out; none if they go round in a circle, or nest too deep. */
    private List<BoxGlyph> groupsAround(BoxGlyph box) {
        List<BoxGlyph> around = new ArrayList<>(0);
        for (BoxGlyph group = attachments.box(box.group());
                group != null && isGroup(group);
                group = attachments.box(group.group())) {
            around.add(group);
            if (around.size() >= Limits.NESTING) {
                return List.of();
            }
        }
        return around;
    }

    private static boolean isGroup(@Nullable BoxGlyph box) {
        return box != null && box.type().isGroup();
    }

    /** The species of a complex, or the boxes of a plain group. */
    List<BoxGlyph> membersOf(BoxGlyph box) {
        return members.getOrDefault(box.id(), List.of());
    }

    /** The outermost complex or owner that a species is part of, or else the species itself. */
    String moleculeOf(String id) {
        String molecule = context.features().moleculeOf(id);
        for (int depth = 0; depth <= Limits.NESTING; depth++) {
            BoxGlyph complex = complexes.get(molecule);
            if (complex == null) {
                break;
            }
            molecule = context.features().moleculeOf(complex.id());
        }
        return molecule;
    }

    /** The box itself, or for a complex or a group the frame that is drawn here around its members and labels. */
    BoxGlyph outline(BoxGlyph box) {
        List<BoxGlyph> inside = membersOf(box);
        BoxGlyph known =
                inside.isEmpty() ? (of(box) == Role.SHAPE ? pathVisioFrames.of(box) : box) : frames.get(box.id());
        if (known == null) {
            Stream<BoxGlyph> labels = attachments.members(box).stream()
                    .filter(each -> of(each) == Role.CAPTION || of(each) == Role.SHAPE || of(each) == Role.GROUP);
            List<Point> corners = Stream.concat(inside.stream(), labels)
                    .flatMap(member -> outline(member).corners().stream())
                    .toList();
            boolean octagon = box.info().annotation().appearance().outline() == Outline.OCTAGON;
            known = corners.isEmpty() ? box : box.around(corners, octagon ? OCTAGON_PADDING : FRAME_PADDING);
            frames.put(box.id(), known);
        }
        return known;
    }
}
