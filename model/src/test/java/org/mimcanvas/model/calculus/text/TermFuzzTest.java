package org.mimcanvas.model.calculus.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.consistency.Witness;
import org.mimcanvas.model.calculus.consistency.WitnessReport;

/** Any text is either refused at a place in it, or read as a term that prints, reads back and can be checked. */
public class TermFuzzTest {
    /** The target for Jazzer. */
    public static void fuzzerTestOneInput(byte[] bytes) {
        read(new String(bytes, UTF_8));
    }

    @Test
    void survivesSplicesOfTheCases() {
        List<String> texts = Cases.termNames().stream().map(Cases::termText).toList();
        Random random = new Random(1);
        int terms = 0;
        for (int i = 0; i < 5000; i++) {
            String host = texts.get(random.nextInt(texts.size()));
            String donor = texts.get(random.nextInt(texts.size())) + "“\\\r∅\u0301";
            int cut = random.nextInt(host.length());
            int from = random.nextInt(donor.length());
            String piece = donor.substring(from, Math.min(donor.length(), from + random.nextInt(8)));
            terms += read(host.substring(0, cut)
                            + piece
                            + host.substring(Math.min(host.length(), cut + random.nextInt(4))))
                    ? 1
                    : 0;
        }
        assertThat(terms).isBetween(500, 4500);
    }

    private static boolean read(String text) {
        assertThat(Highlighter.of(text).spans().stream()
                        .mapToInt(span -> span.end() - span.start())
                        .sum())
                .isEqualTo(text.length());
        Term term;
        try {
            term = new ParsedTerm(text).term();
        } catch (SyntaxException e) {
            assertThat(e.range().end()).isBetween(e.range().start(), text.length());
            return false;
        } catch (LimitException e) {
            return false;
        }
        assertThat(Congruence.holds(
                        term, TermParser.parse(TermPrinter.print(term, Style.DEFINITIONS, Notation.UNICODE))))
                .as(text)
                .isTrue();
        assertThat(TermPrinter.print(term, Style.DEFINITIONS, Notation.LATEX)).isASCII();
        Witness witness = Consistency.syntactic(term, Progress.NONE).strong().witness();
        if (witness != null) {
            assertThat(WitnessReport.of(witness, new Printer(Notation.ASCII)).sides())
                    .hasSize(2);
        }
        return true;
    }
}
