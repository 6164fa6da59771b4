package org.mimcanvas.model.calculus.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.congruence.Congruence;

class TermParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            "A" | {}.B;                                      @ A | B
            0*A | 0 | 2*B                                    @ B | B
            let m = {=>p {}}; m.A:B                          @ ({=>p {}}.A : B)
            let a = b; let b = c; let c = {-*> (a.A)}; a.A   @ rec x.{-*> (x.A)}.A
            let x = {=>p {}}; rec x.{=>q x}.A                @ rec y.{=>q y}.A
            rec x,y.{=>p x + =>q y}.A                        @ rec x.rec y.{=>p y + =>q x}.A
            rec x.{=>p rec y.x}.A                            @ rec x.{=>p x}.A
            {(;) -/>[A:B=C]}.E                               @ {-/>[C=(B:A)]}.E
            {(F, E, E; I) -o> (0)}.A                         @ {(E,F;I) -o> (0)}.A
            { (∅; I) →B ∅ + ═B ∅ + ⇒p ∅ + ↯[p~A] }.A          @ {(;I) ->B {} + ==B {} + =>p {} + -/>[p~A]}.A
            2×{ ─▶ (A) + ─▷ (B) }.A                           @ 2*{-*> (A) + -o> (B)}.A
            “NF-κB” | „P:S15“ | «a b»                         @ "NF-κB" | "P:S15" | "a b"
            {−>B\u00a0{}}.A\u202f∣\u200b"cyclin\u00a0E"       @ {->B {}}.A | "cyclin E"
            let e\u0301 = {=>e\u0301 {}}; é.Prote\u0301ine    @ {=>é {}}."Protéine"
            """)
    void readsSpellingsOfOneTermAlike(String one, String other) {
        assertThat(Congruence.holds(TermParser.parse(one), TermParser.parse(other)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            A:B:C                       @ line 1, column 1: ':' is not associative. Write (A:B):C or A:(B:C).
            {->(A:B:C) {}}.D            @ Write (A:B):C or A:(B:C)
            A | mu.B                    @ column 5: 'mu' is a free variable
            let muA = {}; mua.A         @ Did you mean 'muA'?
            rec x.{=>p x}.A | x.B       @ 'x' is a free variable
            rec x.x.A                   @ Unguarded recursion
            rec x.rec y.x.A             @ Unguarded recursion
            let a = b; let b = a; A     @ Unguarded recursion
            let a = rec x.a; A          @ Unguarded recursion
            let a = {}; let a = {}; A   @ column 17: 'a' is defined twice, first at line 1, column 5
            {-/>A:B}.E                  @ 'A:B' has no covalent bond
            {->{}.B {}}.A               @ has no capability in it
            {->B}.A                     @ Expected a capability
            {->B {}.A                   @ to close the '{' at line 1, column 1
            {(E) =>p {}}.A              @ between promoters and inhibitors
            {-*> A}.B                   @ around the products
            14-3-3                      @ needs quotes
            NF-κB                       @ needs double quotes
            1.5*A                       @ whole number
            rec                         @ is a keyword
            A | "B                      @ column 5: This quote is never closed
            "a\\n"                      @ only the escapes
            A; let a = {};              @ Definitions come before the process
            let a = {};                 @ Expected a process
            (A)                         @ round brackets hold a complex
            """)
    void saysWhereAndWhatIsWrong(String text, String message) {
        assertThatThrownBy(() -> TermParser.parse(text))
                .isInstanceOf(SyntaxException.class)
                .hasMessageContaining(message);
    }

    @Test
    void countsLinesUnderEveryLineEnd() {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertThatThrownBy(() -> TermParser.parse("# note" + end + "A |" + end + "  ?"))
                    .hasMessageStartingWith("line 3, column 3:");
        }
    }

    static List<String> tooMuch() {
        return List.of(
                "(".repeat(100_000),
                "[p~".repeat(201) + "A" + "]".repeat(201),
                "{=>p ".repeat(100_000),
                "{-*> ((".repeat(100_000),
                ("{-*> (" + "(".repeat(150)).repeat(150),
                "1000000000001*A",
                "1000000000000*A | A",
                "9".repeat(100_000) + "*A");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tooMuch")
    void refusesWhatIsPastALimit(String text) {
        assertThatThrownBy(() -> TermParser.parse(text))
                .isInstanceOf(LimitException.class)
                .hasMessageMatching("line 1, column \\d+: .*limit of (200 levels|10\\^12).*");
    }

    @Test
    void readsWhatIsJustWithinTheLimits() {
        assertThat(TermParser.parse("[p~".repeat(200) + "A" + "]".repeat(200))
                        .items()
                        .get(0)
                        .molecule()
                        .name()
                        .depth())
                .isEqualTo(200);
        assertThat(TermParser.parse("{-*> ([p~".repeat(200) + "A" + "])}.A".repeat(200))
                        .items())
                .hasSize(1);
        assertThat(TermParser.parse("rec x.".repeat(100_000) + "{}.A")).hasToString("A");
        assertThat(TermParser.parse("1000000000000*A")).hasToString("1000000000000*A");
    }

    @Test
    void knowsWhereEachMoleculeStands() {
        ParsedTerm source = new ParsedTerm("B | 2*{=>p {}}.(A:B)");
        Molecule complex = source.term().items().get(1).molecule();
        assertThat(source.rangeOf(Position.top(complex))).contains(new Range(6, 20));
        assertThat(source.rangeOf(Position.top(complex).part(complex.parts().get(1))))
                .contains(new Range(18, 19));
        assertThat(source.rangeOf(complex.capability().offers().get(0))).contains(new Range(7, 13));
    }

    @Test
    void highlightsAndPairsBracketsInBrokenText() {
        String text = "let m = {(E; I) =>p m + ->\"}\" # )";
        Highlighter.Highlights highlights = Highlighter.of(text);
        assertThat(highlights.spans())
                .filteredOn(span -> span.kind() != Span.Kind.PLAIN)
                .map(span -> text.substring(span.start(), span.end()) + " " + span.kind())
                .containsExactly(
                        "let KEYWORD",
                        "m CAPABILITY",
                        "E PROMOTER",
                        "I INHIBITOR",
                        "=> OPERATOR",
                        "p MODIFIER",
                        "m CAPABILITY",
                        "-> OPERATOR",
                        "\"}\" SPECIES",
                        "# ) COMMENT");
        assertThat(highlights.partners()).hasSize(2).containsEntry(9, 14);
    }

    @Test
    void findsEachMistakeOnce() {
        String text = """
                let a = { ->A:B:C {} + =>p b + ~ };
                let $x = [A:B];
                let b = { (E) ->$x {} + ->C nowhere ;
                let c = { -*> (a.A | $x) }
                let d = {};
                a.A | 3 B | c.C | (D
                """;
        assertThat(TermParser.mistakes(text))
                .extracting(mistake ->
                        text.substring(mistake.range().start(), mistake.range().end()))
                .containsExactly("A:B:C", "~", "]", ")", "nowhere", ";", "let", "3", "");
    }
}
