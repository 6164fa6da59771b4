package org.mimcanvas.translator.formats.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Makes a species of each box that is one, and a caption of any other that no line draws as its own glyph. */
final class BoxImporter {
    private static final double FRAME_PADDING = 8;
    private static final int MAX_MEMBERS_NAMED = 4;

    private record Name(@Nullable String molecule, String name) {}

    private final ImportContext context;
    private final Set<String> nodes = new HashSet<>();
    private final Set<String> reactants = new HashSet<>();
    private final Set<String> governed = new HashSet<>();
    private final Set<String> drawnByLines = new HashSet<>();
    private final Map<String, List<BoxGlyph>> members = new HashMap<>();
    private final Map<String, String> complexes = new HashMap<>();
    private final Map<String, BoxGlyph> frames = new HashMap<>();
    private final Map<Name, Integer> names = new HashMap<>();

    BoxImporter(ImportContext context, ImportedLines verdicts) {
        this.context = context;
        for (Line line : verdicts.lines()) {
            line.links().forEach(link -> nodes.add(link.used()));
            if (line instanceof Reaction) {
                line.links().forEach(link -> reactants.add(link.used()));
            } else {
                governed.add(line.to());
            }
            DirectedLine stroke = verdicts.stroke(line.id());
            if (stroke != null) {
                stroke.stroke().terminals().forEach(end -> drawnByLines.add(end.ref()));
            }
        }
        for (BoxGlyph box : context.sketch().boxes()) {
            BoxGlyph complex = isSpecies(box) ? complexAround(box) : null;
            if (complex != null) {
                complexes.put(box.id(), complex.id());
                members.computeIfAbsent(complex.id(), id -> new ArrayList<>()).add(box);
            }
        }
    }

    List<Element> elements() {
        List<Element> elements = new ArrayList<>();
        for (BoxGlyph box : context.sketch().boxes()) {
            Point centre = box.centre();
            String text = box.type() == BoxGlyph.Type.SINK ? "∅" : box.type() == BoxGlyph.Type.COPY ? "•" : box.label();
            if (isSpecies(box)) {
                elements.add(species(box));
            } else if (centre != null && !text.isEmpty() && !drawnByLines.contains(box.id())) {
                elements.add(new Caption(box.id(), text, centre, box.info().annotation()));
            }
        }
        return elements;
    }

    boolean isSpecies(BoxGlyph box) {
        return switch (box.type()) {
            case SINK, COPY -> false;
            case MODIFIER, LABEL, GROUP -> nodes.contains(box.id());
            default -> true;
        };
    }

    /** The box itself, or for an implicit complex the frame that is drawn around its members. */
    BoxGlyph outline(BoxGlyph box) {
        return outline(box, 0);
    }

    private BoxGlyph outline(BoxGlyph box, int depth) {
        List<BoxGlyph> inside = membersOf(box);
        BoxGlyph known = inside.isEmpty() || depth > Limits.NESTING ? box : frames.get(box.id());
        if (known == null) {
            List<Point> corners = new ArrayList<>();
            for (BoxGlyph member : inside) {
                BoxGlyph outline = outline(member, depth + 1);
                Stream.of(outline.at(new Point(-1, -1)), outline.at(new Point(1, 1)))
                        .filter(Objects::nonNull)
                        .forEach(corners::add);
            }
            known = corners.isEmpty() ? box : box.around(corners, FRAME_PADDING);
            frames.put(box.id(), known);
        }
        return known;
    }

    private Species species(BoxGlyph box) {
        FeatureChains.Chain chain = context.features().ofFeature(box.id());
        SpeciesKind kind = chain != null ? SpeciesKind.FEATURE : kind(box);
        List<String> inside = kind == SpeciesKind.IMPLICIT_COMPLEX
                ? membersOf(box).stream().map(BoxGlyph::id).toList()
                : List.of();
        boolean placed = box.centre() != null && inside.isEmpty();
        return new Species(
                box.id(),
                freeName(box),
                kind,
                Expression.of((double) kind.defaultAmount()),
                chain == null ? null : chain.owner(),
                inside,
                null,
                placed ? box.centre() : null,
                placed && box.size().width() > 0 && box.size().height() > 0 ? box.size() : null,
                chain == null
                        ? box.info().annotation()
                        : LabelText.merged(
                                box.info().annotation(), chain.stroke().info().annotation()));
    }

