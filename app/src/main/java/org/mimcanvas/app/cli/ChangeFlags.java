package org.mimcanvas.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.diagram.whatif.Experiments;
import picocli.CommandLine.Option;

/** The flags that change a map before a command reads it. */
final class ChangeFlags {
    @Option(
            names = "--with",
            paramLabel = "CHANGE",
            description = "'knock out X', 'lock X', 'hold X = V', 'add X = V' or 'set X[.FIELD] = V'; in a run, also"
                    + " with 'at T'. It may be repeated.")
    private List<String> typed = new ArrayList<>();

    @Option(
            names = "--experiment",
            paramLabel = "NAME",
            description = "One that is saved in the file. A run compares several, if it is repeated.")
    private List<String> names = new ArrayList<>();

    boolean isEmpty() {
        return typed.isEmpty() && names.isEmpty();
    }

    /** Those of {@code --with}. */
    List<Change> changes(Diagram diagram, Function<String, RuntimeException> misuse) {
        return parse("--with", typed, diagram, misuse);
    }

    static List<Change> parse(
            String flag, List<String> typed, Diagram diagram, Function<String, RuntimeException> misuse) {
        try {
            return ChangeTargets.parse(diagram, typed);
        } catch (InputException e) {
            throw misuse.apply(flag + ": " + e.getMessage());
        }
    }

    /** A name that the file lacks is wrong usage. An experiment that can no longer be run is a fault of the file. */
    List<SavedExperiment> experiments(Diagram diagram, Function<String, RuntimeException> misuse) {
        List<SavedExperiment> found = new ArrayList<>();
        for (String name : names) {
            try {
                found.add(Experiments.named(diagram, name));
            } catch (InputException e) {
                boolean saved = diagram.settings().experiments().stream()
                        .anyMatch(each -> each.name().equals(name));
                throw saved ? e : misuse.apply("--experiment: " + e.getMessage());
            }
        }
        return found;
    }

    /** The experiment's changes and then the typed ones, for a command that has no clock. */
    List<Change> withoutClock(Diagram diagram, Function<String, RuntimeException> misuse) {
        List<Change> all = ofOneExperiment(diagram, misuse);
        requireUntimed(all, diagram, misuse);
        return all;
    }

    /** The same, with their times. */
    List<Change> ofOneExperiment(Diagram diagram, Function<String, RuntimeException> misuse) {
        if (names.size() > 1) {
            throw misuse.apply("Only a run can compare experiments. Give --experiment once.");
        }
        List<SavedExperiment> chosen = experiments(diagram, misuse);
        if (chosen.stream().anyMatch(each -> each.after() != null)) {
            throw misuse.apply("The experiment \"" + names.get(0) + "\" starts where another ends, and this command"
                    + " has no clock. Use simulate.");
        }
        return Stream.concat(
                        chosen.stream().flatMap(each -> each.changes().stream()), changes(diagram, misuse).stream())
                .toList();
    }

    static void requireUntimed(List<Change> changes, Diagram diagram, Function<String, RuntimeException> misuse) {
        for (Change change : changes) {
            if (change.isTimed()) {
                throw misuse.apply("\"" + ChangeTargets.describe(diagram, change) + "\" has a time, and this command"
                        + " has no clock. Leave out \"at\", or use simulate.");
            }
        }
    }
}
