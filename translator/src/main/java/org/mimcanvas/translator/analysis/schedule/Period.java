package org.mimcanvas.translator.analysis.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.diagram.whatif.Experiments;

/**
 * A stretch of an experiment between two of its changes.
 *
 * @param changes all that have been made by its start, in order; those that came after the very first have a time
 * @param entering the last of them, which are made to the amounts as it starts
 * @param to infinite while the map settles until it is steady
 */
public record Period(List<Change> changes, List<Change> entering, double from, double to, boolean shown) {
    /**
     * The experiment, on top of the changes that are in force in the map and after the experiments that it follows. A
     * change that comes at the end or later plays no part.
     */
    public static List<Period> of(Diagram map, SavedExperiment experiment, double start, double until) {
        List<Change> inForce = new ChangeTargets(map).resolve(map.settings().changes());
        List<SavedExperiment> chain = Experiments.chain(map, experiment);
        Timeline timeline = new Timeline(Stream.concat(chain.get(0).changes().stream(), inForce.stream())
                .filter(change -> !change.isTimed())
                .toList());
        for (int i = 0; i < chain.size(); i++) {
            SavedExperiment part = chain.get(i);
            boolean last = i == chain.size() - 1;
            double from = last ? start : part.run().start();
            if (i > 0) {
                part.changes().stream()
                        .filter(each -> !each.isTimed())
                        .forEach(each -> timeline.make(each.withTime(from)));
            }
            if (part.settle() > 0) {
                timeline.run(from, from + part.settle(), false);
            }
            List<Change> timed = Stream.concat(part.changes().stream(), last ? inForce.stream() : Stream.empty())
                    .filter(Change::isTimed)
                    .sorted(Comparator.comparingDouble(Period::time))
                    .toList();
            timeline.runThrough(timed, from, last ? until : end(part, experiment), last);
        }
        return timeline.periods;
    }

    /** Those among the entering changes. */
    List<Change> knockOutsAndLocks() {
        return entering.stream().filter(change -> !change.action().takesValue()).toList();
    }

    private static double time(Change change) {
        return Objects.requireNonNull(change.at());
    }

    private static double end(SavedExperiment earlier, SavedExperiment last) {
        Double until = earlier.run().until();
        if (until == null) {
            throw new InputException("The experiment \"" + last.name() + "\" starts where \"" + earlier.name()
                    + "\" ends, but that has no end. Give it an \"until\".");
        }
        return until;
    }

    private static final class Timeline {
        private final List<Period> periods = new ArrayList<>();
        private final List<Change> made;
        private final List<Change> entering = new ArrayList<>();

        Timeline(List<Change> first) {
            made = new ArrayList<>(first);
        }

        /** The very first period is the map as it starts, so that a change at once has amounts to act on. */
        void make(Change change) {
            if (periods.isEmpty()) {
                run(time(change), time(change), false);
            }
            made.add(change);
            entering.add(change);
        }

        void run(double from, double to, boolean shown) {
            periods.add(new Period(List.copyOf(made), List.copyOf(entering), from, to, shown));
            entering.clear();
        }

        void runThrough(List<Change> timed, double from, double to, boolean shown) {
            double now = from;
            for (Change change : timed) {
                if (time(change) > now && time(change) >= to) {
                    break;
                }
                if (time(change) > now) {
                    run(now, time(change), shown);
                    now = time(change);
                }
                make(change);
            }
            run(now, to, shown);
        }
    }
}
