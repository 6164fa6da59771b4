package org.mimcanvas.model.calculus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.consistency.Repair;
import org.mimcanvas.model.calculus.consistency.Verdict;
import org.mimcanvas.model.calculus.consistency.Witness;
import org.mimcanvas.model.calculus.consistency.WitnessReport;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.calculus.text.TermPrinter;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class CalculusPropertiesTest {
    @Property(seed = "1")
    void aPrintedTermReadsBackCongruent(@ForAll long seed, @ForAll Style style, @ForAll boolean unicode) {
        Term term = RandomTerms.any(seed);
        String text = TermPrinter.print(term, style, unicode ? Notation.UNICODE : Notation.ASCII);
        assertThat(Congruence.holds(term, TermParser.parse(text))).as(text).isTrue();
    }

    @Property(seed = "2")
    void eachLawKeepsATermCongruent(@ForAll long seed, @ForAll LawfulRewriter.Law law) {
        Term term = RandomTerms.any(seed);
        Term rewritten = TermParser.parse(new LawfulRewriter(law, seed).write(term));
        assertThat(Congruence.holds(term, rewritten)).isTrue();
        assertThat(Congruence.difference(term, rewritten)).isEmpty();
    }

    @Property(seed = "3")
    void aNewOfferBreaksCongruence(@ForAll long seed) {
        Term term = RandomTerms.any(seed);
        String text = TermPrinter.print(term, Style.INLINE, Notation.ASCII);
        int brace = text.indexOf('{', new Random(seed).nextInt(text.length()));
        Assume.that(brace >= 0);
        String offer = text.charAt(brace + 1) == '}' ? "=>fresh {}" : "=>fresh {} +";
        Term changed = TermParser.parse(text.substring(0, brace + 1) + offer + text.substring(brace + 1));
        assertThat(Congruence.holds(term, changed)).isFalse();
        assertThat(Congruence.difference(term, changed)).isPresent();
    }

    @Property(seed = "4")
    void refinementAgreesWithUnfoldingLevelByLevel(@ForAll long seed) {
        Term term =
                TermParser.parse(new LawfulRewriter(LawfulRewriter.Law.UNFOLDING, seed).write(RandomTerms.any(seed)));
        List<Capability> capabilities = new TermContents(term).capabilities();
        Map<Capability, Integer> expected = Unfoldings.classes(capabilities);
        Congruence congruence = Congruence.within(term);
        Set<List<Integer>> pairings = new HashSet<>();
        capabilities.forEach(each -> pairings.add(
                List.of(expected.get(each), congruence.classOf(each).orElseThrow())));
        assertThat(pairings.stream().map(pair -> pair.get(0))).doesNotHaveDuplicates();
        assertThat(pairings.stream().map(pair -> pair.get(1))).doesNotHaveDuplicates();
    }

    @Property(seed = "5", tries = 500)
    void weakConsistencyAgreesWithItsDefinitionAndFollowsFromStrong(@ForAll long seed) {
        Term term = RandomTerms.any(seed);
        Consistency consistency = Consistency.syntactic(term, Progress.NONE);
        assertThat(consistency.weak().isUndecided()).isFalse();
        assertThat(consistency.weak().fails()).isEqualTo(clashesWithin(term, 7));
        assertThat(consistency.strong().holds() && !consistency.weak().holds()).isFalse();
    }

    @Property(seed = "6", tries = 500)
    void aRepairedTermIsStrong(@ForAll long seed, @ForAll boolean finite) {
        Term term = finite ? RandomTerms.weaklyConsistent(seed) : RandomTerms.any(seed);
        Consistency before = Consistency.syntactic(term, Progress.NONE);
        Assume.that(finite || before.weak().holds());
        Repair repair;
        try {
            repair = Repair.of(term, Progress.NONE);
        } catch (InputException e) {
            assertThat(finite).isFalse();
            assertThat(e).hasMessageContaining("infinitely many");
            return;
        }
        Term repaired = TermParser.parse(TermPrinter.print(repair.term()));
        assertThat(Consistency.syntactic(repaired, Progress.NONE).strong().holds())
                .isTrue();
        assertThat(Congruence.holds(term, repaired)).isEqualTo(before.strong().holds());
        assertThat(ReachableTerms.of(repaired, 40).names())
                .isEqualTo(ReachableTerms.of(term, 40).names());
    }

    @Property(seed = "7")
    void weakImpliesSemanticWhenThatIsSearchedFor(@ForAll long seed) {
        Term term = TermParser.parse(TermPrinter.print(RandomTerms.weaklyConsistent(seed)));
        assertThat(Consistency.syntactic(term, Progress.NONE).weak().holds()).isTrue();
        assertThat(Consistency.bySearch(term, 200, Progress.NONE).holds()).isTrue();
        assertThat(ReachableTerms.of(term, 100).clashes()).isFalse();
    }

    @Property(seed = "8", tries = 150)
    void theSlicedSearchAgreesWithAPlainOneAndItsRunsReplay(@ForAll long seed) {
        Term term = RandomTerms.any(seed);
        Verdict verdict = Consistency.check(term, 500, Progress.NONE).semantic();
        ReachableTerms space = ReachableTerms.of(term, 100);
        if (space.complete() || space.clashes()) {
            assertThat(verdict.fails()).isEqualTo(space.clashes());
        }
        if (verdict.witness() instanceof Witness.Reached witness) {
            assertThat(Consistency.syntactic(term, Progress.NONE).weak().fails())
                    .isTrue();
            assertThat(WitnessReport.of(witness, new Printer(Notation.UNICODE)).sides())
                    .hasSize(2);
            assertReaches(term, witness.firstRun(), witness.first());
            assertReaches(term, witness.secondRun(), witness.second());
        }
    }

    private static void assertReaches(Term term, List<Reduction> run, Position position) {
        Reducer reducer = new Reducer(term);
        Term state = reducer.initial();
        for (Reduction step : run) {
            Term before = state;
            state = reducer.apply(before, step);
            assertThat(reducer.enabled(before).stream()
                            .map(each -> Set.copyOf(reducer.apply(before, each).items())))
                    .contains(Set.copyOf(state.items()));
        }
        Congruence congruence = Congruence.within(term);
        assertThat(state.items())
                .anyMatch(item -> item.molecule().name() == position.name()
                        && congruence.holds(item.molecule().capability(), position.capability()));
    }

    /** The paper's definition, on every context down to a depth. */
    private static boolean clashesWithin(Term term, int depth) {
        Congruence congruence = Congruence.within(term);
        Map<Name, Capability> seen = new HashMap<>();
        List<Position> level = new ArrayList<>();
        term.present().forEach(item -> level.add(Position.top(item.molecule())));
        for (int i = 0; i < depth; i++) {
            List<Position> above = List.copyOf(level);
            level.clear();
            for (Position position : above) {
                Capability known = seen.putIfAbsent(position.name(), position.capability());
                if (known != null && !congruence.holds(known, position.capability())) {
                    return true;
                }
                if (position.molecule() != null) {
                    position.molecule().parts().forEach(part -> level.add(position.part(part)));
                }
                for (Offer offer : known == null ? position.capability().offers() : List.<Offer>of()) {
                    if (offer instanceof Offer.Building building) {
                        level.add(position.result(building));
                    } else if (offer instanceof Offer.Conversion conversion) {
                        conversion
                                .products()
                                .present()
                                .forEach(item -> level.add(position.product(conversion, item.molecule())));
                    }
                }
            }
        }
        return false;
    }
}
