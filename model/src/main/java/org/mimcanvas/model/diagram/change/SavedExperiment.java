package org.mimcanvas.model.diagram.change;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Named changes with the settings of a run.
 *
 * @param changes in the order in which those of one time are made
 * @param settle how long the map first runs unseen, without the timed changes: 0 for not at all, or {@link
 *     #UNTIL_STEADY}
 * @param after the experiment in whose last state this one starts, with that one's changes still in force; null to
 *     start from the map's amounts
 */
public record SavedExperiment(
        String name,
        List<Change> changes,
        RunSettings run,
        double settle,
        @Nullable String after) {
    public static final double UNTIL_STEADY = Double.POSITIVE_INFINITY;

    public SavedExperiment {
        changes = List.copyOf(changes);
    }

    public static SavedExperiment of(String name, List<Change> changes) {
        return new SavedExperiment(name, changes, RunSettings.NONE, 0, null);
    }

    public SavedExperiment withChanges(List<Change> changes) {
        return new SavedExperiment(name, changes, run, settle, after);
    }

    public SavedExperiment withRun(RunSettings run) {
        return new SavedExperiment(name, changes, run, settle, after);
    }

    public SavedExperiment withSettle(double settle) {
        return new SavedExperiment(name, changes, run, settle, after);
    }

    public SavedExperiment withAfter(@Nullable String after) {
        return new SavedExperiment(name, changes, run, settle, after);
    }
}
