package org.mimcanvas.app.panels.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.translator.formats.TermFile;

/** The style that was last on show saves work, and never decides. */
class ExcerptTest {
    @ParameterizedTest
    @EnumSource(names = {"DEFINITIONS", "COMPACT"})
    void aSmallTermHasDefinitions(Style last) {
        assertThat(Excerpt.fitting(choices(2), last, Notation.ASCII).style()).isEqualTo(Style.DEFINITIONS);
    }

    @ParameterizedTest
    @EnumSource(names = {"DEFINITIONS", "COMPACT"})
    void aTermWithTooManyOffersIsCompactAndWhole(Style last) {
        Excerpt excerpt = Excerpt.fitting(choices(15), last, Notation.ASCII);

        assertThat(excerpt.style()).isEqualTo(Style.COMPACT);
        assertThat(excerpt.text().complete()).isTrue();
    }

    /** One offer that stands for 2 to the power of so many. */
    private static TermFile choices(int count) {
        String guard = IntStream.range(0, count)
                .mapToObj(i -> "any {A" + i + ", B" + i + "}")
                .collect(Collectors.joining(", "));
        return new TermFile(TermParser.parse("{ (" + guard + "; I) =>p {} }.S"), List.of());
    }
}
