package org.mimcanvas.model.diagram.whatif;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.file.Spelling;

/** Finds, checks, saves and removes a diagram's experiments. */
public final class Experiments {
    private Experiments() {}

    /**
     * The experiment of that name, with its changes looked up.
     *
     * @throws InputException if there is none, or it can no longer be run
     */
    public static SavedExperiment named(Diagram diagram, String name) {
        List<SavedExperiment> chain = chain(diagram, find(diagram, name));
        return chain.get(chain.size() - 1);
    }

    /** The experiments that this one comes after, the first one first, and then itself; each checked as in {@link #named}. */
    public static List<SavedExperiment> chain(Diagram diagram, SavedExperiment last) {
        ChangeTargets targets = new ChangeTargets(diagram);
        List<SavedExperiment> chain = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        try {
            for (SavedExperiment at = last; at != null; at = at.after() == null ? null : find(diagram, at.after())) {
                if (!seen.add(at.name())) {
                    throw new InputException("It comes after itself.");
                }
                chain.add(0, at.withChanges(targets.resolve(at.changes())));
            }
        } catch (InputException e) {
            throw last.name().isEmpty()
                    ? e
                    : new InputException("The experiment \"" + last.name() + "\" cannot be run. " + e.getMessage(), e);
        }
        return chain;
    }

    private static SavedExperiment find(Diagram diagram, String name) {
        List<SavedExperiment> all = diagram.settings().experiments();
        return all.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow(() -> {
            List<String> names = all.stream().map(SavedExperiment::name).toList();
            String hint = Spelling.suggestSeveral(name, names);
            String known = names.isEmpty()
                    ? " None is saved with it."
                    : names.stream().limit(10).collect(Collectors.joining("\", \"", " It has \"", "\"."));
            return new InputException("The map has no experiment \"" + name + "\"." + (hint.isEmpty() ? known : hint));
        });
    }

    /** In the place of the one with its name, or else after the others. */
    public static Diagram save(Diagram diagram, SavedExperiment experiment) {
        List<SavedExperiment> all = new ArrayList<>(diagram.settings().experiments());
        all.replaceAll(each -> each.name().equals(experiment.name()) ? experiment : each);
        if (!all.contains(experiment)) {
            all.add(experiment);
        }
        return diagram.withSettings(diagram.settings().withExperiments(all));
    }

    public static Diagram remove(Diagram diagram, String name) {
        return diagram.withSettings(diagram.settings()
                .withExperiments(diagram.settings().experiments().stream()
                        .filter(each -> !each.name().equals(name))
                        .toList()));
    }

    /** With more changes in force. Each takes the place of any that it overrides. */
    public static Diagram putInForce(Diagram diagram, List<Change> changes) {
        Stream<Change> kept = diagram.settings().changes().stream()
                .filter(earlier -> changes.stream().noneMatch(later -> overrides(later, earlier)));
        return diagram.withChanges(Stream.concat(kept, changes.stream()).toList());
    }

    private static boolean overrides(Change later, Change earlier) {
        return later.target().equals(earlier.target())
                && later.field().equals(earlier.field())
                && Objects.equals(later.at(), earlier.at());
    }

    /** Without the changes in force that fit. */
    public static Diagram takeBack(Diagram diagram, Predicate<Change> which) {
        return diagram.withChanges(
                diagram.settings().changes().stream().filter(which.negate()).toList());
    }

    /** A change in force that cannot be made is an error. A saved experiment harms nothing until it is run. */
    public static List<Problem> errors(Diagram diagram) {
        List<Problem> errors = new ArrayList<>();
        ChangeTargets targets = new ChangeTargets(diagram);
        for (Change change : diagram.settings().changes()) {
            try {
                targets.resolve(List.of(change));
            } catch (InputException e) {
                errors.add(Problem.error("The change " + e.getMessage())
                        .withFix("Take it back", map -> takeBack(map, change::equals)));
            }
        }
        return errors;
    }

    public static List<Problem> warnings(Diagram diagram) {
        List<Problem> warnings = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (SavedExperiment experiment : diagram.settings().experiments()) {
            String name = experiment.name();
            try {
                chain(diagram, experiment);
                if (!names.add(name)) {
                    warnings.add(Problem.warning("Two experiments are named \"" + name + "\". Only the first is run."));
                }
            } catch (InputException e) {
                warnings.add(Problem.warning(String.valueOf(e.getMessage()))
                        .withFix("Delete the experiment", map -> remove(map, name)));
            }
        }
        return warnings;
    }
}
