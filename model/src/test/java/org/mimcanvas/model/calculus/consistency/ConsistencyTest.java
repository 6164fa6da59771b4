package org.mimcanvas.model.calculus.consistency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mimcanvas.model.calculus.text.TermParser.parse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;

class ConsistencyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            rec x.{->B x}.A | B                                        @ holds holds fails
            rec x.{->B x + =>p x + =>q x}.A                            @ holds holds holds
            rec x.{=>p x}.A | [p~[p~[p~rec x.{=>p x}.A]]]              @ fails fails fails
            rec x.{=>p x}.A | {->[p~[p~[p~A]]] {}}.B                   @ holds holds fails
            rec x.{=>p x + ->B {}}.A | {->A {}}.B                      @ holds holds fails
            {=>p {} + (K;) =>p {=>q {}}}.A                             @ holds fails fails
            {->B {=>p {}}}.A | {->A {}}.B                              @ fails fails fails
            {->B {}}.A | 0*B | 0*A                                     @ holds holds holds
            {->A {}}.A                                                 @ holds holds holds
            {==B {}}.A | {->A {}}.B                                    @ holds holds fails
            {-o> (C)}.A | {(Never;) -*> ({=>p {}}.B)}.D | B            @ holds fails fails
            {-o> (C)}.A | {(;A) -*> ({=>p {}}.B)}.D | B                @ holds fails fails
            {-o> (C)}.A | {(C;) -*> ({=>p {}}.B)}.D | B                @ fails fails fails
            {-o> (C)}.A | {(C; A) -*> ({=>p {}}.B)}.D | B              @ undecided fails fails
            rec x.{->B x}.A | B | {(Never;) -*> ({=>p {}}.B)}.C        @ holds fails fails
            rec x.{=>p x}.A | B | {(Never;) -*> ({=>p {}}.B)}.C        @ holds fails fails
            rec x.{=>p x}.A | B | {(;B) -*> ({=>p {}}.B)}.C            @ undecided fails fails
            """)
    void givesTheThreeVerdicts(String text, String verdicts) {
        assertThat(Consistency.check(parse(text), 2000, Progress.NONE).verdicts())
                .map(Verdict::word)
                .containsExactly(verdicts.split(" ", -1));
    }

    @Test
    void explainsAClashByItsContextsAndRuns() {
        Consistency consistency =
                Consistency.check(parse("{=>q {} + -*> ({=>p {}}.A:B | C)}.D | A"), 100, Progress.NONE);
        WitnessReport explanation = WitnessReport.of(consistency.semantic().witness(), new Printer(Notation.UNICODE));
        assertThat(explanation.sentence())
                .isEqualTo("A can be reached with two different capabilities. Only with the second does A offer ⇒p ∅.");
        assertThat(explanation.sides().get(0).facts())
                .map(WitnessReport.Fact::value)
                .containsExactly("□.A | …", "A", "∅", "none: it is there at the start");
        assertThat(explanation.sides().get(1).facts())
                .map(WitnessReport.Fact::value)
                .containsExactly("{ … + ─▶ (□.A:B | …) }.D | …", "A", "{ ⇒p ∅ }", "D ─▶ {A:B, C}, then A ↮ B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            {->B {=>p {}}}.A | B | C            @ {->B {=>p {}}}.A | {->A {=>p {}}}.B | C
            {(K;) ==B {}}.A | {==A {}}.B        @ {(K;) ==B {} + ==B {}}.A | {==A {} + (K;) ==A {}}.B
            rec x.{=>p x}.A | {->[p~A] {}}.B    @ {=>p {=>p rec x.{=>p x} + ->B {}}}.A | {->[p~A] {}}.B
            """)
    void repairAddsTheMirrorOffers(String weak, String strong) {
        assertThat(Congruence.holds(Repair.of(parse(weak), Progress.NONE).term(), parse(strong)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            rec x.{->B x}.A | B              @ infinitely many
            rec x.{=>p x + =>q {->B {}}}.A | B  @ infinitely many
            {->B {}}.A | A | B               @ A has two different capabilities
            """)
    void repairSaysWhyItCannot(String text, String reason) {
        assertThatThrownBy(() -> Repair.of(parse(text), Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
