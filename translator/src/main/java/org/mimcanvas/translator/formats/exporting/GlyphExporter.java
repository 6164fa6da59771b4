package org.mimcanvas.translator.formats.exporting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Traces the boxes of a diagram, and has its lines traced. */
public final class GlyphExporter {
    private final Diagram diagram;
    private final Function<String, DrawnElement> placements;
    private final int maxLabel;
    private final GlyphIds ids;
    private final ExportedGlyphs canvas;

    private GlyphExporter(Diagram diagram, Function<String, DrawnElement> placements, int maxLabel) {
        this.diagram = diagram;
        this.placements = placements;
        this.maxLabel = maxLabel;
        this.ids = new GlyphIds(diagram);
        this.canvas = new ExportedGlyphs(ids);
    }

    /** The diagram must have no errors. */
    public static GlyphMap trace(Diagram diagram, Function<String, DrawnElement> placements, int maxLabel) {
        GlyphExporter tracer = new GlyphExporter(diagram, placements, maxLabel);
        diagram.species().forEach(tracer::addSpecies);
        diagram.all(Caption.class).forEach(tracer::addCaption);
        new LineExporter(diagram, placements, maxLabel, tracer.ids, tracer.canvas).addLines();
        Settings settings = diagram.settings();
        OwnPropertyWriter properties = new OwnPropertyWriter()
                .put(OwnProperty.INTERPRETATION, Keywords.of(settings.interpretation()))
                .number(OwnProperty.MAX_COMPLEX_SIZE, settings.maxComplexSize(), Settings.DEFAULT.maxComplexSize());
        return tracer.canvas.sketch(
                settings.title(), properties.color(settings.annotation()).with(settings.annotation()));
    }

    private void addSpecies(Species species) {
        String id = ids.of(species.id());
        boolean frame = !species.members().isEmpty();
        BoxGlyph.Type type = switch (species.kind()) {
            case FEATURE -> BoxGlyph.Type.FEATURE;
            case CONCEPTUAL -> BoxGlyph.Type.CONCEPTUAL;
            default -> frame ? BoxGlyph.Type.COMPLEX : BoxGlyph.Type.ENTITY;
        };
        boolean sharesMembers = species.members().stream().anyMatch(member -> complexOf(member) == null);
        OwnPropertyWriter properties = new OwnPropertyWriter()
                .id(species.id(), ids)
                .putIf(frame, OwnProperty.NAME, species.name())
                .putIf(
                        type == BoxGlyph.Type.ENTITY && species.kind() != SpeciesKind.ELEMENTARY,
                        OwnProperty.KIND,
                        Keywords.of(species.kind()))
                .putIf(sharesMembers, OwnProperty.MEMBERS, ids.of(species.members()))
                .number(OwnProperty.AMOUNT, species.amount(), Expression.of((double)
                        species.kind().defaultAmount()));

        if (frame) {
            properties.color(species.annotation());
        }
        String label = frame ? "" : properties.label(species.name(), maxLabel);
        DrawnElement.Extent extent = extent(species.id());
        canvas.add(new BoxGlyph(
                id,
                type,
                label,
                frame ? null : extent.centre(),
                extent.size(),
                complexOf(species.id()),
                properties.with(species.annotation())));
        String owner = species.owner();
        if (owner != null) {
            boolean first = !(diagram.get(owner) instanceof Species before && before.kind() == SpeciesKind.FEATURE);
            DrawnElement placement = placements.apply(species.id());
            // A feature inside the frame of its own owner is drawn without a link.
            GlyphPath link = placement.paths().isEmpty()
                    ? GlyphPath.through(List.of(extent(owner).centre(), extent.centre()))
                    : placement.course(0);
            canvas.addStroke(
                    ids.link(species.id()),
                    link,
                    ExportedGlyphs.onBox(
                            ids.of(owner),
                            extent(owner),
                            link.start(),
                            first ? Arrowhead.FIRST_FEATURE : Arrowhead.NEXT_FEATURE),
                    ExportedGlyphs.onBox(id, extent, link.end(), first ? Arrowhead.BARE : Arrowhead.NEXT_FEATURE),
                    GlyphInfo.NONE);
        }
    }

    private void addCaption(Caption caption) {
        GlyphInfo info = new OwnPropertyWriter().id(caption.id(), ids).with(caption.annotation());
        Size size = extent(caption.id()).size();
        canvas.add(new BoxGlyph(
                ids.of(caption.id()), BoxGlyph.Type.LABEL, caption.text(), caption.position(), size, null, info));
    }

    /** A glyph can lie in only one group. */
    private @Nullable String complexOf(String member) {
        List<Link> complexes = diagram.graph().outgoingEdgesOf(member).stream()
                .filter(link -> link.role() == Link.Role.MEMBER)
                .toList();
        return complexes.size() == 1 ? ids.of(complexes.get(0).user()) : null;
    }

    private DrawnElement.Extent extent(String id) {
        return requireNonNull(placements.apply(id).box());
    }
}
