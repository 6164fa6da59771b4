package org.mimcanvas.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** BioNetGen's run_network and NFsim. Each is judged by the CPU time that it reports for the run, without its set-up. */
final class SimulationPeers {
    /** The product is a state of the substrate. */
    static final String ENZYME_CYCLE = """
            begin parameters
            on 0.001
            k 1
            end parameters
            begin molecule types
            E(a)
            A(e,as~A~C)
            end molecule types
            begin seed species
            E(a) 1000
            A(e,as~A) 1000
            end seed species
            begin reaction rules
            E(a) + A(e,as~A) <-> E(a!1).A(e!1,as~A) on, k
            E(a!1).A(e!1,as~A) -> E(a) + A(e,as~C) k
            A(e,as~C) -> A(e,as~A) k
            end reaction rules
            """;

    /** Events and the CPU seconds that they took. */
    record Speed(double events, double seconds) {
        double perSecond() {
            return events / seconds;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%7.3f M events/s (%.3f M events)", perSecond() / 1e6, events / 1e6);
        }
    }

    private final Path bng;
    private final Path work;

    SimulationPeers(Path bng, Path work) {
        this.bng = bng.toAbsolutePath();
        this.work = work;
    }

    /** One timed run. */
    interface Trial {
        Speed run() throws IOException, InterruptedException;
    }

    static Speed median(Trial trial) throws IOException, InterruptedException {
        return Stream.of(trial.run(), trial.run(), trial.run())
                .sorted(Comparator.comparingDouble(Speed::perSecond))
                .toList()
                .get(1);
    }

    /** A BNGL file up to the end of its last block that is not one of actions. */
    static String withoutActions(Path file) throws IOException {
        String text = Files.readString(file).replaceAll("(?s)begin actions.*end actions", "");
        return text.replaceFirst("(?s)(.*\\n\\s*end [^\\n]*).*", "$1\n");
    }

    /** Has BNG2.pl write the model for run_network, or else for NFsim. */
    void prepare(String rules, boolean listed) throws IOException, InterruptedException {
        Files.writeString(
                work.resolve("model.bngl"), rules + (listed ? "generate_network({overwrite=>1})\n" : "writeXML()\n"));
        run(List.of("perl", bng.toString(), "model.bngl"));
    }

    Speed runNetwork(int until) throws IOException, InterruptedException {
        String log = run(bng.resolveSibling("bin/run_network"), "-o model -p ssa -h 1 model.net " + until + " 1");
        return new Speed(number(log, "TOTAL STEPS: (\\S+)"), number(log, "Propagation took (\\S+) CPU"));
    }

    /** With the flags that make {@code +} mean two complexes, as it does here and in BNG2.pl. */
    Speed nfsim(Path nfsim, int until) throws IOException, InterruptedException {
        String log = run(
                nfsim.toAbsolutePath(),
                "-xml model.xml -bscb -cb -gml 100000000 -oSteps 1 -seed 1 -o model.gdat -sim " + until);
        return new Speed(number(log, "You just simulated (\\S+) reactions"), number(log, "reactions in (\\S+?)s"));
    }

    private String run(Path program, String arguments) throws IOException, InterruptedException {
        return run(Stream.concat(Stream.of(program.toString()), Stream.of(arguments.split(" ", -1)))
                .toList());
    }

    private String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed: " + log);
        }
        return log;
    }

    private static double number(String log, String pattern) throws IOException {
        Matcher matcher = Pattern.compile(pattern).matcher(log);
        if (!matcher.find()) {
            throw new IOException("The peer did not report " + pattern + ": " + log);
        }
        return Double.parseDouble(matcher.group(1));
    }
}
