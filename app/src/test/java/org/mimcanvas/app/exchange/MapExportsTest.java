package org.mimcanvas.app.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.edit.Deletion;
import org.mimcanvas.model.file.EveryField;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.formats.MapExport;
import org.mimcanvas.translator.formats.MapImport;
import org.mimcanvas.translator.formats.SharedMaps;
import org.xml.sax.SAXException;

class MapExportsTest {
    enum Format {
        MIMML,
        GPML;

        MapExport.Exported of(Diagram diagram) {
            return this == MIMML ? MapExports.mimml(diagram) : MapExports.gpml(diagram);
        }
    }

    private static final String AWKWARD = """
            {"title": "<b>&\\"x\\"", "notes": "one\\r\\ntwo ]]>", "species": [
              {"id": "1 a", "name": "<b>&\\"x\\"", "x": 100, "y": 100, "references": ["free text", "doi:10.1/x <y>"]},
              {"id": "glyph1", "name": "a name that is far longer than MIMML allows", "x": 500, "y": 100},
              {"id": "κ", "name": " two  spaces\\nand a break", "x": 100, "y": 300, "databaseIds": ["Entrez Gene:7", "bare"]},
              {"id": "ref1", "x": 500, "y": 300}, {"id": "empty", "kind": "implicit-complex", "x": 700, "y": 300},
              {"id": "one", "kind": "implicit-complex", "members": ["ref1"]},
              {"id": "other", "kind": "implicit-complex", "members": ["glyph1", "ref1"]}],
             "reactions": [{"id": "a:b", "kind": "binding", "from": "1 a", "to": "κ"},
              {"id": "m", "kind": "modification", "modifier": "a modifier that is longer than 25", "to": "a:b"},
              {"id": "none", "kind": "conversion", "from": "one"}]}
            """;

    @ParameterizedTest
    @EnumSource
    void theCasesReadBackTheSame(Format format) {
        Cases.diagramNames().stream()
                .filter(name -> !name.matches("scaffold.*|chain.*|dsmts.*"))
                .forEach(name -> assertReadsBack(format, name, Cases.diagram(name)));
    }

    @ParameterizedTest
    @EnumSource
    void everyFieldReadsBack(Format format) {
        assertReadsBack(format, "every field", EveryField.diagram());
        Diagram newest = inRows(MimFile.read(EveryField.versionTwo().getBytes(UTF_8), "version 2")
                .diagram());
        Diagram back = MapImport.read(format.of(newest).text().getBytes(UTF_8), "version 2")
                .diagram();
        assertThat(DiagramFacts.differences(DiagramFacts.meaning(newest), DiagramFacts.meaning(back)))
                .filteredOn(line -> format == Format.GPML || line.contains("\"kind\""))
                .isEmpty();
        assertThat(back.settings().withAnnotation(Annotation.NONE))
                .isEqualTo(newest.settings().withAnnotation(Annotation.NONE));
    }

    @ParameterizedTest
    @EnumSource
    void awkwardIdsAndNamesReadBack(Format format) {
        assertReadsBack(format, "awkward", Cases.parse(AWKWARD));
    }

    @ParameterizedTest
    @EnumSource
    void randomDiagramsReadBack(Format format) {
        for (int seed = 0; seed < 15; seed++) {
            assertReadsBack(format, "seed " + seed, RandomDiagrams.extended(seed));
        }
    }

    @ParameterizedTest
    @EnumSource
    void publishedMapsReadBack(Format format) throws IOException {
        SharedMaps.names()
                .forEach(name ->
                        assertReadsBack(format, name, SharedMaps.read(name).diagram()));
    }

