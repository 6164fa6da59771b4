package org.mimcanvas.translator.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.translator.formats.exporting.DrawnElement;
import org.mimcanvas.translator.formats.exporting.GlyphExporter;
import org.mimcanvas.translator.formats.gpml.GpmlWriter;
import org.mimcanvas.translator.formats.mimml.MimmlWriter;

/** Writes MIMML and GPML 2013a. A diagram with errors has no meaning to hand on, and is refused. */
public final class MapExport {
    /** The file's text, and a sentence for each thing that it lacks. */
    public record Exported(String text, List<String> leftOut) {}

    private MapExport() {}

    public static Exported mimml(Diagram diagram, Function<String, DrawnElement> placements) {
        List<String> leftOut = leftOutOfBoth(diagram);
        long cut = diagram.species().stream()
                .filter(box -> box.members().isEmpty() && box.name().length() > MimmlWriter.MAX_LABEL)
                .count();
        if (cut > 0) {
            leftOut.add("Other tools show only the first " + MimmlWriter.MAX_LABEL + " characters of longer names ("
                    + cut + ").");
        }
        note(
                leftOut,
                "Free text labels, which MIMML does not have",
                diagram.all(Caption.class).size());
        note(
                leftOut,
                "Shapes and states, which MIMML does not have",
                diagram.all(Shape.class).stream()
                        .filter(shape -> !Groups.holdsSpecies(diagram, shape.id()))
                        .count());
        note(
                leftOut,
                "Outlines, fills, line styles and fonts, and heads that are not Kohn's",
                diagram.elements().stream()
                        .filter(element -> !element.appearance().equals(Appearance.USUAL))
                        .count());
        note(
                leftOut,
                "What was kept from a GPML file, such as the types of nodes and the organism",
                annotations(diagram)
                        .filter(annotation -> !annotation.properties().isEmpty())
                        .count());
        note(
                leftOut,
                "The NCI's tools show the references of a species as a property, and not as citations",
                diagram.species().stream()
                        .filter(box -> !box.annotation().references().isEmpty())
                        .count());
        GlyphExporter.Room room = new GlyphExporter.Room(MimmlWriter.MAX_LABEL, false);
        String text = new MimmlWriter(GlyphExporter.trace(diagram, placements, room, leftOut)).write(leftOut);
        return new Exported(text, List.copyOf(leftOut));
    }

    public static Exported gpml(Diagram diagram, Function<String, DrawnElement> placements) {
        List<String> leftOut = leftOutOfBoth(diagram);

        GlyphExporter.Room room = new GlyphExporter.Room(Integer.MAX_VALUE, true);
        String text = new GpmlWriter(GlyphExporter.trace(diagram, placements, room, leftOut)).write(leftOut);
        return new Exported(text, List.copyOf(leftOut));
    }

    private static List<String> leftOutOfBoth(Diagram diagram) {
        Validation.requireTranslatable(diagram);
        List<String> leftOut = new ArrayList<>();
        if (diagram.species().stream().anyMatch(box -> box.kind() == SpeciesKind.DNA_SITE)) {
            leftOut.add("The format has no glyph for a DNA site, so other tools show a plain box.");
        }
        boolean unknownFields = annotations(diagram)
                .anyMatch(annotation -> !annotation.unknownFields().isEmpty());
        if (unknownFields) {
            leftOut.add("Fields of the .mim file that this version does not know.");
        }
        return leftOut;
    }

    private static Stream<Annotation> annotations(Diagram diagram) {
        return Stream.concat(
                Stream.of(diagram.settings().annotation()),
                diagram.elements().stream().map(Element::annotation));
    }

    private static void note(List<String> leftOut, String what, long count) {
        if (count > 0) {
            leftOut.add(what + " (" + count + ").");
        }
    }
}
