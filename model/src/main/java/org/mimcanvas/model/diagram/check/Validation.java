package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.whatif.ChangedMap;
import org.mimcanvas.model.diagram.whatif.Experiments;

/** The rules of a diagram. One without errors can be translated. Each check is linear in the size of the map. */
public final class Validation {
    private static final int MAX_IN_MESSAGE = 20;

    private Validation() {}

    /** The errors, then the warnings. A limit that is exceeded counts as an error. */
    public static List<Problem> problems(Diagram drawn) {
        return problems(drawn, Progress.NONE);
    }

    public static List<Problem> problems(Diagram drawn, Progress progress) {
        Runnable report = () -> progress.report(Progress.UNKNOWN, "Checking the map");
        report.run();
        Diagram diagram = Copies.merged(drawn);
        Nesting nesting = new Nesting(diagram);
        List<Problem> problems = faults(drawn, diagram, nesting);
        problems.addAll(limits(diagram, nesting));
        problems.addAll(problems.isEmpty() ? underChanges(drawn) : List.of());
        boolean sound = problems.isEmpty();
        report.run();
        problems.addAll(Oversights.of(diagram));
        problems.addAll(Quantities.warnings(diagram));
        report.run();
        // A case can make and use what its lines do not show.
        if (sound && !diagram.details().speaksOfComplexes()) {
            problems.addAll(DeadLines.of(diagram));
        }
        report.run();
        if (sound) {
            problems.addAll(Traps.of(diagram));
            problems.addAll(Experiments.warnings(drawn));
        }
        return problems;
    }

    /** The errors alone, which take less time to find. */
    public static List<Problem> errors(Diagram drawn) {
        Diagram diagram = Copies.merged(drawn);
        Nesting nesting = new Nesting(diagram);
        List<Problem> errors = faults(drawn, diagram, nesting);
        errors.addAll(limits(diagram, nesting));
        return errors.isEmpty() ? underChanges(drawn) : errors;
    }

    /** What the changes in force make wrong with a sound diagram, such as a rate that turns negative. */
    private static List<Problem> underChanges(Diagram drawn) {
        if (drawn.settings().changes().isEmpty()) {
            return List.of();
        }
        List<String> messages;
        try {
            messages =
                    errors(ChangedMap.of(drawn)).stream().map(Problem::message).toList();
        } catch (InputException e) {
            messages = List.of(String.valueOf(e.getMessage()));
        }
        return messages.stream()
                .map(message -> Problem.error("With the changes in force: " + message)
                        .withFix("Take them back", map -> map.withChanges(List.of())))
                .toList();
    }

    /** Whether the diagram is too large, with nothing else wrong. */
    public static boolean onlyLimitsExceeded(Diagram drawn) {
        Diagram diagram = Copies.merged(drawn);
        Nesting nesting = new Nesting(diagram);
        return faults(drawn, diagram, nesting).isEmpty()
                && !limits(diagram, nesting).isEmpty();
    }

    /**
     * Refuses a diagram that has errors, with one of them on each line of the message.
     *
     * @throws LimitException if it is only too large
     * @throws InputException otherwise
     */
    public static void requireTranslatable(Diagram diagram) {
        List<Problem> errors = errors(diagram);
        if (errors.isEmpty()) {
            return;
        }
        String message =
                errors.stream().limit(MAX_IN_MESSAGE).map(Problem::message).collect(Collectors.joining("\n"))
                        + (errors.size() > MAX_IN_MESSAGE
                                ? "\nand " + (errors.size() - MAX_IN_MESSAGE) + " more errors"
                                : "");
        throw onlyLimitsExceeded(diagram) ? new LimitException(message) : new InputException(message);
    }

    /**
     * Why a line cannot be added, or take the place of the one with its id; null if it can. It looks only at the line's
     * surroundings, so it may be asked for every target of a drag.
     */
    public static @Nullable String whyNot(Diagram diagram, Line candidate) {
        String reason = Ends.fault(diagram, candidate);
        if (reason == null && candidate instanceof Reaction line) {
            reason = Duplicates.whyNot(diagram, line);
        }
        return reason != null ? reason : Nesting.whyNot(diagram, candidate);
    }

    /** All but the rules for copies hold for the diagram with its copies merged. */
    private static List<Problem> faults(Diagram drawn, Diagram diagram, Nesting nesting) {
        List<Problem> faults = new ArrayList<>(Ends.problems(diagram));
        faults.addAll(CopyFaults.of(drawn));
        faults.addAll(Boxes.problems(diagram));
        faults.addAll(nesting.cycles());
        faults.addAll(Duplicates.problems(diagram));
        faults.addAll(Quantities.faults(diagram));
        faults.addAll(DetailFaults.of(diagram));
        faults.addAll(Experiments.errors(drawn));
        return faults;
    }

    private static List<Problem> limits(Diagram diagram, Nesting nesting) {
        List<Problem> limits = new ArrayList<>(Quantities.limits(diagram));
        limits.addAll(nesting.limits());
        return limits;
    }
}
