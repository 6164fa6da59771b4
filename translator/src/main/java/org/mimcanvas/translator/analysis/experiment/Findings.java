package org.mimcanvas.translator.analysis.experiment;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Version;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.file.Decimals;
import org.mimcanvas.model.simulation.ensemble.Csv;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.model.simulation.ensemble.Rounding;
import org.mimcanvas.model.simulation.states.Wording;
import org.mimcanvas.translator.Source;

/** An experiment's result, with all that must be said about it and that is needed to repeat it. */
public final class Findings {
    private final Experiment experiment;
    private final Method method;
    private final List<String> notes;
    private final List<String> truncation;
    private final Result result;

    Findings(Experiment experiment, Simulation simulation, Result result) {
        this.experiment = experiment;
        this.result = result;
        method = simulation.method();
        notes = simulation.notes();
        truncation = result.truncated() ? simulation.truncation() : List.of();
    }

    public Experiment experiment() {
        return experiment;
    }

    public Result result() {
        return result;
    }

    public Curves curves() {
        return result.curves();
    }

    /** Listed or free. */
    public Method method() {
        return method;
    }

    /** Whether the curves are means with deviations. */
    public boolean hasSpread() {
        return experiment.plan().runs() > 1;
    }

    /** Why the network is truncated; empty if it is not. */
    public List<String> truncation() {
        return truncation;
    }

    /** How the model was read, and why lines are flat. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        if (curves().nodes().isEmpty()) {
            all.add("There is no species to simulate.");
        } else if (result.deadRuns() > 0) {
            all.add(deaths() + ": each reaction lacks a reactant, is stopped by a contingency or has rate 0, so the"
                    + " amounts stay flat.");
        }
        return all;
    }

    /** Why a result that has ended is not whole: the limit that it met, or how far it had come when it was stopped. */
    public Optional<String> shortfall() {
        if (result.finished() || result.limit() != null) {
            return Optional.ofNullable(result.limit());
        }
        Scan scan = experiment.scan();
        Plan plan = experiment.plan();
        int rows = curves().rows();
        if (scan != null) {
            return Optional.of("Stopped after " + rows + " of "
                    + Wording.count(scan.values().size(), "value") + ".");
        }
        if (rows <= plan.points()) {
            String time = Rounding.brief(rows == 0 ? 0 : curves().x(rows - 1));
            return Optional.of("Stopped at time " + time + (hasSpread() ? " of the first run." : "."));
        }
        return Optional.of(String.format(Locale.ROOT, "Stopped after %,d of %,d runs.", result.runs(), plan.runs()));
    }

    /** All that is to be said of a result that has ended, the weightiest first. */
    public List<String> remarks() {
        return Stream.of(shortfall().stream(), truncation.stream().limit(1), notes().stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** The command that gives the same numbers. */
    public String command() {
        Plan plan = experiment.plan();
        Scan scan = experiment.scan();
        StringJoiner words = new StringJoiner(" ");
        words.add(scan == null ? "mimcanvas simulate" : "mimcanvas scan")
                .add(quoted(experiment.source().name()));
        if (experiment.source() instanceof Source.OfDiagram drawn) {
            words.add(
                    "--interpretation " + Keywords.of(drawn.diagram().settings().interpretation()));
        }
        words.add(scan == null ? "--points " + plan.points() : flags(scan));
        words.add("--until " + Decimals.format(plan.until()) + " --runs " + plan.runs() + " --seed " + plan.seed());
        if (plan.firstRun() > 0) {
            words.add("--first-run " + plan.firstRun());
        }
        if (plan.maxEvents() != Plan.UNLIMITED) {
            words.add("--max-events " + plan.maxEvents());
        }
        if (experiment.method() != Method.AUTO) {
            words.add("--method " + Keywords.of(experiment.method()));
        }
        if (experiment.maxSpecies() != Limits.SPECIES) {
            words.add("--max-species " + experiment.maxSpecies());
        }
        return words.toString();
    }

    /**
     * Writes the nodes at these places of the curves.
     *
     * @param commented whether lines that start with # come first, and say how to repeat it
     */
    public void writeCsv(List<Integer> nodes, boolean commented, Writer out) throws IOException {
        if (commented) {
            List<String> lines = new ArrayList<>(List.of("MIMcanvas " + Version.number(), command()));
            lines.addAll(remarks());
            for (String line : lines) {
                Csv.comment(line, out);
            }
        }
        Scan scan = experiment.scan();
        Csv.write(curves(), scan == null ? "time" : scan.parameter().key(), nodes, hasSpread(), out);
    }

    private String deaths() {
        String time = Rounding.brief(result.lastDeath());
        if (result.lastDeath() == 0) {
            return "The first state is dead";
        }
        return result.runs() == 1
                ? "The run came to a dead state at time " + time
                : String.format(
                        Locale.ROOT,
                        "%,d of %,d runs came to a dead state by time %s",
                        result.deadRuns(),
                        result.runs(),
                        time);
    }

    private static String flags(Scan scan) {
        List<Double> values = scan.values();
        double from = values.get(0);
        double to = values.get(values.size() - 1);
        int steps = values.size() - 1;
        boolean even = steps > 0
                && Scan.between(scan.parameter(), from, to, steps, scan.logarithmic())
                        .equals(scan);
        return "--vary " + quoted(scan.parameter().key())
                + (even
                        ? " --from " + Decimals.format(from) + " --to " + Decimals.format(to) + " --steps " + steps
                        : " --values " + values.stream().map(Decimals::format).collect(Collectors.joining(",")))
                + (scan.logarithmic() ? " --log" : "");
    }

    /** For a POSIX shell. */
    private static String quoted(String word) {
        return word.matches("[\\p{L}\\p{N}_.:/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
