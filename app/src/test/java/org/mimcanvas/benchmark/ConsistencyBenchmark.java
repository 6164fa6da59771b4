package org.mimcanvas.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.TermContents;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;

/**
 * Times the checker, printer, parser and congruence on combinatorial terms in a warm process, against translation as
 * the baseline. Arguments: diagram files, by default the EGFR case.
 */
public final class ConsistencyBenchmark {
    private static final int WARM_UPS = 3;
    private static final int RUNS = 5;

    private ConsistencyBenchmark() {}

    public static void main(String[] args) {
        for (String file : args.length > 0 ? args : new String[] {"resources/cases/diagrams/egfr.mim"}) {
            Diagram diagram = ((Source.OfDiagram) Sources.read(Path.of(file)).source()).diagram();
            measure(file, diagram.withInterpretation(Interpretation.COMBINATORIAL));
        }
    }

    private static void measure(String file, Diagram diagram) {
        Term term = CompiledDiagram.of(diagram).term(Progress.NONE);
        String text = TermPrinter.print(term);
        Term read = TermParser.parse(text);
        int offers = new TermContents(term)
                .capabilities().stream().mapToInt(each -> each.offers().size()).sum();
        System.out.printf(Locale.ROOT, "%s: %,d offers, %,d characters%n", file, offers, text.length());
        double baseline = median(
                () -> !CompiledDiagram.of(diagram).term(Progress.NONE).items().isEmpty());
        print("translate", baseline, baseline);
        print(
                "check",
                median(() -> Consistency.check(read, Limits.STATES, Progress.NONE)
                        .strong()
                        .holds()),
                baseline);
        print("print", median(() -> TermPrinter.print(term).equals(text)), baseline);
        print("parse", median(() -> !TermParser.parse(text).items().isEmpty()), baseline);
        print("congruence", median(() -> Congruence.holds(term, read)), baseline);
    }

    private static void print(String job, double millis, double baseline) {
        System.out.printf(Locale.ROOT, "  %-10s %8.1f ms  %5.2f x translate%n", job, millis, millis / baseline);
    }

    /** The job says whether its result was right. */
    private static double median(BooleanSupplier job) {
        double[] millis = new double[WARM_UPS + RUNS];
        for (int run = 0; run < millis.length; run++) {
            long start = System.nanoTime();
            if (!job.getAsBoolean()) {
                throw new IllegalStateException("The result is wrong.");
            }
            millis[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis, WARM_UPS, millis.length);
        return millis[WARM_UPS + RUNS / 2];
    }
}
