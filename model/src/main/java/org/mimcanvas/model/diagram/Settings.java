package org.mimcanvas.model.diagram;

import java.util.function.Consumer;
import org.mimcanvas.model.kinetics.Kinetics;

/** What a diagram says about itself as a whole. */
public record Settings(
        String title,
        Interpretation interpretation,
        int maxComplexSize,
        Kinetics kinetics,
        Details details,
        Annotation annotation) {
    public static final Settings DEFAULT =
            new Settings("", Interpretation.EXPLICIT, 20, Kinetics.NONE, Details.NONE, Annotation.NONE);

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
        Annotation annotation = annotation();

        Settings build() {
            return new Settings(title, interpretation, maxComplexSize, kinetics, details, annotation);
        }
    }
}
