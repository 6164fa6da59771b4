package org.mimcanvas.benchmark;

import java.util.Locale;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomDiagrams;

/** From a freshly edited diagram to its explicit term, validation included, as the map grows. */
public final class TranslationBenchmark {
    private TranslationBenchmark() {}

    public static void main(String[] args) {
        double baseline = 0;
        for (int species : new int[] {2_000, 200, 20_000}) {
            Diagram diagram = RandomDiagrams.large(species);
            // Any edit gives a diagram whose graph has yet to be built. The compiler takes ten seconds to settle.
            double seconds = Timing.warmSeconds(
                    baseline == 0 ? 24_000_000_000L : 6_000_000_000L,
                    () -> CompiledDiagram.of(diagram.with(Species.of("new"))).term(Progress.NONE));
            baseline = baseline == 0 ? seconds / species : baseline;
            System.out.printf(
                    Locale.ROOT,
                    "%,6d species, %,6d lines: %7.1f ms, %.2f times the cost per species at 2,000%n",
                    species,
                    2 * species,
                    1e3 * seconds,
                    seconds / species / baseline);
        }
    }
}
