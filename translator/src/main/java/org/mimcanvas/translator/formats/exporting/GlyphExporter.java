package org.mimcanvas.translator.formats.exporting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Makes glyphs of the boxes of a diagram, and has its lines traced. */
public final class GlyphExporter {
    /**
     * What a format can hold.
     *
     * @param drawings whether it has labels, shapes, states and styles
     */
    public record Room(int maxLabel, boolean drawings) {}

    private final Diagram diagram;
    private final Function<String, DrawnElement> placements;
    private final Room room;
    private final GlyphIds ids;
    private final BoxGroups groups;
    private final ExportedGlyphs canvas;

    private GlyphExporter(Diagram diagram, Function<String, DrawnElement> placements, Room room) {
        this.diagram = diagram;
        this.placements = placements;
        this.room = room;
        this.ids = new GlyphIds(diagram);
        this.groups = new BoxGroups(diagram);
        this.canvas = new ExportedGlyphs(ids);
    }

    /** The diagram must have no errors. Adds to the list what the glyphs cannot show. */
    public static GlyphMap trace(
            Diagram diagram, Function<String, DrawnElement> placements, Room room, List<String> leftOut) {
        GlyphExporter exporter = new GlyphExporter(diagram, placements, room);
        diagram.species().forEach(exporter::addSpecies);
        diagram.all(Caption.class).forEach(exporter::addCaption);
        diagram.all(Shape.class).forEach(exporter::addShape);
        new LineExporter(diagram, placements, room, exporter.ids, exporter.canvas).addLines();
        Settings settings = diagram.settings();
        Settings undrawn = settings.withTitle("")
                .withInterpretation(Settings.DEFAULT.interpretation())
                .withMaxComplexSize(Settings.DEFAULT.maxComplexSize())
                .withAnnotation(Annotation.NONE);
        OwnPropertyWriter properties = new OwnPropertyWriter()
                .put(OwnProperty.INTERPRETATION, Keywords.of(settings.interpretation()))
                .number(OwnProperty.MAX_COMPLEX_SIZE, settings.maxComplexSize(), Settings.DEFAULT.maxComplexSize());
        properties.putIf(
                room.drawings()
                        && !KeptProperty.PATHWAY.of(settings.annotation()).isEmpty(),
                OwnProperty.PATHWAY,
                "true");
        if (!undrawn.equals(Settings.DEFAULT)) {
            properties.put(OwnProperty.MODEL, MimFile.write(Diagram.EMPTY.withSettings(undrawn)));
        }
        GlyphMap map = exporter.canvas.sketch(
                settings.title(), properties.color(settings.annotation()).with(settings.annotation()), room.drawings());
        if (exporter.canvas.lostCurves() > 0) {
            leftOut.add("Curves that no curved connector follows are written as many short segments ("
                    + exporter.canvas.lostCurves() + ").");
        }
        return map;
    }

    private void addSpecies(Species species) {
        String id = ids.of(species.id());
        boolean frame = !species.members().isEmpty();
        BoxGlyph.Type type = switch (species.kind()) {
            case FEATURE -> BoxGlyph.Type.FEATURE;
            case CONCEPTUAL -> BoxGlyph.Type.CONCEPTUAL;
            default -> frame ? BoxGlyph.Type.COMPLEX : BoxGlyph.Type.ENTITY;
        };
        String shown = room.drawings() ? species.appearance().label() : null;
        OwnPropertyWriter properties = new OwnPropertyWriter()
                .id(species.id(), ids)
                .putIf(frame || shown != null, OwnProperty.NAME, species.name())
                .optional(OwnProperty.LABEL, shown)
                .optional(OwnProperty.COPY_OF, species.copyOf() == null ? null : ids.of(species.copyOf()))
                .putIf(
                        type == BoxGlyph.Type.ENTITY && species.kind() != SpeciesKind.ELEMENTARY,
                        OwnProperty.KIND,
                        Keywords.of(species.kind()))
                .putIf(!groups.showsMembers(species), OwnProperty.MEMBERS, ids.of(species.members()))
                .number(OwnProperty.AMOUNT, species.amount(), Expression.of((double)
                        species.kind().defaultAmount()));
        if (frame) {
            properties.color(species.annotation());
        }
        String label = frame ? "" : shown != null ? shown : properties.label(species.name(), room.maxLabel());
        DrawnElement.Extent extent = extent(species.id());
        canvas.add(new BoxGlyph(
                id,
                type,
                label,
                frame ? null : extent.centre(),
                Objects.requireNonNullElse(species.size(), extent.size()),
                groupOf(species),
                properties.with(species.annotation())));
        String owner = species.owner();
        if (owner != null) {
            addLink(species, owner);
        }
    }

