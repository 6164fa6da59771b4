package org.mimcanvas.translator.term.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mimcanvas.model.calculus.text.TermParser.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.RandomTerms;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Repair;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomDiagrams;

class TermToDiagramTest {
    private static Term termOf(Diagram diagram) {
        return CompiledDiagram.of(diagram).term(Progress.NONE);
    }

    private static Diagram assertDrawable(Term term) {
        Diagram diagram = Cases.parse(MimFile.write(TermToDiagram.convert(term, Progress.NONE)));
        assertThat(Congruence.difference(term, termOf(diagram))).isEmpty();
        return diagram;
    }

    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void theTermOfADiagramGoesBackToOne(@ForAll long seed, @ForAll boolean extended) {
        Diagram diagram = extended ? RandomDiagrams.extended(seed) : RandomDiagrams.of(seed);
        assertDrawable(parse(TermPrinter.print(termOf(diagram.withInterpretation(Interpretation.EXPLICIT)))));
    }

    @Property(seed = "2", tries = 300, shrinking = ShrinkingMode.OFF)
    void aStrongTermIsDrawnOrRefusedForAKnownReason(@ForAll long seed) {
        Term term = Repair.of(RandomTerms.weaklyConsistent(seed), Progress.NONE).term();
        try {
            assertDrawable(term);
        } catch (InexpressibleException e) {
            assertThat(e).hasMessageMatching(".*(asks for more|asks for a second|also its inhibitor).*");
        }
    }

    @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
    void anyIndependentAlternativesFitOnOneLine(@ForAll long seed) {
        Random random = new Random(seed);
        List<Guard> guards = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            List<List<Name>> sides = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (String name : List.of("A", "I", "J", "K", "L", "M")) {
                sides.get("0112222".charAt(random.nextInt(7)) - '0').add(Name.of(name));
            }
            guards.add(Guard.of(sides.get(0), sides.get(1)));
        }
        List<Offer.Modification> offers =
                GuardContingencies.independentGroups(guards.stream().distinct().toList()).get(0).stream()
                        .map(guard -> Offer.modify(guard, "p", Capability.NONE, null))
                        .toList();
        assertDrawable(Term.of(Molecule.of(Capability.of(offers), "A")));
    }

    @Test
    void thePapersCaseStudyGetsItsOwnMap() {
        Diagram diagram = assertDrawable(parse(Cases.termText("paper-e2f1")));
        assertThat(diagram.species()).hasSize(6);
        assertThat(diagram.reactions()).hasSize(5);
        assertThat(diagram.contingencies())
                .map(Contingency::kind)
                .containsExactly(ContingencyKind.STIMULATION, ContingencyKind.INHIBITION);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "A:B | [p~C]",
                "{->B {}}.A",
                "{-/>[p~[A=B]]}.E | A",
                "{(A:B;) -*> (0) + -*> (0)}.A",
                "rec x.{-*> (x.A)}.A",
                "{->A {}}.A | binding1 | 0*{=>p {}}.binding1"
            })
    void drawsWhatNoOrdinaryDiagramWouldGive(String text) {
        assertDrawable(parse(text));
    }

    @Test
    void drawsWhatHasACountOfZero() {
        assertThat(assertDrawable(parse("A | 0*{=>p {}}.B")).elements()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            {->B {}}.A | B                  @ the offer ->B {} of A has no mirror offer on B
            {->B {}}.A | A                  @ the offer ->B {} of A is not made by every A
            rec x.{=>p x}.A                 @ infinitely many species
            {=>p {} + (K;) =>p {}}.A        @ the offer (K;) =>p {} of A asks for more
            {(K; K) =>p {}}.A               @ also its inhibitor
            {(A;) -o> (B)}.A                @ asks for a second A
            {-o> (0)}.A                     @ produces nothing
            """)
    void refusesWithTheOfferAtFault(String text, String message) {
        assertThatThrownBy(() -> TermToDiagram.convert(parse(text), Progress.NONE))
                .isInstanceOfSatisfying(
                        InexpressibleException.class, e -> assertThat(e.offer()).isPresent())
                .hasMessageContaining(message);
    }

    @Test
    void refusesToListAHugeCountOfProducts() {
        assertThatThrownBy(() -> TermToDiagram.convert(parse("{-*> (1000000000000*B)}.A"), Progress.NONE))
                .isInstanceOf(LimitException.class);
    }
}
