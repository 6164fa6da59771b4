package org.mimcanvas.translator.formats.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Makes a species, a caption or a shape of each box that no line draws as its own glyph. */
final class BoxImporter {
    private final ImportContext context;
    private final BoxRoles roles;
    private final BoxNames names;
    private final Map<String, String> originals;
    private final Map<String, String> given = new HashMap<>();

    BoxImporter(ImportContext context, BoxRoles roles, Map<String, String> originals) {
        this.context = context;
        this.roles = roles;
        this.names = new BoxNames(context, roles);
        this.originals = originals;
    }

    List<Element> elements() {
        List<BoxGlyph> boxes = context.sketch().boxes();
        boxes.stream()
                .filter(box -> roles.isSpecies(box) && original(box) == null)
                .forEach(box -> given.put(box.id(), names.claim(box)));
        List<Element> elements = new ArrayList<>();
        for (BoxGlyph box : boxes) {
            Annotation annotation = annotation(box);
            Point centre = Objects.requireNonNullElse(roles.outline(box).centre(), new Point(0, 0));
            Annotation usual = KeptProperty.ELEMENT.in(annotation, null);
            switch (roles.of(box)) {
                case SPECIES -> elements.add(species(box, annotation));
                case CAPTION -> {
                    String text = box.type() == BoxGlyph.Type.SINK
                            ? "∅"
                            : box.type() == BoxGlyph.Type.COPY ? "•" : box.label();
                    elements.add(new Caption(
                            box.id(), text, centre, box.type() == BoxGlyph.Type.LABEL ? box.size() : null, usual));
                }
                case SHAPE ->
                    elements.add(
                            box.type().isGroup()
                                    ? Shape.of(
                                                    box.id(),
                                                    centre,
                                                    roles.outline(box).size())
                                            .withAnnotation(KeptProperty.ELEMENT.in(annotation, "Group"))
                                    : Shape.of(box.id(), centre, box.size())
                                            .withText(box.label())
                                            .withAnnotation(usual));
                case STATE -> {
                    Point relative = requireNonNull(context.attachments().box(box.group()))
                            .relative(centre);
                    elements.add(new Shape(
                            box.id(),
                            box.label(),
                            RouteImporter.tidy(relative),
                            box.size(),
                            box.group(),
                            List.of(),
                            annotation));
                }
                case GROUP -> elements.add(group(box, annotation));
                case PART_OF_LINE, NOTHING -> {}
            }
        }
        return elements;
    }

    /** With the group that the box lies in, if it cannot be among that group's members. */
    private Annotation annotation(BoxGlyph box) {
        BoxGlyph group = context.attachments().box(box.group());
        boolean unlisted = group != null && group.type().isGroup() && roles.isSpecies(group) && !roles.isSpecies(box);
        return unlisted
                ? KeptProperty.GROUP.in(box.info().annotation(), box.group())
                : box.info().annotation();
    }

    /** PathVisio shows the text of no group but a pathway's. */
    private Shape group(BoxGlyph box, Annotation annotation) {
        String style = KeptProperty.TYPE.of(annotation);
        boolean shown = style.isEmpty()
                || box.info().get(OwnProperty.LABEL) != null
                || (style.equals("Pathway") && !BoxNames.label(box).isEmpty());
        return Shape.group(
                        box.id(),
                        roles.membersOf(box).stream().map(BoxGlyph::id).toList())
                .withText(shown ? box.label() : "")
                .withAnnotation(shown ? KeptProperty.TEXT_LABEL.in(annotation, null) : annotation);
    }

    private @Nullable BoxGlyph original(BoxGlyph box) {
        BoxGlyph original = context.attachments().box(originals.get(box.id()));
        return original != null && roles.isSpecies(original) ? original : null;
    }

    private Species species(BoxGlyph box, Annotation own) {
        FeatureChains.Chain chain = context.features().ofFeature(box.id());
        BoxGlyph original = original(box);
        BoxGlyph first = original == null ? box : original;
        SpeciesKind kind = roles.kindOf(first);
        String name = requireNonNull(given.get(first.id()));
        List<String> inside = roles.membersOf(box).stream().map(BoxGlyph::id).toList();
        boolean placed = box.centre() != null && inside.isEmpty();
        Annotation annotation = chain == null
                ? own
                : LabelText.merged(own, chain.stroke().info().annotation());
        if (chain == null) {
            noteKind(box);
        }
        Appearance look = annotation.appearance().withLabel(names.shown(box, name));
        if (KeptProperty.ELEMENT.of(annotation).equals("Label")) {
            look = look.withOutline(Objects.requireNonNullElse(look.outline(), Outline.NONE))
                    .withFill(Objects.requireNonNullElse(look.fill(), Appearance.NO_FILL));
        }
        return Species.of(box.id(), kind)
                .withName(name)
                .withOwner(chain == null ? null : chain.owner())
                .withMembers(inside)
                .withCopyOf(original == null ? null : original.id())
                .withPosition(placed ? box.centre() : null)
                .withSize(placed && box.size().width() + box.size().height() > 0 ? box.size() : null)
                .withAnnotation(annotation.withAppearance(look));
    }

    private void noteKind(BoxGlyph box) {
        String assumption = switch (box.type()) {
            case MODIFIER, LABEL -> "A label that lines treat as a molecule or a process is one";
            case GROUP -> "A plain group that lines treat as one molecule is a complex";
            case FEATURE -> "A feature that is chained to no owner is a species of its own";
            case UNKNOWN -> "A box of an unknown type is a molecule";
            default -> null;
        };
        if (assumption != null) {
            context.assumptions().add(assumption, box.id());
        }
    }
}
