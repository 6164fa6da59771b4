package org.mimcanvas.translator.analysis.experiment;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.Source;

/**
 * Asks for a time course or, with a scan, for the amounts at its end for each of some values.
 *
 * @param experiment its changes and its settling; the plan and the method here are what counts of its settings
 * @param maxSpecies of a listed network
 * @param sourceFlags the words of a command that make the source from its file, such as {@code --with} and a change
 */
public record RunRequest(
        Source source,
        SavedExperiment experiment,
        Plan plan,
        @Nullable Scan scan,
        Method method,
        OdeSettings ode,
        int maxSpecies,
        List<String> sourceFlags) {
    /** The map as it is. */
    public static final SavedExperiment NO_EXPERIMENT = SavedExperiment.of("", List.of());

    public static RunRequest of(Source source, Plan plan) {
        return new RunRequest(
                source, NO_EXPERIMENT, plan, null, Method.AUTO, OdeSettings.DEFAULT, Limits.SPECIES, List.of());
    }

    public RunRequest withSource(Source changed) {
        return new RunRequest(changed, experiment, plan, scan, method, ode, maxSpecies, sourceFlags);
    }

    public RunRequest withExperiment(SavedExperiment changed) {
        return new RunRequest(source, changed, plan, scan, method, ode, maxSpecies, sourceFlags);
    }

    public RunRequest withPlan(Plan changed) {
        return new RunRequest(source, experiment, changed, scan, method, ode, maxSpecies, sourceFlags);
    }

    public RunRequest withScan(@Nullable Scan changed) {
        return new RunRequest(source, experiment, plan, changed, method, ode, maxSpecies, sourceFlags);
    }

    public RunRequest withSourceFlags(List<String> changed) {
        return new RunRequest(source, experiment, plan, scan, method, ode, maxSpecies, changed);
    }

    /** By differential equations. */
    public RunRequest withOde(OdeSettings changed) {
        return new RunRequest(source, experiment, plan, scan, Method.ODE, changed, maxSpecies, sourceFlags);
    }

    /** On all cores, with nothing kept for later runs. */
    public RunReport run(Progress progress) {
        return new Runner(maxSpecies).run(this, Ensemble.cores(), progress, soFar -> {});
    }

    /** What was done at a time, in the user's words, by that time. */
    public Map<Double, String> timedChanges() {
        Map<Double, String> changes = new TreeMap<>();
        if (!(source instanceof Source.OfDiagram drawn)) {
            return changes;
        }
        for (Change change : Stream.concat(drawn.diagram().settings().changes().stream(), experiment.changes().stream())
                .toList()) {
            if (change.at() != null) {
                changes.merge(
                        change.at(),
                        ChangeTargets.describe(drawn.diagram(), change.withTime(null)),
                        (one, other) -> one + ", " + other);
            }
        }
        return changes;
    }

    /** The command that gives the same numbers. */
    public String command() {
        StringJoiner words = new StringJoiner(" ");
        words.add(scan == null ? "mimcanvas simulate" : "mimcanvas scan").add(quoted(source.name()));
        if (source instanceof Source.OfDiagram drawn) {
            words.add(
                    "--interpretation " + Keywords.of(drawn.diagram().settings().interpretation()));
        }
        sourceFlags.forEach(word -> words.add(quoted(word)));
        if (!experiment.name().isEmpty()) {
            words.add("--experiment " + quoted(experiment.name()));
        }
        if (scan != null) {
            words.add(flags(scan));
        } else if (!ode.steady()) {
            words.add("--points " + plan.points());
        }
        words.add(ode.steady() ? "--steady" : "--until " + Decimals.format(plan.until()));
        if (method == Method.ODE) {
            addOdeFlags(words);
        } else {
            addStochasticFlags(words);
        }
        if (maxSpecies != Limits.SPECIES) {
            words.add("--max-species " + maxSpecies);
        }
        return words.toString();
    }

    private void addOdeFlags(StringJoiner words) {
        words.add("--method ode");
        if (ode.rtol() != OdeSettings.DEFAULT.rtol()) {
            words.add("--rtol " + Decimals.format(ode.rtol()));
        }
        if (ode.atol() != null) {
            words.add("--atol " + Decimals.format(ode.atol()));
        }
    }

    private void addStochasticFlags(StringJoiner words) {
        words.add("--runs " + plan.runs() + " --seed " + plan.seed());
        if (plan.firstRun() > 0) {
            words.add("--first-run " + plan.firstRun());
        }
        if (plan.maxEvents() != Plan.UNLIMITED) {
            words.add("--max-events " + plan.maxEvents());
        }
        if (method != Method.AUTO) {
            words.add("--method " + Keywords.of(method));
        }
    }

    private static String flags(Scan scan) {
        List<Double> values = scan.values();
        double from = values.get(0);
        double to = values.get(values.size() - 1);
        int steps = values.size() - 1;
        boolean even = steps > 0
                && Scan.between(scan.varied(), from, to, steps, scan.logarithmic())
                        .equals(scan);
        return "--vary " + quoted(scan.varied().key())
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