    private SpeciesKind kind(BoxGlyph box) {
        String assumption = switch (box.type()) {
            case MODIFIER, LABEL -> "A label that lines treat as a molecule or a process is one";
            case GROUP -> "A group that lines are attached to is one species";
            case FEATURE -> "A feature that is chained to no owner is a species of its own";
            case UNKNOWN -> "A box of an unknown type is a molecule";
            default -> null;
        };
        if (assumption != null) {
            context.assumptions().add(assumption, box.id());
        }
        return switch (box.type()) {
            case CONCEPTUAL -> SpeciesKind.CONCEPTUAL;
            case LABEL ->
                reactants.contains(box.id()) && !governed.contains(box.id())
                        ? SpeciesKind.ELEMENTARY
                        : SpeciesKind.CONCEPTUAL;
            case COMPLEX, GROUP -> SpeciesKind.IMPLICIT_COMPLEX;
            default -> SpeciesKind.ELEMENTARY;
        };
    }

    /** BoxImporter are never merged by their labels: two of one name may be two compartments, or two states. */
    private String freeName(BoxGlyph box) {
        String label = Objects.requireNonNullElse(box.info().get(OwnProperty.NAME), label(box));
        FeatureChains.Chain chain = context.features().ofFeature(box.id());
        String molecule = chain != null ? chain.molecule() : moleculeOf(box.id());
        String scope = molecule.equals(box.id()) ? null : molecule;
        String name = label;
        while (names.putIfAbsent(new Name(scope, name), 1) != null) {
            name = label + " (" + names.merge(new Name(scope, label), 1, Integer::sum) + ")";
            context.assumptions().add("Boxes with one name are different species, and are numbered", box.id());
        }
        return name;
    }

    private String label(BoxGlyph box) {
        String label = LabelText.oneLine(box.label());
        if (label.isEmpty()) {
            List<String> parts = membersOf(box).stream()
                    .map(member -> LabelText.oneLine(member.label()))
                    .filter(part -> !part.isEmpty())
                    .toList();
            label = parts.stream().limit(MAX_MEMBERS_NAMED).collect(Collectors.joining("/"))
                    + (parts.size() > MAX_MEMBERS_NAMED ? "/…" : "");
        }
        String states = box.info().properties().get(GlyphInfo.STATES);
        if (states != null) {
            context.assumptions().add("A state on a box is part of its name", box.id());
        }
        return (label.isBlank() ? "unnamed" : label) + (states == null ? "" : " (" + LabelText.oneLine(states) + ")");
    }

    private String moleculeOf(String id) {
        String molecule = context.features().moleculeOf(id);
        for (int depth = 0; depth <= Limits.NESTING && complexes.containsKey(molecule); depth++) {
            molecule = context.features().moleculeOf(complexes.get(molecule));
        }
        return molecule;
    }

    private List<BoxGlyph> membersOf(BoxGlyph box) {
        return members.getOrDefault(box.id(), List.of());
    }

    /** The nearest group around a box that is a species; none if the groups go round in a circle. */
    private @Nullable BoxGlyph complexAround(BoxGlyph box) {
        BoxGlyph nearest = null;
        BoxGlyph group = context.attachments().box(box.group());
        for (int depth = 0;
                group != null;
                depth++, group = context.attachments().box(group.group())) {
            if (depth > Limits.NESTING) {
                return null;
            }
            boolean holds = group.type() == BoxGlyph.Type.COMPLEX || group.type() == BoxGlyph.Type.GROUP;
            if (nearest == null && holds && isSpecies(group)) {
                nearest = group;
            }
        }
        return nearest;
    }
}
