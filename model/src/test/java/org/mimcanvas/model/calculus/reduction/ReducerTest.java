package org.mimcanvas.model.calculus.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.calculus.text.TermParser;

class ReducerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            {->B {=>p {}}}.A | B      @ BINDING               @ A <-> B        @ {=>p {}}.({->B {=>p {}}}.A:B)
            ({(N;) =>p {}}.A:B):C     @ DISSOCIATION          @ A:B </> C      @ {(N;) =>p {}}.A:B | C
            2*{-*> (2*B | C)}.A       @ CONVERSION            @ A -*> {B, C}   @ {-*> (2*B | C)}.A | 2*B | C
            {-o> (B)}.A               @ PRODUCTION            @ A -o> {B}      @ {-o> (B)}.A | B
            2*{==A {}}.A              @ COVALENT_BINDING      @ A == A         @ [{==A {}}.A={==A {}}.A]
            {-/>[B=A]}.E | [A=B]      @ BOND_CLEAVAGE         @ E -/> [A=B]    @ {-/>[B=A]}.E | A | B
            {=>p {}}.A                @ MODIFICATION          @ p => A         @ [p~{=>p {}}.A]
            {-/>[p~A]}.E | [p~A]      @ MODIFICATION_CLEAVAGE @ E -/> [p~A]    @ {-/>[p~A]}.E | A
            """)
    void appliesEachAxiom(String before, ReductionRule rule, String action, String after) {
        Reducer reducer = new Reducer(TermParser.parse(before));
        List<Reduction> steps = reducer.enabled(reducer.initial());
        assertThat(steps).map(Reduction::rule).containsExactly(rule);
        assertThat(new Printer(Notation.ASCII).action(steps.get(0).action())).hasToString(action);
        assertThat(Congruence.holds(reducer.apply(reducer.initial(), steps.get(0)), TermParser.parse(after)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            {(A;) =>p {}}.A                       @ 0
            2*{(A;) =>p {}}.A                     @ 1
            {(A;) -o> (B)}.A                      @ 0
            {(B;) ->B {}}.A | B                   @ 0
            {(B;) ->B {}}.A | 2*B                 @ 1
            {(;B) ->B {}}.A | B                   @ 0
            {(;I) =>p {}}.A | I                   @ 0
            {(;I) =>p {}}.A | [I=J]               @ 1
            {(K;) =>p {}}.A | [K=J]               @ 0
            {->A {}}.A                            @ 0
            {-/>[p~A]}.[p~A]                      @ 0
            {->B {}}.A | {->A {}}.B               @ 1
            {->B {}}.A | B | {(N;) =>p {}}.B      @ 2
            {=>p {}}.A | {=>p {} + =>p {}}.A      @ 1
            """)
    void countsTheSteps(String text, int steps) {
        Reducer reducer = new Reducer(TermParser.parse(text));
        assertThat(reducer.enabled(reducer.initial())).hasSize(steps);
    }

    @Test
    void saysWhyAnOfferIsBlocked() {
        Term term = TermParser.parse("{(A, K; I, J) ->B {}}.A | K | I");
        Molecule owner = term.items().get(0).molecule();
        assertThat(OfferObstacles.of(term, owner, owner.capability().offers().get(0)))
                .isEqualTo(new OfferObstacles(
                        List.of(Name.of("B")), List.of(Name.of("A")), List.of(), List.of(Name.of("I"))));
    }

    @Test
    void aDissociationTakesTheLineOfItsBinding() {
        Molecule a = Molecule.of(Capability.of(Offer.bind(Guard.NONE, Name.of("B"), Capability.NONE, "ab")), "A");
        Molecule complex = Molecule.complex(Capability.NONE, a, Molecule.of(Capability.NONE, "B"));
        assertThat(new Reducer(Term.of(complex)).alone(complex))
                .map(Reduction::line)
                .containsExactly("ab");
    }

    @Test
    void makesOnlyTheCapabilitiesThatARunMeets() {
        List<Integer> made = new ArrayList<>();
        Reducer reducer = new Reducer(Term.of(endless(0, made)));
        Term state = reducer.initial();
        for (int i = 0; i < 3; i++) {
            state = reducer.apply(state, reducer.enabled(state).get(0));
        }
        assertThat(new Printer(Notation.ASCII).state(state)).hasToString("mu_S3.S3");
        assertThat(made).containsExactly(0, 1, 2);
    }

    private static Molecule endless(int index, List<Integer> made) {
        return Molecule.of(
                Capability.onDemand(() -> {
                    made.add(index);
                    return List.of(Offer.convert(Guard.NONE, Term.of(endless(index + 1, made)), null));
                }),
                "S" + index);
    }
}
