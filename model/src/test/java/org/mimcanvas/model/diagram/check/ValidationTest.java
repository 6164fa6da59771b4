package org.mimcanvas.model.diagram.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.mimcanvas.model.diagram.check.Diagrams.BASE;
import static org.mimcanvas.model.diagram.check.Diagrams.binding;
import static org.mimcanvas.model.diagram.check.Diagrams.chain;
import static org.mimcanvas.model.diagram.check.Diagrams.conversion;
import static org.mimcanvas.model.diagram.check.Diagrams.feature;
import static org.mimcanvas.model.diagram.check.Diagrams.inhibition;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

class ValidationTest {
    @ParameterizedTest
    @MethodSource("org.mimcanvas.model.Cases#diagramNames")
    void noCaseHasAnErrorAndEachOfItsLinesMayBeDrawn(String name) {
        Diagram diagram = Cases.diagram(name);
        assertThat(Validation.errors(diagram)).isEmpty();
        assertThat(diagram.all(Line.class)).allMatch(line -> Validation.whyNot(diagram, line) == null);
    }

    static Stream<Arguments> badLines() {
        return Stream.of(
                arguments(binding("x", "B", "A"), "drawn"),
                arguments(Reaction.modification("x", "P", "A"), "drawn"),
                arguments(Reaction.modification("x", " ", "B"), "needs a modifier"),
                arguments(binding("x", "A", "gone"), "not on the map"),
                arguments(binding("AB", "A", "AB"), "built on its own bullet"),
                arguments(Reaction.of("x", ReactionKind.CLEAVAGE, "C", "AB"), "comes apart by itself"),
                arguments(Reaction.of("x", ReactionKind.CONVERSION, "A", "C"), "lists \"products\""),
                arguments(Reaction.of("x", ReactionKind.DEGRADATION, null, null), "must start at a species"),
                arguments(binding("x", "A", "C").withProducts(List.of("B")), "has no products"),
                arguments(
                        binding("x", "A", "C").withBranch(new Branch("B", End.FROM, List.of())),
                        "must leave another line"),
                arguments(inhibition("x", "C", "A"), "not at a molecule"),
                arguments(inhibition("x", "C", "x"), "points at itself"));
    }

    @ParameterizedTest
    @MethodSource("badLines")
    void aBadLineIsRefusedReportedAndMended(Line line, String words) {
        assertThat(Validation.whyNot(BASE, line)).contains(words);
        assertMended(BASE.with(line), line.id(), words);
    }

    static Stream<Arguments> badElements() {
        return Stream.of(
                arguments(Species.of("x").withName("A"), "Two species are named A"),
                arguments(Species.of("x").withAmount(-1), "must be 0 or more"),
                arguments(Species.of("x", SpeciesKind.FEATURE), "not chained"),
                arguments(Species.of("x").withOwner("A"), "only a feature"),
                arguments(
                        Species.of("x", SpeciesKind.IMPLICIT_COMPLEX).withMembers(List.of("C", "AB")),
                        "not a species"));
    }

    @ParameterizedTest
    @MethodSource("badElements")
    void aBadSpeciesIsReportedAndMended(Species species, String words) {
        assertMended(BASE.with(species), "x", words);
    }

    @Test
    void aCircleIsOneErrorThatNamesItsMembers() {
        Diagram bullets = BASE.with(binding("x", "A", "y"), binding("y", "B", "x"), binding("above", "C", "x"));
        assertThat(Validation.errors(bullets))
                .singleElement()
                .extracting(Problem::ids)
                .isEqualTo(List.of("x", "y"));
        Diagram inherited = BASE.with(
                inhibition("trunk", "C", "AB"),
                inhibition("on", "A", "trunk"),
                inhibition("x", "C", "on").withBranch(new Branch("trunk", End.FROM, List.of("on"))));
        assertMended(inherited, "on", "points at itself");
    }

    @Test
    void whatLooksWrongButIsNot() {
        Diagram diagram = BASE.with(
                inhibition("i", "AB", "pA"),
                inhibition("j", "pA", "AB"),
                Reaction.of("covalent", ReactionKind.COVALENT_BINDING, "A", "B"),
                conversion("there", "B", "C"),
                conversion("back", "C", "B"),
                feature("f", "RING", "A"),
                feature("g", "RING", "B"),
                binding("fold", "A", "f"),
                binding("trans", "A", "f").withInTrans(true),
                Species.of("inside").withName("A"),
                Species.of("complex", SpeciesKind.IMPLICIT_COMPLEX).withMembers(List.of("inside")),
                Species.of("pair", SpeciesKind.IMPLICIT_COMPLEX).withMembers(List.of("A", "B")));
        assertThat(Validation.errors(diagram)).isEmpty();
        assertThat(Validation.errors(diagram.with(feature("h", "RING", "f")))).hasSize(1);
    }

    @Test
    void aRateIsANumberOfZeroOrMore() {
        Diagram diagram = BASE.with(binding("AB", "A", "B").withRates(new Rates(0, -1, Double.NaN)));
        assertThat(Validation.errors(diagram)).hasSize(2);
    }

    @Test
    void nestingIsALimitHoweverDeep() {
        BiFunction<String, String, Line> modify = (id, below) -> Reaction.modification(id, "P", below);
        Diagram deepest = chain("C", Limits.NESTING, modify);
        assertThat(Validation.errors(deepest)).isEmpty();
        assertThat(Validation.whyNot(deepest, modify.apply("x", "n200"))).contains("limit of 200");
        assertLimit(chain("C", 20_000, modify), "200 levels of bullets");
        assertLimit(chain("AB", 20_000, (id, below) -> inhibition(id, "C", below)), "200 levels of contingencies");
    }

    @Test
    void soAreMoleculesAndAmounts() {
        Diagram doubling = chain("C", 9, (id, below) -> binding(id, below, below));
        assertThat(Validation.errors(doubling)).isEmpty();
        assertThat(Validation.whyNot(doubling, binding("x", "n9", "n9"))).contains("1,000 molecules");
        assertLimit(chain("C", 100, (id, below) -> binding(id, below, below)), "1,000 molecules");
        assertLimit(BASE.with(Species.of("C").withAmount(Limits.AMOUNT + 1.0)), "10^12");
    }

    @Test
    void anErrorOutranksALimit() {
        Diagram diagram = BASE.with(Species.of("x").withName("A").withAmount(Limits.AMOUNT + 1.0));
        assertThatThrownBy(() -> Validation.requireTranslatable(diagram)).isInstanceOf(InputException.class);
    }

    private static void assertLimit(Diagram diagram, String words) {
        assertThat(Validation.problems(diagram)).filteredOn(Problem::isError).hasSize(1);
        assertThatThrownBy(() -> Validation.requireTranslatable(diagram))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining(words);
    }

    private static void assertMended(Diagram diagram, String id, String words) {
        List<Problem> errors = Validation.errors(diagram);
        assertThat(errors).hasSize(1);
        assertThat(errors.get(0).message()).contains(words);
        assertThat(errors.get(0).ids()).first().isEqualTo(id);
        assertThat(Validation.errors(errors.get(0).fix().edit().apply(diagram))).isEmpty();
    }
}
