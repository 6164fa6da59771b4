package org.mimcanvas.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mimcanvas.app.cli.Outcome;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.model.simulation.ensemble.Stage;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.model.simulation.ode.OdeSimulator;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Runner;
import org.mimcanvas.translator.formats.Sources;

/**
 * The ODE solver beside run_network, with each of its linear solvers: {@code app/benchmark OdeBenchmark PATH/TO/BNG2.pl
 * FOLDER FILE:UNTIL...}. BNG2.pl takes minutes to list some networks, so they are kept in the folder. A BNGL file goes to it
 * as it is, and any other as our export. With {@code FILE:UNTIL:listed} the peer gets our own list of reactions instead.
 */
public final class OdeBenchmark {

    private static final String LISTED = ":listed";
    private static final int POINTS = 20;
    private static final OdeSettings TOLERANCES = new OdeSettings(1e-8, 1e-8, false);

    /** A linear solver of the peer that takes longer cannot be its faster one, and is stopped. */
    private static final int PEER_SECONDS = 30;

    private static final double WARM_SECONDS = 1.5;
    private static final int LEAST_RUNS = 20;

    private OdeBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path bng = Path.of(args[0]).toAbsolutePath();
        Path work = Files.createDirectories(Path.of(args[1]));
        System.out.println("CPU milliseconds    species   dense   GMRES    ours   ratio  slider");
        double logarithms = 0;
        for (String arg : Arrays.asList(args).subList(2, args.length)) {
            boolean listed = arg.endsWith(LISTED);
            String job = listed ? arg.substring(0, arg.length() - LISTED.length()) : arg;
            int colon = job.lastIndexOf(':');
            logarithms += Math.log(compare(
                    Path.of(job.substring(0, colon)), Double.parseDouble(job.substring(colon + 1)), listed, bng, work));
        }
        System.out.printf(
                Locale.ROOT, "geometric mean %.1f (target: at least 3)%n", Math.exp(logarithms / (args.length - 2)));
    }

    /** Ours starts from the listed network, as the peer does, and includes writing the equations and ordering the factors. */
    private static double compare(Path file, double until, boolean listed, Path bng, Path work)
            throws IOException, InterruptedException {
        String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
        Source.OfDiagram source = (Source.OfDiagram) Sources.read(file).whole();
        Network network = CompiledModel.of(source).network(Progress.NONE);
        Plan plan = Plan.of(until, POINTS, 1, 0);
        List<String> observables = Runner.observables(source.diagram());
        double ours = milliseconds(() -> new OdeSimulator()
                .run(List.of(Stage.of(network, until)), observables, plan.times(), TOLERANCES, Progress.NONE));
        double slider = slider(source, until);
        if (listed) {
            Files.writeString(work.resolve(name + ".net"), NetFile.of(network));
        } else if (!Files.exists(work.resolve(name + ".net"))) {
            list(file, name, bng, work);
        }
        String run = "-p cvode -a 1e-8 -r 1e-8 --cdat 0 -o " + name + " -g " + name + ".net " + name + ".net "
                + until / POINTS + " " + POINTS;
        double gmres = peer(bng, work, "-b " + run, PEER_SECONDS);
        double dense = peer(bng, work, run, Math.min(PEER_SECONDS, 3 + gmres / 200));
        double ratio = Math.min(dense, gmres) / ours;
        System.out.printf(
                Locale.ROOT,
                "%-19s %7d %7.0f %7.0f %7.1f %7.1f %7.1f%n",
                name,
                network.speciesCount(),
                dense,
                gmres,
                ours,
                ratio,
                slider);
        return ratio;
    }

    /** What the panel does for one move of a slider: 500 points, at the usual tolerances. */
    private static double slider(Source source, double until) {
        Runner runner = new Runner(Limits.SPECIES);
        ModelValue varied = ModelValue.of(source).stream()
                .filter(value -> value.value() > 0)
                .findFirst()
                .orElseThrow();
        RunRequest request = RunRequest.of(source, Plan.of(until, 500, 1, 0)).withOde(OdeSettings.DEFAULT);
        return milliseconds(() -> runner.run(
                        request.withSource(varied.set(source, varied.value())), 1, Progress.NONE, soFar -> {})
                .result());
    }

    /** The median of the later half of the runs. */
    private static double milliseconds(Supplier<Result> work) {
        List<Double> times = new ArrayList<>();
        for (double spent = 0;
                times.size() < LEAST_RUNS || spent < WARM_SECONDS * 1000;
                spent += times.get(times.size() - 1)) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Result result = work.get();
            times.add((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6);
            if (!result.finished()) {
                throw new IllegalStateException(result.limit());
            }
        }
        List<Double> warm = times.stream().skip(times.size() / 2).sorted().toList();
        return warm.get(warm.size() / 2);
    }

    private static void list(Path file, String name, Path bng, Path work) throws IOException, InterruptedException {
        Path model = work.resolve(name + ".bngl");
        if (!file.toString().endsWith(".bngl")) {
            System.err.print(Outcome.of("convert", file, model).err());
        }
        String text = Files.readString(file.toString().endsWith(".bngl") ? file : model, StandardCharsets.ISO_8859_1);
        Matcher generate =
                Pattern.compile("(?m)^\\s*generate_network[^(]*\\([^)]*\\)").matcher(text);
        String rules =
                generate.find() ? text.substring(0, generate.end()) : text + "\ngenerate_network({overwrite=>1})";
        Files.writeString(
                model,
                rules.replaceAll("(?m)^\\s*begin actions", "").replaceAll("(begin|end) molecules", "$1 molecule types")
                        + "\n",
                StandardCharsets.ISO_8859_1);
        run(List.of("perl", bng.toString(), name + ".bngl"), work, Double.POSITIVE_INFINITY);
    }

    /** The best of up to three, by the time that it reports for the integration alone. Infinite if it was stopped. */
    private static double peer(Path bng, Path work, String arguments, double seconds)
            throws IOException, InterruptedException {
        List<String> command = Stream.concat(
                        Stream.of(bng.resolveSibling("bin/run_network").toString()),
                        Stream.of(arguments.split(" ", -1)))
                .toList();
        double best = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial == 0 || (trial < 3 && best < 300); trial++) {
            Matcher took = Pattern.compile("Propagation took (\\S+) CPU").matcher(run(command, work, seconds));
            best = took.find() ? Math.min(best, 1000 * Double.parseDouble(took.group(1))) : best;
        }
        return best;
    }

    /** Gives its log, or nothing if it used up its seconds of CPU time. */
    private static String run(List<String> command, Path work, double seconds)
            throws IOException, InterruptedException {
        Path log = work.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            if (process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() > 1000 * seconds) {
                process.destroyForcibly().waitFor();
                return "";
            }
        }
        if (process.exitValue() != 0) {
            throw new IOException(command.get(0) + " failed: " + Files.readString(log));
        }
        return Files.readString(log);
    }
}
