package org.mimcanvas.translator.formats.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/**
 * Finds the boxes that show one species. In a pathway those with the same name and states do, unless a line leads from
 * one to another, as a transport does. A Kohn map draws each species once.
 */
final class RepeatedBoxes {
    private final ImportContext context;
    private final BoxRoles roles;
    private final BoxNames names;
    private final List<BoxGlyph> membranes;
    private final Map<String, String> keys = new HashMap<>();
    private final Map<String, String> originals = new HashMap<>();

    private RepeatedBoxes(ImportContext context, BoxRoles roles) {
        this.context = context;
        this.roles = roles;
        this.names = new BoxNames(context, roles);
        this.membranes = context.sketch().boxes().stream()
                .filter(box -> box.type() == BoxGlyph.Type.SHAPE
                        && (box.info().annotation().appearance().lineStyle() == LineStyle.DOUBLE
                                || box.info().properties().containsKey("org.pathvisio.CellularComponentProperty")))
                .toList();
    }

    /** The id of the first box, for each further box of a species. */
    static Map<String, String> originals(ImportContext context, ImportedLines verdicts, BoxRoles roles) {
        RepeatedBoxes found = new RepeatedBoxes(context, roles);
        if (context.isPathway()) {
            found.joinByName(verdicts);
        }
        found.joinStated();
        return found.originals;
    }

    private void joinByName(ImportedLines verdicts) {
        Map<String, List<BoxGlyph>> alike = new LinkedHashMap<>();
        for (BoxGlyph box : context.sketch().boxes()) {
            boolean named =
                    !BoxNames.label(box).isEmpty() || !roles.membersOf(box).isEmpty();
            if (named && isWhole(box) && box.info().get(OwnProperty.COPY_OF) == null) {
                alike.computeIfAbsent(key(box), key -> new ArrayList<>()).add(box);
            }
        }
        Set<String> apart = ledBetween(verdicts);
        for (List<BoxGlyph> boxes : alike.values()) {
            List<BoxGlyph> distinct =
                    boxes.stream().filter(box -> apart.contains(box.id())).toList();
            for (BoxGlyph box : boxes) {
                BoxGlyph original = distinct.stream()
                        .min(Comparator.comparingDouble(other -> distance(box, other)))
                        .orElse(boxes.get(0));
                if (!apart.contains(box.id()) && !original.id().equals(box.id())) {
                    join(box, original);
                    context.assumptions()
                            .add(
                                    !compartments(box).equals(compartments(original))
                                            ? "Boxes with one name are one species, although they lie in different compartments"
                                            : distinct.isEmpty()
                                                    ? "Boxes with one name are one species"
                                                    : "Where one name stands for several species, a further box is the nearest of them",
                                    original.id(),
                                    box.id());
                }
            }
        }
    }

    /** The ids of the membranes around a box. They change nothing, but a reader would want to know. */
    private List<String> compartments(BoxGlyph box) {
        Point centre = Objects.requireNonNullElse(roles.outline(box).centre(), new Point(0, 0));
        return membranes.stream()
                .filter(shape -> Math.max(
                                Math.abs(shape.relative(centre).x()),
                                Math.abs(shape.relative(centre).y()))
                        < 1)
                .map(BoxGlyph::id)
                .toList();
    }

    /** The members of a complex follow it. */
    private void join(BoxGlyph copy, BoxGlyph original) {
        originals.put(copy.id(), original.id());
        List<BoxGlyph> copies = inOrder(copy);
        List<BoxGlyph> firsts = inOrder(original);
        for (int i = 0; i < copies.size(); i++) {
            join(copies.get(i), firsts.get(i));
        }
    }

