package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.edit.Naming;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.NamedFormula;

/**
 * Turns a sequence of actions into experiments. Each simulation starts where an earlier one ended, or from the seeds;
 * one that continues the last is the same experiment, with timed changes.
 */
final class ExperimentChain {
    private static final int MOST_POINTS = 100_000;

    /** The amounts: as an experiment left them, or the seeds, and the changes since. */
    private record AmountHistory(@Nullable String after, List<Change> changes) {}

    private final Map<String, Expression> original = new LinkedHashMap<>();
    private final Map<String, Expression> parameters = new LinkedHashMap<>();
    private final Map<String, SavedExperiment> experiments = new LinkedHashMap<>();
    private final Map<String, Map<String, Expression>> parametersAtEnd = new HashMap<>();
    private final Map<String, Map<String, Expression>> savedParameters = new HashMap<>();
    private final Map<String, AmountHistory> savedAmounts = new HashMap<>();
    private AmountHistory amounts = new AmountHistory(null, List.of());

    /** The experiment that may still be lengthened, since nothing else starts from its end. */
    private @Nullable SavedExperiment open;

    private double clock;

    ExperimentChain(Collection<NamedFormula> declared) {
        declared.forEach(parameter -> original.put(parameter.name(), parameter.value()));
        parameters.putAll(original);
        saveParameters("");
        saveAmounts("");
    }

    List<SavedExperiment> experiments() {
        return List.copyOf(experiments.values());
    }

    double clock() {
        return clock;
    }

    /** Not a number where parameters are defined in a circle. */
    double evaluate(Expression formula) {
        return evaluate(formula, new HashMap<>(), 0);
    }

    private double evaluate(Expression formula, Map<String, Double> known, int depth) {
        return formula.evaluate(variable -> {
            String name = ((Expression.Symbol) variable).name();
            if (known.putIfAbsent(name, Double.NaN) == null && depth < Limits.NESTING / 10) {
                known.put(name, evaluate(Objects.requireNonNull(parameters.get(name)), known, depth + 1));
            }
            return Objects.requireNonNull(known.get(name));
        });
    }

    void setParameter(String name, Expression value) {
        parameters.put(name, value);
    }

    void change(Change change) {
        List<Change> changes = new ArrayList<>(amounts.changes());
        changes.add(change);
        amounts = new AmountHistory(amounts.after(), changes);
    }

    void saveAmounts(String label) {
        savedAmounts.put(label, amounts);
        open = null;
    }

    void saveParameters(String label) {
        savedParameters.put(label, new LinkedHashMap<>(parameters));
    }

    boolean resetAmounts(String label) {
        amounts = savedAmounts.getOrDefault(label, amounts);
        open = null;
        return savedAmounts.containsKey(label);
    }

    boolean resetParameters(String label) {
        parameters.putAll(savedParameters.getOrDefault(label, Map.of()));
        return savedParameters.containsKey(label);
    }

    /** Without {@code keepsState}, the next run starts where this one did. */
    void run(String name, RunSettings run, boolean continues, boolean keepsState) {
        Map<String, Expression> inForce = parametersAtEnd.getOrDefault(amounts.after(), original);
        List<Change> changes = new ArrayList<>();
        parameters.forEach((id, value) -> {
            if (!value.equals(inForce.get(id))) {
                changes.add(Change.set(id, value.toString()));
            }
        });
        changes.addAll(amounts.changes());
        SavedExperiment experiment = continues
                        && keepsState
                        && open != null
                        && run.start() == clock
                        && Objects.equals(run.method(), open.run().method())
                ? lengthened(open, changes, run)
                : new SavedExperiment(
                        Naming.numbered(name, " ", experiments::containsKey), changes, run, 0, amounts.after());
        experiments.put(experiment.name(), experiment);
        parametersAtEnd.put(experiment.name(), new HashMap<>(parameters));
        clock = Objects.requireNonNull(run.until());
        open = keepsState ? experiment : null;
        amounts = keepsState ? new AmountHistory(experiment.name(), List.of()) : amounts;
    }

    /** Its points are as close as the closer of the two parts'. */
    private static SavedExperiment lengthened(SavedExperiment first, List<Change> changes, RunSettings next) {
        List<Change> all = new ArrayList<>(first.changes());
        changes.forEach(change -> all.add(change.withTime(next.start())));
        RunSettings run = first.run();
        double length = Objects.requireNonNull(next.until()) - run.start();
        int points = (int) Math.min(MOST_POINTS, Math.round(length / Math.min(step(run), step(next))));
        return first.withChanges(all)
                .withRun(new RunSettings(
                        run.method(), run.start(), next.until(), points, null, run.seed(), run.rtol(), run.atol()));
    }

    private static double step(RunSettings run) {
        return (Objects.requireNonNull(run.until()) - run.start()) / Objects.requireNonNullElse(run.points(), 1);
    }
}
