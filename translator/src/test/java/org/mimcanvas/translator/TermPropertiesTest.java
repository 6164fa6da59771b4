package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;

class TermPropertiesTest {
    private static final int STATES = 25;

    /** Null where it is too large for a quick test. */
    static Catalogue translate(Diagram diagram, Interpretation interpretation) {
        try {
            CompiledDiagram translator = CompiledDiagram.of(diagram.withInterpretation(interpretation), 80);
            return translator.network(Progress.NONE).reactions().size() > 600 ? null : translator.list(Progress.NONE);
        } catch (LimitException e) {
            return null;
        }
    }

    static Diagram diagram(long seed, boolean extended) {
        return extended ? RandomDiagrams.extended(seed) : RandomDiagrams.of(seed);
    }

    @Property(tries = 400, seed = "1")
    void isStronglyConsistentAndReadsBack(@ForAll long seed, @ForAll boolean extended, @ForAll boolean combinatorial) {
        Catalogue translation = translate(diagram(seed, extended), interpretation(combinatorial));
        Assume.that(translation != null);
        Term term = translation.wholeTerm(Progress.NONE).term();
        assertThat(Consistency.syntactic(term, Progress.NONE).strong().holds()).isTrue();
        Term plain = TermParser.parse(TermPrinter.print(term));
        Term compact = TermParser.parse(TermPrinter.print(term, Style.COMPACT, Notation.ASCII));
        assertThat(Congruence.holds(term, plain)).isTrue();
        assertThat(Congruence.holds(term, compact)).isTrue();
        assertThat(Congruence.holds(plain, TermParser.parse(TermPrinter.print(compact))))
                .isTrue();
    }

    @Property(tries = 150, seed = "2")
    void readsBackInline(@ForAll long seed) {
        Term term = CompiledDiagram.of(RandomDiagrams.of(seed)).term(Progress.NONE);
        String inline = TermPrinter.print(term, Style.INLINE, Notation.ASCII);
        assertThat(Congruence.holds(term, TermParser.parse(inline))).isTrue();
    }

    @Property(tries = 400, seed = "3")
    void hasExactlyTheStepsOfTheNetwork(@ForAll long seed, @ForAll boolean extended, @ForAll boolean combinatorial) {
        Catalogue translation = translate(diagram(seed, extended), interpretation(combinatorial));
        Assume.that(translation != null);
        assertSameSteps(translation);
    }

    @Property(tries = 80, seed = "6")
    void underGradedContingenciesHasAStepExactlyWhereItsPropensityIsAboveZero(
            @ForAll long seed, @ForAll boolean combinatorial) {
        Catalogue translation =
                translate(RandomKinetics.on(RandomDiagrams.of(seed), seed), interpretation(combinatorial));
        Assume.that(translation != null);
        assertSameSteps(translation);
        Network network = translation.network();
        Situation situation = new Situation(
                network,
                State.of(new Random(seed).longs(network.speciesCount(), 0, 3).toArray()));
        for (NetworkReaction reaction : network.reactions()) {
            assertThat(situation.propensity(reaction) > 0).as("%s", reaction).isEqualTo(situation.allows(reaction));
        }
    }

    @Property(tries = 300, seed = "4")
    void needsNoEncounterInThePapersExplicitMaps(@ForAll long seed) {
        Catalogue translation = CompiledDiagram.of(RandomDiagrams.of(seed)).list(Progress.NONE);
        for (NetworkReaction reaction : translation.network().reactions()) {
            assertThat(translation
                            .embedding(Progress.NONE)
                            .realise(reaction, translation.network().initial())
                            .encounter())
                    .isEmpty();
        }
    }

    @Property(tries = 400, seed = "5")
    void keepsItsNamesWhenTheFileIsShuffled(
            @ForAll long seed, @ForAll boolean extended, @ForAll boolean combinatorial) {
        Diagram diagram = diagram(seed, extended);
        Catalogue translation = translate(diagram, interpretation(combinatorial));
        Assume.that(translation != null);
        Catalogue shuffled = translate(RandomDiagrams.shuffled(diagram, seed), interpretation(combinatorial));
        assertThat(namesByKey(shuffled)).isEqualTo(namesByKey(translation));
        assertThat(new HashSet<>(namesByKey(translation).values()))
                .hasSize(translation.network().speciesCount());
        assertThat(Congruence.holds(
                        shuffled.wholeTerm(Progress.NONE).term(),
                        translation.wholeTerm(Progress.NONE).term()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"e2f1-once", "homodimer", "triangle", "in-trans", "shielded", "either-half", "every-symbol"})
    void hasExactlyTheStepsOfTheCases(String name) {
        assertSameSteps(CompiledDiagram.of(Cases.diagram(name).withInterpretation(Interpretation.COMBINATORIAL))
                .list(Progress.NONE));
    }

    private static void assertSameSteps(Catalogue translation) {
        TermSteps.assertSameAs(translation.network(), translation.wholeTerm(Progress.NONE), STATES);
    }

    private static Map<String, String> namesByKey(Catalogue translation) {
        return IntStream.range(0, translation.network().speciesCount())
                .boxed()
                .collect(Collectors.toMap(translation::key, translation.network()::name));
    }

    private static Interpretation interpretation(boolean combinatorial) {
        return combinatorial ? Interpretation.COMBINATORIAL : Interpretation.EXPLICIT;
    }
}
