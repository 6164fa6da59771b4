package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.Restraints;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.kinetics.Kinetics;

/**
 * What a diagram says about itself as a whole.
 *
 * @param changes those in force, which everything that reads the map follows
 */
public record Settings(
        String title,
        Interpretation interpretation,
        int maxComplexSize,
        Kinetics kinetics,
        Details details,
        List<Change> changes,
        List<SavedExperiment> experiments,
        Restraints restraints,
        Annotation annotation) {
    public static final Settings DEFAULT = new Settings(
            "",
            Interpretation.EXPLICIT,
            20,
            Kinetics.NONE,
            Details.NONE,
            List.of(),
            List.of(),
            Restraints.NONE,
            Annotation.NONE);

    public Settings {
        changes = List.copyOf(changes);
        experiments = List.copyOf(experiments);
    }

    /** Those in force, then those of each experiment. */
    public Stream<Change> allChanges() {
        return Stream.concat(changes.stream(), experiments.stream().flatMap(each -> each.changes().stream()));
    }

    public Settings withTitle(String title) {
        return with(copy -> copy.title = title);
    }

    public Settings withInterpretation(Interpretation interpretation) {
        return with(copy -> copy.interpretation = interpretation);
    }

    public Settings withMaxComplexSize(int maxComplexSize) {
        return with(copy -> copy.maxComplexSize = maxComplexSize);
    }

    public Settings withKinetics(Kinetics kinetics) {
        return with(copy -> copy.kinetics = kinetics);
    }

    public Settings withDetails(Details details) {
        return with(copy -> copy.details = details);
    }

    public Settings withChanges(List<Change> changes) {
        return with(copy -> copy.changes = changes);
    }

    public Settings withExperiments(List<SavedExperiment> experiments) {
        return with(copy -> copy.experiments = experiments);
    }

    /** With {@link #allChanges} passed through the function, as when something is renamed. */
    public Settings mapChanges(UnaryOperator<Change> edit) {
        return withChanges(changes.stream().map(edit).toList())
                .withExperiments(experiments.stream()
                        .map(each -> each.withChanges(
                                each.changes().stream().map(edit).toList()))
                        .toList());
    }

    public Settings withRestraints(Restraints restraints) {
        return with(copy -> copy.restraints = restraints);
    }

    public Settings withAnnotation(Annotation annotation) {
        return with(copy -> copy.annotation = annotation);
    }

    private Settings with(Consumer<SettingsCopy> change) {
        SettingsCopy copy = this.new SettingsCopy();
        change.accept(copy);
        return copy.build();
    }

    /** The fields, open to change. */
    private final class SettingsCopy {
        String title = title();
        Interpretation interpretation = interpretation();
        int maxComplexSize = maxComplexSize();
        Kinetics kinetics = kinetics();
        Details details = details();
        List<Change> changes = changes();
        List<SavedExperiment> experiments = experiments();
        Restraints restraints = restraints();
        Annotation annotation = annotation();

        Settings build() {
            return new Settings(
                    title,
                    interpretation,
                    maxComplexSize,
                    kinetics,
                    details,
                    changes,
                    experiments,
                    restraints,
                    annotation);
        }
    }
}