    @ParameterizedTest
    @CsvSource({"MIMML, mim_vis.xsd", "GPML, GPML2013a.xsd"})
    void exportsAreValidAgainstTheSchema(Format format, String schema) throws SAXException {
        Validator validator = SchemaFactory.newDefaultInstance()
                .newSchema(SharedMaps.path("schemas/" + schema).toFile())
                .newValidator();
        List<Diagram> diagrams = List.of(
                Diagram.EMPTY,
                EveryField.diagram(),
                Cases.parse(AWKWARD),
                Cases.diagram("every-symbol"),
                SharedMaps.read("mimml/chk2-8-6-2010.mimml").diagram(),
                SharedMaps.read("gpml/WP4507.gpml").diagram());
        for (Diagram diagram : diagrams) {
            StreamSource source =
                    new StreamSource(new StringReader(format.of(inRows(diagram)).text()));
            assertThatCode(() -> validator.validate(source)).doesNotThrowAnyException();
        }
    }

    @Test
    void anExportSaysWhatItLeftOut() {
        Diagram diagram = EveryField.diagram().with(Species.of("bell").withName("a\u0007"));
        assertThat(MapExports.mimml(diagram).leftOut())
                .anyMatch(s -> s.contains("labels"))
                .anyMatch(s -> s.contains("DNA site"))
                .anyMatch(s -> s.contains("Control characters"));
        assertThat(MapExports.gpml(Cases.diagram("paper-binding")).leftOut()).isEmpty();
    }

    @Test
    void aDiagramWithErrorsIsRefused() {
        Diagram twins =
                Diagram.of(Species.of("a").withName("A"), Species.of("b").withName("A"));
        assertThatThrownBy(() -> MapExports.gpml(twins))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("named A");
    }

    private static void assertReadsBack(Format format, String name, Diagram given) {
        Diagram diagram = inRows(given);
        if (format == Format.MIMML) {
            diagram = Deletion.delete(
                    diagram,
                    diagram.elements().stream()
                            .filter(element -> element instanceof Caption
                                    || (element instanceof Shape && !Groups.holdsSpecies(given, element.id())))
                            .map(Element::id)
                            .toList());
        }
        MapImport.Imported back = MapImport.read(format.of(diagram).text().getBytes(UTF_8), name);
        assertThat(back.problems()).as(name).noneMatch(Problem::isError);
        Function<Diagram, List<String>> facts = format == Format.GPML ? DiagramFacts::all : DiagramFacts::plain;
        assertThat(DiagramFacts.differences(facts.apply(diagram), facts.apply(back.diagram())))
                .as(name)
                .isEmpty();
        if (format == Format.MIMML && !DiagramFacts.all(diagram).equals(DiagramFacts.plain(diagram))) {
            return;
        }
        Drawing after = Drawing.of(back.diagram());
        for (Figure figure : Drawing.of(diagram).figures()) {
            List<Point> expected = landmarks(figure);
            List<Point> actual = landmarks(after.figure(figure.id()));
            String where = name + ": " + figure.id() + " " + expected + " " + actual;
            assertThat(actual).as(where).hasSameSizeAs(expected);
            for (int i = 0; i < expected.size(); i++) {
                assertThat(actual.get(i).distance(expected.get(i))).as(where).isLessThan(0.5);
            }
        }
    }

    /** Far quicker than a real layout. */
    private static Diagram inRows(Diagram diagram) {
        List<Species> unplaced = diagram.species().stream()
                .filter(box -> box.position() == null && box.members().isEmpty())
                .toList();
        return diagram.withAll(IntStream.range(0, unplaced.size())
                .mapToObj(i -> unplaced.get(i).withPosition(new Point(100 + i % 3 * 240, 100 + i / 3 * 160)))
                .toList());
    }

    private static List<Point> landmarks(Figure figure) {
        List<Point> points = new ArrayList<>();
        figure.paths().forEach(path -> points.addAll(path.points()));
        if (figure.box() != null) {
            points.add(new Point(figure.box().minX(), figure.box().minY()));
            points.add(new Point(figure.box().maxX(), figure.box().maxY()));
        }
        if (figure.bullet() != null) {
            points.add(figure.bullet());
        }
        return points;
    }
}
