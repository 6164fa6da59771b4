package org.mimcanvas.model.calculus.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.reduction.Derivation;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.reduction.Reduction;

class PrinterTest {
    private static final Term ENZYME = TermParser.parse("rec e.{->A {-*> (e.E | C)}}.E | 3*A");

    @Test
    void namesDefinitionsAfterTheirSpecies() {
        assertThat(TermPrinter.print(ENZYME)).isEqualTo("""
                let mu_E = { ->A mu_A_E };
                let mu_A_E = { -*> (mu_E.E | C) };

                mu_E.E | 3*A
                """);
    }

    @Test
    void namesALargeComplexForWhatItHolds() {
        String small = "{=>q {}}.(A:[p~B]) | {=>q {}}.[\"P:S15\"~p53]";
        String large = "{=>q {}}.((Receptor:Ligand):([p~Receptor]:(Ligand:Adaptor)))";
        assertThat(TermPrinter.print(TermParser.parse(small + "|" + large)))
                .contains("let mu_A_pB ", "let mu_PS15_p53 ", "let mu_Adaptor_2Ligand_2Receptor ");
    }

    @Test
    void writesRecOnlyWhereItIsNeeded() {
        assertThat(TermPrinter.print(ENZYME, Style.INLINE, Notation.UNICODE))
                .isEqualTo("rec x.{ →A { ─▶ (x.E | C) } }.E | 3×A\n");
    }

    @Test
    void keepsDefinitionsApartWhoseSpeciesAreSpeltAlike() {
        Term term =
                TermParser.parse("let mu_a_b_2 = {=>r {}}; {=>p {}}.\"a-b\" | {=>q {}}.a_b | mu_a_b_2.\"\\\"let\\\\\"");
        assertThat(Congruence.holds(term, TermParser.parse(TermPrinter.print(term))))
                .isTrue();
    }

    @Test
    void spansCoverTheTextAndKnowTheirLineAndSpecies() {
        Capability binds = Capability.of(Offer.bind(Guard.NONE, Name.of("B"), Capability.NONE, "ab"));
        Text text = TermPrinter.excerpt(
                Term.of(Molecule.of(binds, "A")), List.of(), Style.DEFINITIONS, Notation.ASCII, 1000);
        assertThat(String.join("", pieces(text, text.spans()))).isEqualTo(text.string());
        assertThat(pieces(
                        text,
                        text.spans().stream()
                                .filter(span -> "ab".equals(span.line()))
                                .toList()))
                .containsExactly("->", "B", " ", "{}");
        assertThat(pieces(
                        text,
                        text.spans().stream()
                                .filter(span -> span.species() == Name.of("B"))
                                .toList()))
                .containsExactly("B");
    }

    private static List<String> pieces(Text text, List<Span> spans) {
        return spans.stream()
                .map(span -> text.string().substring(span.start(), span.end()))
                .toList();
    }

    @Test
    void aDeepGraphNeedsDefinitionsAndCanBeCutShort() {
        Capability next = Capability.NONE;
        for (int i = 0; i < 20_000; i++) {
            next = Capability.of(Offer.convert(Guard.NONE, Term.of(Molecule.of(next, "S" + i)), null));
        }
        Term chain = Term.of(Molecule.of(next, "First"));
        assertThat(Congruence.holds(chain, TermParser.parse(TermPrinter.print(chain))))
                .isTrue();
        Text excerpt = TermPrinter.excerpt(chain, List.of(), Style.DEFINITIONS, Notation.ASCII, 2000);
        assertThat(excerpt.complete()).isFalse();
        assertThat(excerpt.string()).hasSizeLessThan(2500).endsWith("mu_First.First\n");
        assertThatThrownBy(() -> TermPrinter.print(chain, Style.INLINE, Notation.ASCII))
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("200 levels", "--style definitions");
    }

    @Test
    void anExponentialInlineTermIsRefused() {
        Capability next = Capability.NONE;
        for (int i = 0; i < 60; i++) {
            Term both = Term.of(Molecule.of(next, "L".repeat(200)), Molecule.of(next, "R"));
            next = Capability.of(Offer.convert(Guard.NONE, both, null));
        }
        Term term = Term.of(Molecule.of(next, "A"));
        assertThatThrownBy(() -> TermPrinter.print(term, Style.INLINE, Notation.ASCII))
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("10 MB", "--style definitions");
    }

    @Test
    void fillsInThePapersRules() {
        Reducer reducer = new Reducer(TermParser.parse("{(K; I) ->B {} + =>p {}}.A | B | K"));
        Reduction step = reducer.enabled(reducer.initial()).get(1);
        Derivation derivation = Derivation.of(reducer.initial(), step, reducer.apply(reducer.initial(), step));
        assertThat(new Printer(Notation.UNICODE).derivation(derivation).string().replaceAll("─{4,}", "───"))
                .isEqualTo("""
                        μ_A = { X + (K; I) →B ∅ }
                        A, B ∉ ι = {I}
                        ─── (2) non-covalent binding
                        μ_A.A | B  ──[ ({K}, {I}) A ↔ B ]─→  μ_A.A:B
                        ⌊Q⌋ ∩ {I} = ∅
                        ν' = {K} \\ ⌊Q⌋ = ∅
                        ─── (10) parallel composition
                        μ_A.A | B | Q  ──[ (∅, {I}) A ↔ B ]─→  μ_A.A:B | Q
                        where Q = K
                        """);
    }

    @Test
    void aRuleWithoutPremisesLeavesNoBlankLineInAFormula() {
        Reducer reducer = new Reducer(TermParser.parse("A:B | C"));
        Reduction step = reducer.enabled(reducer.initial()).get(0);
        Derivation derivation = Derivation.of(reducer.initial(), step, reducer.apply(reducer.initial(), step));
        assertThat(new Printer(Notation.LATEX).derivation(derivation).string())
                .contains("\\nleftrightarrow")
                .doesNotContain("\n\n");
    }

    @Test
    void usersTextStaysTextInLatex() {
        String latex = TermPrinter.print(
                TermParser.parse("\"\\\\input{x} $50%\" | \"NF-κB\" | é漢"), Style.INLINE, Notation.LATEX);
        assertThat(latex)
                .startsWith("\\documentclass")
                .contains(
                        "\\textit{\\textbackslash{}input\\{x\\} \\$50\\%}",
                        "NF{-}\\ensuremath{\\kappa}B", "\\'{e}\\texttt{[U+6F22]}")
                .isASCII();
    }
}
