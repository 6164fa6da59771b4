package org.mimcanvas.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledTerm;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;
import org.mimcanvas.translator.analysis.stepping.Stepper;
import org.mimcanvas.translator.formats.Sources;

/**
 * The size of a map's compact term, and the time of each job on it beside translating the map. Each job runs once, in
 * order, as a user would wait for it. Arguments: maps, each perhaps with {@code @N} for a largest complex size.
 */
public final class CompactTermBenchmark {
    private static final int STEPS = 100;

    private double baseline;

    private CompactTermBenchmark() {}

    public static void main(String[] args) {
        for (String argument : args.length > 0 ? args : new String[] {"resources/examples/egfr.mim"}) {
            String[] parts = argument.split("@(?=\\d+$)", -1);
            Diagram map = ((Source.OfDiagram) Sources.read(Path.of(parts[0])).source()).diagram();
            System.out.println(argument);
            new CompactTermBenchmark()
                    .measure(
                            parts.length == 1
                                    ? map
                                    : map.withSettings(map.settings().withMaxComplexSize(Integer.parseInt(parts[1]))));
        }
    }

    private void measure(Diagram map) {
        CompiledDiagram model = CompiledDiagram.of(map);
        Term term = time("translate", () -> model.term(Progress.NONE));
        String text = time("print", () -> TermPrinter.print(term, Style.COMPACT, Notation.ASCII));
        Term read = time("read back", () -> TermParser.parse(text));
        require(time(
                "check",
                () -> Consistency.syntactic(read, Progress.NONE).strong().holds()));
        require(time("congruence", () -> Congruence.holds(term, read)));
        require(time(STEPS + " steps", () -> {
            SteppedRun run = new SteppedRun(Stepper.of(new CompiledTerm(read, Limits.SPECIES), Progress.NONE), 1);
            return IntStream.range(0, STEPS).allMatch(step -> run.takeRandom(false) && run.outlook() != null);
        }));
        int reactions = model.network(Progress.NONE).reactions().size();
        System.out.printf(
                Locale.ROOT,
                "  %,d characters, %d for each of %,d reactions; heap limit %d MB%n",
                text.length(),
                text.length() / reactions,
                reactions,
                Runtime.getRuntime().maxMemory() >> 20);
    }

    /** In the thread's own CPU time, which other programs do not disturb. */
    private <T> T time(String job, Supplier<T> work) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        T result = work.get();
        double seconds = (double) (threads.getCurrentThreadCpuTime() - start) / 1e9;
        baseline = baseline == 0 ? seconds : baseline;
        System.out.printf(Locale.ROOT, "  %-11s %6.2f s  %5.2f x translate%n", job, seconds, seconds / baseline);
        return result;
    }

    private static void require(boolean right) {
        if (!right) {
            throw new IllegalStateException("The result is wrong.");
        }
    }
}