    /** An alias, and a copy in a file that we wrote unless it has been renamed since. */
    private void joinStated() {
        List<BoxGlyph> innerFirst = context.sketch().boxes().stream()
                .sorted(Comparator.comparingInt(this::height))
                .toList();
        for (BoxGlyph box : innerFirst) {
            BoxGlyph original = context.attachments().box(box.info().get(OwnProperty.COPY_OF));
            if (original != null
                    && original.info().get(OwnProperty.COPY_OF) == null
                    && Stream.of(box, original)
                            .allMatch(each ->
                                    roles.isSpecies(each) && context.features().ofFeature(each.id()) == null)
                    && roles.membersOf(box).stream().allMatch(member -> originals.containsKey(member.id()))
                    && (context.own() ? names.wanted(box).equals(names.wanted(original)) : isWhole(box))) {
                originals.put(box.id(), originals.getOrDefault(original.id(), original.id()));
            }
        }
    }

    private int height(BoxGlyph box) {
        return roles.membersOf(box).stream()
                .mapToInt(member -> height(member) + 1)
                .max()
                .orElse(0);
    }

    /** The boxes at the two sides of one line, or of one conversion with its side lines, that look alike. */
    private Set<String> ledBetween(ImportedLines verdicts) {
        Map<String, Map<End, List<BoxGlyph>>> sides = new HashMap<>();
        for (DirectedLine stroke : verdicts.strokes()) {
            Line line = verdicts.line(stroke.id());
            boolean bond = line instanceof Reaction reaction
                    ? reaction.kind().makesBond()
                    : line == null && stroke.tip().isSymmetric();
            if (!bond && stroke.tip().isHead()) {
                for (End end : End.values()) {
                    sides.computeIfAbsent(stroke.root().id(), id -> new EnumMap<>(End.class))
                            .computeIfAbsent(end, key -> new ArrayList<>())
                            .addAll(wholesAt(stroke.target(end).box()));
                }
            }
        }
        Set<String> apart = new HashSet<>();
        for (Map<End, List<BoxGlyph>> line : sides.values()) {
            Map<String, List<BoxGlyph>> targets =
                    line.getOrDefault(End.TO, List.of()).stream().collect(Collectors.groupingBy(this::key));
            for (BoxGlyph source : line.getOrDefault(End.FROM, List.of())) {
                targets.getOrDefault(key(source), List.of()).stream()
                        .filter(target -> !target.id().equals(source.id()))
                        .forEach(target -> apart.addAll(List.of(source.id(), target.id())));
            }
        }
        return apart;
    }

    private List<BoxGlyph> wholesAt(@Nullable BoxGlyph box) {
        List<BoxGlyph> boxes = box == null
                ? List.of()
                : roles.isSpecies(box) ? List.of(box) : context.attachments().nodesIn(box);
        return boxes.stream()
                .flatMap(each -> Stream.ofNullable(context.attachments().box(roles.moleculeOf(each.id()))))
                .toList();
    }

    private boolean isWhole(BoxGlyph box) {
        return roles.isSpecies(box)
                && roles.moleculeOf(box.id()).equals(box.id())
                && context.attachments().strokesAt(box).stream()
                        .noneMatch(stroke -> context.features().ofStroke(stroke) != null);
    }

    /** A gene product and a protein are drawn alike, but an RNA is another molecule. */
    private String key(BoxGlyph box) {
        String known = keys.get(box.id());
        if (known == null) {
            boolean rna = KeptProperty.TYPE.of(box.info().annotation()).equalsIgnoreCase("RNA");
            String name = box.type().isGroup() ? BoxNames.label(box) : names.wanted(box);
            boolean hasFeatures = context.attachments().strokesAt(box).stream()
                    .anyMatch(stroke -> context.features().ofStroke(stroke) != null);
            known = roles.kindOf(box) + (rna ? " RNA " : " ") + name.length() + " " + name
                    + (hasFeatures ? box.id() : "")
                    + inOrder(box).stream().map(this::key).toList();
            keys.put(box.id(), known);
        }
        return known;
    }

    private List<BoxGlyph> inOrder(BoxGlyph complex) {
        return roles.membersOf(complex).stream()
                .sorted(Comparator.comparing(this::key))
                .toList();
    }

    private double distance(BoxGlyph one, BoxGlyph other) {
        Point here = roles.outline(one).centre();
        Point there = roles.outline(other).centre();
        return here == null || there == null ? Double.MAX_VALUE : here.distance(there);
    }
}
