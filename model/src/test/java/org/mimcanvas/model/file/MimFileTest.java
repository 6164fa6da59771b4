package org.mimcanvas.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.check.Validation;

class MimFileTest {
    @ParameterizedTest
    @MethodSource("org.mimcanvas.model.Cases#diagramNames")
    void everyCaseOpensWholeAndSurvivesASave(String name) {
        MimFile.Reading reading = MimFile.read(Cases.diagramText(name).getBytes(UTF_8), name);
        assertThat(reading.problems()).isEmpty();
        assertThat(Cases.parse(MimFile.write(reading.diagram()))).isEqualTo(reading.diagram());
    }

    @Test
    void versionOneOpensWholeAndIsWrittenAsItWas() {
        MimFile.Reading reading = MimFile.read(EveryField.text().getBytes(UTF_8), "v1.mim");
        assertThat(reading.problems()).isEmpty();
        assertThat(Validation.errors(reading.diagram())).isEmpty();
        assertThat(MimFile.write(reading.diagram())).isEqualTo(EveryField.text());
    }

    @Test
    void fieldsLandWhereTheyBelong() {
        Diagram diagram = EveryField.diagram();
        Reaction modification = (Reaction) diagram.get("pS");
        assertThat(modification.rates()).isEqualTo(new Rates(0.1, 1, 0.001));
        assertThat(modification.route().start()).isEqualTo(new Pin.Free(new Point(100, 220)));
        assertThat(modification.route().end()).isEqualTo(new Pin.OnBox(0, -1));
        assertThat(((Line) diagram.get("rival")).branch()).isEqualTo(new Branch("on", End.TO, List.of("stop")));
        assertThat(((Species) diagram.get("K")).size()).isEqualTo(new Size(100, 30));
        assertThat(((Species) diagram.get("growth")).amount().is(0)).isTrue();
        assertThat(((Contingency) diagram.get("help")).anywhere()).isTrue();
    }

