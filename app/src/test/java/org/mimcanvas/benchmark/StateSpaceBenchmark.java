package org.mimcanvas.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.Locale;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.model.simulation.states.Wording;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Exploration;

/**
 * A million states of several kinds of model, each explored once: {@code MIMCANVAS_OPTS=-Xmx1g app/benchmark
 * StateSpaceBenchmark}. The target is under 10 s and 1 GB.
 */
public final class StateSpaceBenchmark {
    private StateSpaceBenchmark() {}

    public static void main(String[] args) {
        explore(diagram("paper-e2f1", Interpretation.EXPLICIT));
        explore(new Source.OfTerm("paper-e2f1.mimc", Cases.termText("paper-e2f1")));
        explore(diagram("scaffold-40", Interpretation.EXPLICIT));
        explore(diagram("scaffold-8", Interpretation.COMBINATORIAL));
        explore(diagram("egfr", Interpretation.COMBINATORIAL));
        explore(diagram("chain-20", Interpretation.COMBINATORIAL));
        explore(diagram("scaffold-40", Interpretation.COMBINATORIAL));
    }

    private static Source diagram(String name, Interpretation interpretation) {
        return new Source.OfDiagram(
                name + ".mim, " + Keywords.of(interpretation),
                Cases.diagram(name).withInterpretation(interpretation));
    }

    private static void explore(Source source) {
        List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        System.gc();
        heap.forEach(MemoryPoolMXBean::resetPeakUsage);
        long start = System.nanoTime();
        long cpuStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        StateSpace space = Exploration.of(CompiledModel.of(source), null, Limits.STATES, Progress.NONE)
                .space();
        System.out.printf(
                Locale.ROOT,
                "%s: %s%n  %.1f s (%.1f s of CPU), at most %d MB of heap%n",
                source.name(),
                Wording.summary(space),
                (System.nanoTime() - start) / 1e9,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuStart) / 1e9,
                heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20);
    }
}
