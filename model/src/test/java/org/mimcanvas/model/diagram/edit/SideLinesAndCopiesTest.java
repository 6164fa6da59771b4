package org.mimcanvas.model.diagram.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.check.Validation;

class SideLinesAndCopiesTest {
    private static final Reaction TRUNK =
            Reaction.of("r", ReactionKind.CONVERSION, "A", null).withProducts(List.of("B"));

    /** A + water (drawn at its second box) becomes B. */
    private static Diagram hydrolysis() {
        Species water = Species.of("water").withAmount(50);
        Diagram diagram = Diagram.of(Species.of("A"), Species.of("B").withAmount(0), water, TRUNK);
        diagram = diagram.with(Copies.another(diagram, water, null));
        return Conversions.withReactant(diagram, TRUNK, "water_2");
    }

    @Test
    void aCopyIsItsOriginal() {
        assertThat(Validation.problems(hydrolysis())).isEmpty();
        assertThat(Conversions.reactants(Copies.merged(hydrolysis()), TRUNK)).containsExactly("A", "water");
    }

    @Test
    void aCopyTakesThePlaceOfADeletedOriginal() {
        Diagram after = Deletion.delete(hydrolysis(), List.of("water"));
        assertThat(Validation.problems(after)).isEmpty();
        assertThat(((Species) after.get("water_2")).amount().is(50)).isTrue();
    }

    @Test
    void aFurtherReactantGoesWithItsConversion() {
        assertThat(Deletion.delete(hydrolysis(), List.of("B")).reactions()).isEmpty();
        assertThat(Deletion.delete(hydrolysis(), List.of("water_2")).reactions())
                .containsExactly(TRUNK);
    }

    @Test
    void aPastedMapHasItsOwnCopies() {
        Diagram twice = Paste.asCopies(hydrolysis(), hydrolysis()).diagram();
        assertThat(Validation.problems(twice)).isEmpty();
        Diagram merged = Copies.merged(twice);
        assertThat(Conversions.reactants(merged, (Reaction) merged.get("r_2")))
                .map(id -> Names.of(merged, id))
                .containsExactly("A 2", "water 2");
    }

    @Test
    void aRenamedBoxRenamesItsSpecies() {
        Diagram after = Copies.put(hydrolysis(), ((Species) hydrolysis().get("water_2")).withName("H2O"));
        assertThat(Validation.problems(after)).isEmpty();
        assertThat(Names.of(after, "water")).isEqualTo("H2O");
    }

    @Test
    void aBondIsDrawnOnceWhicheverBoxItEndsOn() {
        Diagram diagram = hydrolysis().with(Reaction.of("one", ReactionKind.BINDING, "A", "water"));
        assertThat(Validation.whyNot(diagram, Reaction.of("two", ReactionKind.BINDING, "A", "water_2")))
                .contains("already drawn");
    }

    @Test
    void aLineWithoutOneOfItsReactantsCanOnlyFireBackward() {
        Diagram dry = hydrolysis().with(Species.of("water").withAmount(0));
        assertThat(Validation.problems(dry))
                .anyMatch(problem -> problem.message().contains("never any water"));
        assertThat(Validation.problems(Conversions.withReversible(dry.with(Species.of("B")), TRUNK, true)))
                .isEmpty();
    }

    @Test
    void aSideLineCanChangeSides() {
        Reaction side = (Reaction) hydrolysis().get("r_reactant");
        Diagram turned = hydrolysis().with(SideLineEdits.onOtherSide(hydrolysis(), side));
        assertThat(Conversions.reactants(turned, TRUNK)).containsExactly("A");
        assertThat(Conversions.products(turned, TRUNK)).containsExactly("B", "water_2");
        assertThat(SideLineEdits.onOtherSide(turned, (Reaction) turned.get(side.id())))
                .isEqualTo(side);
    }

    @Test
    void eitherBoxCanBecomeASpeciesOfItsOwn() {
        for (String id : List.of("water", "water_2")) {
            Diagram apart = Separation.separate(hydrolysis(), id);
            assertThat(Validation.errors(apart)).isEmpty();
            assertThat(Names.of(apart, id)).isEqualTo("water 2");
            assertThat(apart.species())
                    .filteredOn(box -> box.amount().is(50) && box.copyOf() == null)
                    .hasSize(2);
        }
    }

    @Test
    void faultsHaveFixes() {
        List<Diagram> faulty = List.of(
                hydrolysis().with(Species.of("C").withCopyOf("water_2")),
                hydrolysis().with(Species.of("C").withCopyOf("water")),
                hydrolysis()
                        .with(Species.of("C")
                                .withName("water")
                                .withCopyOf("water")
                                .withAmount(3)),
                hydrolysis()
                        .with(Reaction.of("x", ReactionKind.DEGRADATION, "A", null)
                                .withReversible(true)),
                hydrolysis().with(TRUNK.withKind(ReactionKind.PRODUCTION)));
        for (Diagram diagram : faulty) {
            assertThat(Validation.errors(diagram)).hasSize(1);
            assertThat(Validation.errors(
                            Validation.errors(diagram).get(0).fix().edit().apply(diagram)))
                    .isEmpty();
        }
    }
}
