package org.mimcanvas.translator.exchange.tracing;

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
import org.mimcanvas.translator.exchange.sketch.Box;
import org.mimcanvas.translator.exchange.sketch.Course;
import org.mimcanvas.translator.exchange.sketch.Info;
import org.mimcanvas.translator.exchange.sketch.Property;
import org.mimcanvas.translator.exchange.sketch.Sketch;
import org.mimcanvas.translator.exchange.sketch.Tip;

/** Traces the boxes of a diagram, and has its lines traced. */
public final class Tracer {
    private final Diagram diagram;
    private final Function<String, Placement> placements;
    private final int maxLabel;
    private final GlyphIds ids;
    private final Canvas canvas;

    private Tracer(Diagram diagram, Function<String, Placement> placements, int maxLabel) {
        this.diagram = diagram;
        this.placements = placements;
        this.maxLabel = maxLabel;
        this.ids = new GlyphIds(diagram);
        this.canvas = new Canvas(ids);
    }

    /** The diagram must have no errors. */
    public static Sketch trace(Diagram diagram, Function<String, Placement> placements, int maxLabel) {
        Tracer tracer = new Tracer(diagram, placements, maxLabel);
        diagram.species().forEach(tracer::addSpecies);
        diagram.all(Caption.class).forEach(tracer::addCaption);
        new LineTracer(diagram, placements, maxLabel, tracer.ids, tracer.canvas).addLines();
        Settings settings = diagram.settings();
        Properties properties = new Properties()
                .put(Property.INTERPRETATION, Keywords.of(settings.interpretation()))
                .number(Property.MAX_COMPLEX_SIZE, settings.maxComplexSize(), Settings.DEFAULT.maxComplexSize());
        return tracer.canvas.sketch(
                settings.title(), properties.color(settings.annotation()).with(settings.annotation()));
    }

    private void addSpecies(Species species) {
        String id = ids.of(species.id());
        boolean frame = !species.members().isEmpty();
        Box.Type type = switch (species.kind()) {
            case FEATURE -> Box.Type.FEATURE;
            case CONCEPTUAL -> Box.Type.CONCEPTUAL;
            default -> frame ? Box.Type.COMPLEX : Box.Type.ENTITY;
        };
        boolean sharesMembers = species.members().stream().anyMatch(member -> complexOf(member) == null);
        Properties properties = new Properties()
                .id(species.id(), ids)
                .putIf(frame, Property.NAME, species.name())
                .putIf(
                        type == Box.Type.ENTITY && species.kind() != SpeciesKind.ELEMENTARY,
                        Property.KIND,
                        Keywords.of(species.kind()))
                .putIf(sharesMembers, Property.MEMBERS, ids.of(species.members()))
                .number(Property.AMOUNT, (double) species.amount(), (double)
                        species.kind().defaultAmount());

        if (frame) {
            properties.color(species.annotation());
        }
        String label = frame ? "" : properties.label(species.name(), maxLabel);
        Placement.Extent extent = extent(species.id());
        canvas.add(new Box(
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
            Placement placement = placements.apply(species.id());
            // A feature inside the frame of its own owner is drawn without a link.
            Course link = placement.paths().isEmpty()
                    ? Course.through(List.of(extent(owner).centre(), extent.centre()))
                    : placement.course(0);
            canvas.addStroke(
                    ids.link(species.id()),
                    link,
                    Canvas.onBox(
                            ids.of(owner), extent(owner), link.start(), first ? Tip.FIRST_FEATURE : Tip.NEXT_FEATURE),
                    Canvas.onBox(id, extent, link.end(), first ? Tip.BARE : Tip.NEXT_FEATURE),
                    Info.NONE);
        }
    }

    private void addCaption(Caption caption) {
        Info info = new Properties().id(caption.id(), ids).with(caption.annotation());
        Size size = extent(caption.id()).size();
        canvas.add(new Box(ids.of(caption.id()), Box.Type.LABEL, caption.text(), caption.position(), size, null, info));
    }

    /** A glyph can lie in only one group. */
    private @Nullable String complexOf(String member) {
        List<Link> complexes = diagram.graph().outgoingEdgesOf(member).stream()
                .filter(link -> link.role() == Link.Role.MEMBER)
                .toList();
        return complexes.size() == 1 ? ids.of(complexes.get(0).user()) : null;
    }

    private Placement.Extent extent(String id) {
        return requireNonNull(placements.apply(id).box());
    }
}
