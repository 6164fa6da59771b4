package org.mimcanvas.model.calculus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.guard.Alternatives;
import org.mimcanvas.model.calculus.guard.PlainOffers;
import org.mimcanvas.model.calculus.guard.Satisfiability;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.text.Highlighter;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.SyntaxException;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.simulation.TermSystem;

class CompactTermTest {
    private static final String SETS = "let @k = { K1, K2, K3, K4 }; let @i = { I1, I2, I3, K4 };\n";

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            (any {A, B};)                 ! (A;) + (B;)
            (any @k, C;)                  ! (C, K1;) + (C, K2;) + (C, K3;) + (C, K4;)
            (any @k; @i)                  ! (K1; I1, I2, I3, K4) + (K2; I1, I2, I3, K4) + (K3; I1, I2, I3, K4)
            (any @k, K2;)                 ! (K2;)
            (@k;)                         ! (K1, K2, K3, K4;)
            (K4; @i)                      ! (K4; I1, I2, I3, K4)
            (any {A, (; B), (A:B)};)      ! (A;) + (; B) + (A:B;)
            (any {A, B}, any {A, C};)     ! (A;) + (B, C;)
            (any {any, (any {A, B}; C)};) ! (any;) + (A; C) + (B; C)
            """)
    void standsForThePapersOffers(String compact, String plain) {
        Term term = TermParser.parse(SETS + "{ " + compact + " =>p {} }.S");
        Term spelled = TermParser.parse("{ " + plain.replace(") + ", ") =>p {} + ") + " =>p {} }.S");
        assertThat(Congruence.holds(term, spelled)).isTrue();
        assertThat(offers(spelledOut(term))).containsExactlyInAnyOrderElementsOf(offers(spelled));
    }

    @Test
    void hasNoOfferWhereNoChoiceCanBeMet() {
        assertThat(Congruence.holds(
                        TermParser.parse("{ (any {A, B}; A, B) ->T {} + (any {};) =>p {} }.S"), TermParser.parse("S")))
                .isTrue();
    }

    @Test
    void abbreviatesMoleculesAndTheirNames() {
        Term term = TermParser.parse("let $x = mu.(A:B); let $y = [p~$x]; let mu = { ($y;) ->$x {} }; 2*$x | $y:C");
        Term plain = TermParser.parse("let mu = { ([p~A:B];) ->A:B {} }; 2*mu.(A:B) | [p~mu.(A:B)]:C");
        assertThat(Congruence.holds(term, plain)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '"', textBlock = """
            let $x = $x:A; $x               ! line 1, column 10: '$x' is not defined yet
            let $x = A; let $x = B; $x      ! '$x' is defined twice
            let $x = A; {}.$x               ! has its capability already
            { (any @k;) =>p {} }.A          ! '@k' is not defined yet
            { (; any {A, B}) =>p {} }.A     ! 'any' is for promoters
            """)
    void namesAMistake(String text, String message) {
        assertThatThrownBy(() -> TermParser.parse(text))
                .isInstanceOf(SyntaxException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesAMoleculeThatDoublesAtEachLine() {
        String text = "let $0 = A;"
                + IntStream.range(0, 80)
                        .mapToObj(i -> "let $" + (i + 1) + " = $" + i + ":$" + i + ";")
                        .collect(Collectors.joining())
                + "$80";
        assertThatThrownBy(() -> TermParser.parse(text))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("100,000 molecules");
    }

    @Test
    void worksOnMoreOffersThanCouldBeSpelledOut() {
        String guard = IntStream.range(0, 40)
                .mapToObj(i -> "any {A" + i + ", (; B" + i + ")}")
                .collect(Collectors.joining(", ", "(", ";)"));
        String text = "{ " + guard + " ->T {} }.S | { " + guard + " ->S {} }.T | A1 | B1";
        Term term = TermParser.parse(text);
        assertThat(Consistency.syntactic(term, Progress.NONE).strong().holds()).isTrue();
        assertThat(Congruence.holds(term, TermParser.parse(TermPrinter.print(term, Style.COMPACT, Notation.ASCII))))
                .isTrue();
        assertThat(Congruence.holds(
                        term, TermParser.parse(text.replace("{A7,", "{C7,").replace("(; B7)", "C8"))))
                .isFalse();
        assertThat(new Reducer(term).enabled(term)).hasSize(1);
        assertThat(new Reducer(term).enabled(TermParser.parse(text + " | B2"))).isEmpty();
        assertThatThrownBy(() -> TermPrinter.print(term))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("--style compact");
    }

    @Property(tries = 300, seed = "1")
    void readsBackInEitherNotation(@ForAll long seed, @ForAll boolean unicode) {
        for (Term term : List.of(RandomTerms.compact(seed), RandomTerms.any(seed))) {
            String text = TermPrinter.print(term, Style.COMPACT, unicode ? Notation.UNICODE : Notation.ASCII);
            assertThat(Congruence.holds(term, TermParser.parse(text))).as(text).isTrue();
        }
    }

    @Property(tries = 1000, seed = "4")
    void isReadOrRefusedWhateverIsCutOutOfIt(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text =
                new StringBuilder(TermPrinter.print(RandomTerms.compact(seed % 50), Style.COMPACT, Notation.ASCII));
        for (int cuts = 1 + random.nextInt(3); cuts > 0; cuts--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(3),
                    List.of(" ", "{", "}", "(", ";", "+", "any", "$", "@", " let ")
                            .get(random.nextInt(10)));
        }
        Highlighter.of(text.toString());
        List<String> mistakes = TermParser.mistakes(text.toString()).stream()
                .map(Throwable::getMessage)
                .toList();
        try {
            TermParser.parse(text.toString());
            assertThat(mistakes).isEmpty();
        } catch (SyntaxException first) {
            assertThat(mistakes).contains(first.getMessage());
        }
    }

    @Property(tries = 300, seed = "2")
    void behavesAsItsSpelledOutTerm(@ForAll long seed) {
        Term term = RandomTerms.compact(seed);
        Term plain = spelledOut(term);
        assertThat(Congruence.holds(term, plain)).isTrue();
        assertThat(Consistency.syntactic(term, Progress.NONE).summary())
                .isEqualTo(Consistency.syntactic(plain, Progress.NONE).summary());
        assertThat(steps(term)).isEqualTo(steps(plain));
        assertThat(allowed(term)).isEqualTo(allowed(plain));
    }

    @Property(tries = 1000, seed = "3")
    void comparesAndPicksAlternativesAsListingThemWould(@ForAll long seed) {
        Guard one = RandomTerms.compactGuard(seed);
        Guard other = RandomTerms.compactGuard(seed + 1);
        for (Guard part : List.of(other, Guard.either(List.of(one, other)), Guard.all(List.of(one, other)))) {
            if (Satisfiability.holds(part)) {
                assertThat(Alternatives.include(Set.of(one), Set.of(part)))
                        .isEqualTo(plain(one).containsAll(plain(part)));
            } else {
                assertThat(plain(part)).allMatch(each -> !Collections.disjoint(each.promoters(), each.inhibitors()));
            }
        }
        Set<Name> state = Set.copyOf(plain(other).get(0).promoters());
        assertThat(one.isMet(state, state)).isEqualTo(plain(one).stream().anyMatch(each -> each.isMet(state, state)));
        if (one.isMet(state, state)) {
            Guard met = Alternatives.met(one, state, state);
            assertThat(met.isMet(state, state)).isTrue();
            assertThat(plain(met)).singleElement().isIn(plain(one));
        }
    }

    private static List<Guard> plain(Guard guard) {
        return new PlainOffers()
                .of(Capability.of(Offer.modify(guard, "p", Capability.NONE, null))).stream()
                        .map(Offer::guard)
                        .toList();
    }

    private static Term spelledOut(Term term) {
        return TermParser.parse(TermPrinter.print(term));
    }

    private static List<Guard> offers(Term term) {
        return term.items().get(0).molecule().capability().offers().stream()
                .map(Offer::guard)
                .toList();
    }

    private static Set<Map<Name, Long>> steps(Term term) {
        Reducer reducer = new Reducer(term);
        return reducer.enabled(reducer.initial()).stream()
                .map(step -> reducer.apply(reducer.initial(), step).counts())
                .collect(Collectors.toSet());
    }

    private static int allowed(Term term) {
        TermSystem system = new TermSystem(term);
        return new Situation(system, system.initial()).allowed().size();
    }
}
