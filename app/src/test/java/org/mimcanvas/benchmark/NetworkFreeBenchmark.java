package org.mimcanvas.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mimcanvas.benchmark.SimulationPeers.Speed;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.formats.Sources;

/**
 * Runs without a network, beside NFsim on the same BNGL text: {@code app/benchmark NetworkFreeBenchmark
 * PATH/TO/bng2/BNG2.pl PATH/TO/NFsim [FILE.bngl UNTIL]...}. Then how the cost of an event grows with the molecules.
 */
public final class NetworkFreeBenchmark {

    private static final double WARM_SECONDS = 6;

    /** Ligands with three arms and receptors with two, past the point at which they form one great aggregate. */
    private static final String GEL = """
            begin seed species
            L(r,r,r) 0.7*#
            R(l,l) #
            end seed species
            begin reaction rules
            L(r) + R(l) <-> L(r!1).R(l!1) 10/#, 1
            end reaction rules
            """;

    private NetworkFreeBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory("mimcanvas-benchmark");
        try {
            SimulationPeers peers = new SimulationPeers(Path.of(args[0]), work);
            Path nfsim = Path.of(args[1]);
            for (int i = 2; i + 1 < args.length; i += 2) {
                Path file = Path.of(args[i]);
                compare(
                        file.getFileName().toString(),
                        SimulationPeers.withoutActions(file),
                        Integer.parseInt(args[i + 1]),
                        peers,
                        nfsim);
            }
            compare("scaffold-8", ExpansionBenchmark.scaffoldRules(8), 20, peers, nfsim);
            compare("scaffold-40", ExpansionBenchmark.scaffoldRules(40), 1, peers, nfsim);
        } finally {
            try (Stream<Path> files = Files.walk(work)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        String scaffold =
                ExpansionBenchmark.scaffoldRules(8).replace("1000", "#").replace("0.001", "1/#");
        scale("scaffold-8", scaffold, 9, 1_112, 11_112, 111_112);
        scale("gel", GEL, 1.7, 1_000, 10_000);
    }

    private static void compare(String name, String rules, int until, SimulationPeers peers, Path nfsim)
            throws IOException, InterruptedException {
        peers.prepare(rules, false);
        Speed theirs = SimulationPeers.median(() -> peers.nfsim(nfsim, until));
        Speed ours = warm(simulator(rules), until);
        System.out.printf(
                Locale.ROOT,
                "%s to t = %d%n  MIMcanvas %s%n  NFsim     %s%n  ratio %.1f (target: at least 5)%n",
                name,
                until,
                ours,
                theirs,
                ours.perSecond() / theirs.perSecond());
    }

    /** Whole runs from the seeds, over and over; the median of the second half. */
    private static Speed warm(Simulator simulator, double until) {
        List<Speed> speeds = new ArrayList<>();
        for (double end = cpuSeconds() + WARM_SECONDS; speeds.size() < 3 || cpuSeconds() < end; ) {
            double start = cpuSeconds();
            Run run = simulator.start(new Chance(1, speeds.size()));
            while (!run.hasReached(until)) {
                run.advance(until, Long.MAX_VALUE);
            }
            speeds.add(new Speed((double) run.events(), cpuSeconds() - start));
        }
        List<Speed> late = speeds.subList(speeds.size() / 2, speeds.size());
        late.sort(Comparator.comparingDouble(Speed::perSecond));
        return late.get(late.size() / 2);
    }

    /** Each size runs for two units of time, so that its molecules have reacted, and then is timed over some events. */
    private static void scale(String name, String rules, double moleculesEach, int... amounts) {
        double before = 0;
        for (int amount : amounts) {
            Run run = simulator(rules.replace("#", Integer.toString(amount))).start(new Chance(1, 0));
            while (!run.hasReached(2)) {
                run.advance(2, Long.MAX_VALUE);
            }
            long first = run.events();
            double start = cpuSeconds();
            while (cpuSeconds() < start + 1) {
                run.advance(Double.MAX_VALUE, Long.MAX_VALUE);
            }
            double nanos = 1e9 * (cpuSeconds() - start) / (double) (run.events() - first);
            System.gc();
            long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
            System.out.printf(
                    Locale.ROOT,
                    "%s, %,.0f molecules: %.0f ns an event%s, %d MB after %,d events%n",
                    name,
                    amount * moleculesEach,
                    nanos,
                    before == 0 ? "" : String.format(Locale.ROOT, ", ratio %.2f (target: at most 2)", nanos / before),
                    heap,
                    run.events());
            before = nanos;
        }
    }

    private static double cpuSeconds() {
        return (double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }

    private static Simulator simulator(String rules) {
        return CompiledModel.of(
                        Sources.read(rules.getBytes(UTF_8), "model.bngl").source())
                .networkFreeSimulator();
    }
}