    private void addLink(Species feature, String owner) {
        boolean first = !(diagram.get(owner) instanceof Species before && before.kind() == SpeciesKind.FEATURE);
        DrawnElement placement = placements.apply(feature.id());
        DrawnElement.Extent extent = extent(feature.id());
        // A feature inside the frame of its own owner is drawn without a link.
        GlyphPath link = placement.paths().isEmpty()
                ? GlyphPath.through(List.of(extent(owner).centre(), extent.centre()))
                : placement.course(0);
        canvas.add(new ExportedGlyphs.Traced(
                ids.link(feature.id()),
                link,
                null,
                true,
                ExportedGlyphs.onBox(
                        ids.of(owner),
                        extent(owner),
                        link.start(),
                        first ? Arrowhead.FIRST_FEATURE : Arrowhead.NEXT_FEATURE),
                ExportedGlyphs.onBox(
                        ids.of(feature.id()), extent, link.end(), first ? Arrowhead.BARE : Arrowhead.NEXT_FEATURE),
                GlyphInfo.NONE));
    }

    private void addCaption(Caption caption) {
        if (room.drawings()) {
            Size size = Objects.requireNonNullElse(
                    caption.size(), extent(caption.id()).size());
            add(caption, BoxGlyph.Type.LABEL, caption.text(), caption.position(), size, groupOf(caption));
        }
    }

    private void addShape(Shape shape) {
        String owner = shape.owner();
        if (BoxGroups.isGroup(shape) && (room.drawings() || Groups.holdsSpecies(diagram, shape.id()))) {
            OwnPropertyWriter properties = new OwnPropertyWriter()
                    .id(shape.id(), ids)
                    .color(shape.annotation())
                    .putIf(!shape.text().isEmpty(), OwnProperty.LABEL, shape.text());
            canvas.add(new BoxGlyph(
                    ids.of(shape.id()),
                    BoxGlyph.Type.GROUP,
                    shape.text(),
                    null,
                    new Size(0, 0),
                    groupOf(shape),
                    properties.with(shape.annotation())));
        } else if (room.drawings() && owner == null) {
            add(shape, BoxGlyph.Type.SHAPE, shape.text(), shape.position(), shape.size(), groupOf(shape));
        } else if (room.drawings() && owner != null) {
            BoxGlyph box = canvas.box(ids.of(owner));
            Point at = box == null ? null : box.at(shape.position());
            if (at != null && box != null && box.type() != BoxGlyph.Type.STATE) {
                add(shape, BoxGlyph.Type.STATE, shape.text(), at, shape.size(), ids.of(owner));
            } else {
                // Only a box with a place of its own can carry a state.
                add(shape, BoxGlyph.Type.SHAPE, shape.text(), extent(shape.id()).centre(), shape.size(), null);
            }
        }
    }

    private void add(
            Element element, BoxGlyph.Type type, String text, Point centre, Size size, @Nullable String group) {
        GlyphInfo info = new OwnPropertyWriter().id(element.id(), ids).with(element.annotation());
        canvas.add(new BoxGlyph(ids.of(element.id()), type, text, centre, size, group, info));
    }

    private @Nullable String groupOf(Element element) {
        String group = groups.of(element);
        return group == null ? null : ids.of(group);
    }

    private DrawnElement.Extent extent(String id) {
        return requireNonNull(placements.apply(id).box());
    }
}