    @Test
    void anyNumberAndAnyTextSurviveASave() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double rate = Double.longBitsToDouble(random.nextLong() & 0x7FEF_FFFF_FFFF_FFFFL);
            String notes =
                    new String(random.ints(8, 0, i % 2 == 0 ? 128 : 0x11000).toArray(), 0, 8);
            Diagram diagram = Diagram.of(
                    Species.of("A")
                            .withPosition(new Point(-0.0, random.nextGaussian()))
                            .withAnnotation(Annotation.NONE.withNotes(notes)),
                    Reaction.of("r", ReactionKind.DEGRADATION, "A", null).withRates(Rates.DEFAULT.withRate(rate)));
            assertThat(Cases.parse(MimFile.write(diagram))).isEqualTo(diagram);
        }
    }

    @Test
    void anUnknownFieldGetsASuggestionAndSurvivesASave() {
        MimFile.Reading reading = read("""
                "titel": {"a": [1, null]}, "species": [{"id": "A", "amout": 3}],
                "reactions": [{"id": "r", "kind": "degradation", "from": "A", "route": {"a/b": "dashed"}}]""");
        assertThat(reading.problems()).noneMatch(Problem::isError).hasSize(3);
        assertThat(reading.problems().toString()).contains("Did you mean \"amount\"?", "Did you mean \"title\"?");
        assertThat(MimFile.write(reading.diagram()))
                .contains("\"titel\": {\"a\": [1, null]}", "\"amout\": 3", "\"route\": {\"a/b\": \"dashed\"}");
    }

    @Test
    void aDanglingReferenceCostsOnlyWhatRestsOnIt() {
        MimFile.Reading reading = read("""
                "species": [{"id": "A"}, {"id": "Cdk2"}],
                "reactions": [{"id": "b", "kind": "binding", "from": "A", "to": "Cdk3"},
                  {"id": "d", "kind": "degradation", "from": "A", "branch": {"trunk": "b"}}],
                "contingencies": [{"id": "c", "kind": "inhibition", "from": "b", "to": "d"}]""");
        assertThat(reading.diagram().elements()).extracting(Element::id).containsExactly("A", "Cdk2", "d");
        assertThat(Validation.errors(reading.diagram())).isEmpty();
        assertThat(reading.problems())
                .allMatch(Problem::isError)
                .flatExtracting(Problem::ids)
                .containsExactly("b", "c", "d");
        assertThat(reading.problems().get(0).message())
                .startsWith("t.mim:3:15: ")
                .endsWith("Did you mean \"Cdk2\"?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "species": [{"id": "A"}, {"id": "A"}]              | already used on line 2
            "species": [{"id": "A"}, {"name": "B"}]            | has no "id"
            "species": [{"id": "A"}, "B"]                      | must be an object
            "species": [{"id": "A", "amount": 1.5}]            | not a whole number
            "species": [{"id": "A", "amount": "1.000"}]        | could mean 1000 or 1
            "species": [{"id": "A", "amount": 1, "amount": 2}] | twice
            "species": [{"id": "A", "x": 1e300, "y": 0}]       | is not between
            "species": [{"id": "A", "color": "reddish"}]       | not a colour
            "species": [{"id": "A"}], "reactions": 7           | not a list
            "species": [{"id": "A"}], "reactions": [{"id": "r", "kind": "bindng"}] | did you mean "binding"
            "species": [{"id": "A"}], "contingencies": [{"id": "c", "kind": "catalysis", "form": "A", "to": "A"}] | Is "form" meant
            """)
    void aBadElementIsListedWithItsPlace(String fields, String message) {
        MimFile.Reading reading = read(fields);
        assertThat(reading.diagram().elements()).extracting(Element::id).containsExactly("A");
        assertThat(reading.problems()).singleElement().matches(Problem::isError);
        assertThat(reading.problems().get(0).message()).startsWith("t.mim:2:").contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                      | t.mim is empty
            [1]                                     | not a MIMcanvas diagram
            {"name": "package"}                     | not a MIMcanvas diagram
            {"format": "mim-diagram", "version": 3} | format version 3
            {"species": [{"id": "A"}                | ends too early
            {"species": [{"id": "A"} {"id": "B"}]}  | t.mim:1:26: this is not valid JSON: a comma is missing
            {"species": [{"id": "A", "x": 1,500}]}  | decimals with a point
            {"species": []} {}                      | more after
            """)
    void whatCannotBeReadIsRefused(String text, String message) {
        assertThatThrownBy(() -> MimFile.read(text.getBytes(UTF_8), "t.mim"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"id\": \"r\", \"kind\": \"Covalent Binding\", \"from\": \"é\", \"to\": \"é\", \"rate\": \"0,5\"}",
                "{\"id\": \"r\", \"kind\": \"COVALENT_BINDING\", \"from\": \"e\u0301\", \"to\": \"e\\u0301\", \"rate\": 0,5,}",
                "{“id”:\u00A0“r”, “kind”: “covalent-binding”, “from”: “é”, “to”: “é”, “rate”: 5e\u22121} // it's pasted\n",
                "/* by hand */ {id: 'r', kind: 'covalentBinding', from: 'é', to: 'é', rate: .5, notes: null},"
            })
    void aFileAsPeopleTypeItMeansTheSame(String reaction) {
        MimFile.Reading reading = read("\"species\": [{\"id\": \"é\"}], \"reactions\": [" + reaction + "]");
        assertThat(reading.problems()).isEmpty();
        assertThat(reading.diagram().reactions())
                .containsExactly(Reaction.of("r", ReactionKind.COVALENT_BINDING, "é", "é")
                        .withRates(Rates.DEFAULT.withRate(0.5)));
    }

    @Test
    void aMarkdownFenceIsSkipped() {
        assertThat(Cases.parse("```json\n" + EveryField.text() + "```")).isEqualTo(EveryField.diagram());
    }

    @Test
    void tooMuchIsALimit() {
        String many = IntStream.rangeClosed(0, Limits.ELEMENTS)
                .mapToObj(i -> "{\"id\": " + i + "}")
                .collect(Collectors.joining(","));
        assertThatThrownBy(() -> read("\"species\": [" + many + "]"))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("100,000");
        assertThatThrownBy(() -> read("\"deep\": " + "[".repeat(100_000)))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("200 levels");
        assertThat(Validation.onlyLimitsExceeded(read("\"species\": [{\"id\": \"A\", \"amount\": 1e400}]")
                        .diagram()))
                .isTrue();
    }

    private static MimFile.Reading read(String fields) {
        return MimFile.read(
                ("{\"format\": \"mim-diagram\", \"version\": 1,\n" + fields + "}").getBytes(UTF_8), "t.mim");
    }
}
