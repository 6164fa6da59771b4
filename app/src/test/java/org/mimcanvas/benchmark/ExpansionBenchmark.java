package org.mimcanvas.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.CompiledDiagram;

/**
 * Combinatorial expansion beside BioNetGen: {@code app/benchmark ExpansionBenchmark PATH/TO/bng2/BNG2.pl [FILE.bngl...]}.
 * With files, it times those alone, from the file to the network, as whole processes.
 */
public final class ExpansionBenchmark {
    private static final long WARM_NANOS = 6_000_000_000L;
    private static final String LIST = "\ngenerate_network({overwrite=>1})";

    private ExpansionBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory("mimcanvas-benchmark");
        try {
            Path peer = args.length == 0 ? null : Path.of(args[0]).toAbsolutePath();
            for (int i = 1; i < args.length; i++) {
                Path file = Path.of(args[i]);
                Matcher caps = Pattern.compile("(?m)^\\s*generate_network.*").matcher(Files.readString(file));
                String model = SimulationPeers.withoutActions(file) + (caps.find() ? caps.group() : LIST);
                compare(file.getFileName() + ", whole process", wholeProcess(file, work), 20, peer, model, work);
            }
            if (args.length < 2) {
                Path file = Files.writeString(work.resolve("scaffold-12.mim"), Cases.diagramText("scaffold-12"));
                compare(
                        "scaffold-12.mim, whole process",
                        wholeProcess(file, work),
                        20,
                        peer,
                        scaffoldRules(12) + LIST,
                        work);
                warmEgfr(peer, work);
                scaling();
            }
        } finally {
            try (Stream<Path> files = Files.walk(work)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Of {@code network FILE --count} in a heap of 512 MB; the median of three. */
    private static double wholeProcess(Path file, Path work) throws IOException, InterruptedException {

        double[] seconds = new double[3];
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = seconds(
                    work, "env", "MIMCANVAS_OPTS=-Xmx512m", "./mimcanvas", "network", file.toString(), "--count");
        }
        Arrays.sort(seconds);
        return seconds[1];
    }

    private static void warmEgfr(Path peer, Path work) throws IOException, InterruptedException {
        // The peer's own model, without the simulations that follow it.
        String rules = peer == null ? "" : Files.readString(peer.resolveSibling("Models2/egfr_net.bngl"));
        String model = rules.substring(0, Math.max(0, rules.indexOf("generate_network")));
        compare("egfr.mim, warm", warmSeconds(Cases.diagram("egfr")), 100, peer, model + LIST, work);
    }

    private static void scaling() {
        double[] nanos = new double[2];
        for (int i = 0; i < nanos.length; i++) {
            int sites = i == 0 ? 10 : 14;
            nanos[i] = 1e9 * warmSeconds(scaffold(sites)) / (sites * Math.pow(2, sites));
            System.out.printf(Locale.ROOT, "scaffold of %d sites: %.0f ns a reaction%n", sites, nanos[i]);
        }
        System.out.printf(Locale.ROOT, "  ratio %.2f (target: at most 2)%n", nanos[1] / nanos[0]);
    }

    private static void compare(String job, double seconds, int target, Path peer, String model, Path work)
            throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "%s: %.4f s%n", job, seconds);
        if (peer == null) {
            System.out.println("  no peer: give the path of BNG2.pl as the argument");
            return;
        }
        Path file = Files.writeString(work.resolve("model.bngl"), model + "\n");
        double theirs = seconds(work, "perl", peer.toString(), "--outdir", work.toString(), file.toString());
        List<String> net = Files.readAllLines(work.resolve("model.net"));
        System.out.printf(
                Locale.ROOT,
                "  BNG2.pl %.2f s (%d species, %d reactions), ratio %.0f (target: at least %d)%n",
                theirs,
                blockLength(net, "species"),
                blockLength(net, "reactions"),
                theirs / seconds,
                target);
    }

    private static int blockLength(List<String> net, String block) {
        return net.indexOf("end " + block) - net.indexOf("begin " + block) - 1;
    }

    private static double warmSeconds(Diagram diagram) {
        return Timing.warmSeconds(WARM_NANOS, () -> CompiledDiagram.of(diagram).network(Progress.NONE));
    }

    private static double seconds(Path work, String... command) throws IOException, InterruptedException {
        Path log = work.resolve("log");
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException(command[0] + " failed: " + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static Diagram scaffold(int sites) {
        Diagram diagram = Diagram.of(Species.of("S")).withInterpretation(Interpretation.COMBINATORIAL);
        for (int i = 1; i <= sites; i++) {
            diagram = diagram.with(Species.of("L" + i), Reaction.of("b" + i, ReactionKind.BINDING, "S", "L" + i));
        }
        return diagram;
    }

    static String scaffoldRules(int sites) {
        StringJoiner scaffold = new StringJoiner(",", "S(", ") 1000\n");
        StringBuilder ligands = new StringBuilder();
        StringBuilder rules = new StringBuilder();
        for (int i = 1; i <= sites; i++) {
            scaffold.add("s" + i);
            ligands.append("L" + i + "(s) 1000\n");
            rules.append("S(s#) + L#(s) <-> S(s#!1).L#(s!1) on, off\n".replace("#", Integer.toString(i)));
        }
        return "begin parameters\non 0.001\noff 1\nend parameters\nbegin seed species\n" + scaffold + ligands
                + "end seed species\nbegin reaction rules\n" + rules + "end reaction rules\n";
    }
}
