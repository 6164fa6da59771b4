package org.mimcanvas.model.calculus.congruence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.model.calculus.text.TermParser.parse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

class CongruenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            rec x.{=>p x}.A       @ rec x.{=>p {=>p x}}.A  @ true
            {=>p {}}.A:A          @ A:{=>p {}}.A           @ true
            {-*> (A | A)}.B       @ {-*> (2*A | 0*C)}.B    @ true
            {-*> (A | A)}.B       @ {-*> (A)}.B            @ false
            (A:B):C               @ A:(B:C)                @ false
            A:B                   @ [A=B]                  @ false
            {=>p {}}.A:B          @ {=>p {}}.(A:B)         @ false
            {(K;) =>p {}}.A       @ {(;K) =>p {}}.A        @ false
            rec x.{=>p x}.A       @ {=>p {=>p {}}}.A       @ false
            """)
    void comparesUnfoldings(String one, String other, boolean congruent) {
        assertThat(Congruence.holds(parse(one), parse(other))).isEqualTo(congruent);
        assertThat(Congruence.difference(parse(one), parse(other)).isEmpty()).isEqualTo(congruent);
    }

    @Test
    void findsWhereTermsFirstDiffer() {
        assertThat(Congruence.difference(parse("A | 2*B"), parse("A | B")))
                .contains(new Difference.Count(Name.of("B"), 2, 1));
        assertThat(Congruence.difference(parse("{->B {}}.A"), parse("{->B {=>p {}}}.A")))
                .contains(new Difference.ExtraOffer(
                        Name.complex(Name.of("A"), Name.of("B")),
                        Offer.modify(Guard.NONE, "p", Capability.NONE, null),
                        false));
        assertThat(Congruence.difference(parse("2*A | {=>p {}}.A"), parse("A | 2*{=>p {}}.A")))
                .contains(new Difference.Variants(Name.of("A")));
    }

    /** Refining round by round would take 10^10 steps here. */
    @Test
    void tellsLongUniformChainsApart() {
        assertThat(Congruence.holds(chain(50_000), chain(50_001))).isFalse();
        assertThat(Congruence.holds(chain(50_000), chain(50_000))).isTrue();
    }

    private static Term chain(int length) {
        Term term = Term.EMPTY;
        for (int i = 0; i < length; i++) {
            term = Term.of(Molecule.of(Capability.of(Offer.convert(Guard.NONE, term, null)), "A"));
        }
        return term;
    }
}
