package org.mimcanvas.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.mimcanvas.benchmark.SimulationPeers.Speed;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.Simulators;

/**
 * Exact simulation of listed networks beside run_network, and ensembles on two threads: {@code app/benchmark SimulationBenchmark
 * PATH/TO/bng2/BNG2.pl}. Each figure is the median of three.
 */
public final class SimulationBenchmark {

    private SimulationBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory("mimcanvas-benchmark");
        try {
            SimulationPeers peers = args.length == 0 ? null : new SimulationPeers(Path.of(args[0]), work);
            compare("enzyme-cycle", 20_000, SimulationPeers.ENZYME_CYCLE, 1.5, peers);
            compare("scaffold-8", 200, ExpansionBenchmark.scaffoldRules(8), 10, peers);
        } finally {
            try (Stream<Path> files = Files.list(work)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(work);
        }
        twoThreads();
    }

    private static void compare(String name, int until, String rules, double target, SimulationPeers peers)
            throws IOException, InterruptedException {
        Speed ours = ours(simulator(name, Method.AUTO), until);
        System.out.println(name + ".mim to t = " + until + "\n  MIMcanvas    " + ours);
        if (peers == null) {
            System.out.println("  no peer: give the path of BNG2.pl as the argument");
            return;
        }
        peers.prepare(rules, true);
        Speed network = SimulationPeers.median(() -> peers.runNetwork(until));
        System.out.println("  run_network  " + network);
        double ratio = ours.perSecond() / network.perSecond();
        System.out.printf(Locale.ROOT, "  ratio %.1f (target: at least %s)%n", ratio, target);
    }

    private static void twoThreads() {
        Simulator simulator = simulator("enzyme-cycle", Method.AUTO);
        Plan plan = Plan.of(100, 100, 500, 1);
        double one = Timing.warmSeconds(0, () -> Ensemble.run(simulator, plan, 1, Progress.NONE));
        double two = Timing.warmSeconds(0, () -> Ensemble.run(simulator, plan, 2, Progress.NONE));
        System.out.printf(
                Locale.ROOT,
                "500 runs of enzyme-cycle.mim: %.2f s on one thread, %.2f s on two%n  ratio %.2f (target: at least 1.8)%n",
                one,
                two,
                one / two);
    }

    /** In CPU time, as the peers report theirs. */
    private static Speed ours(Simulator simulator, int until) throws IOException, InterruptedException {
        return SimulationPeers.median(() -> {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Run run = simulator.start(new Chance(1, 0));
            while (!run.hasReached(until)) {
                run.advance(until, Plan.UNLIMITED);
            }
            return new Speed(
                    (double) run.events(),
                    (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
        });
    }

    private static Simulator simulator(String name, Method method) {
        return Simulators.of(method, CompiledModel.of(new Source.OfDiagram(name, Cases.diagram(name))));
    }
}
