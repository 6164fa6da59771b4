package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a diagram. An error stops it from being translated; a warning does not.
 *
 * @param ids the elements concerned, the one most at fault first
 */
public record Problem(
        Severity severity,
        List<String> ids,
        String message,
        @Nullable Fix fix) {
    public enum Severity {
        ERROR,
        WARNING
    }

    /** An edit that mends the problem, with the words for its button. */
    public record Fix(String label, UnaryOperator<Diagram> edit) {}

    public Problem {
        ids = List.copyOf(ids);
    }

    public static Problem error(String message, String... ids) {
        return new Problem(Severity.ERROR, List.of(ids), message, null);
    }

    public static Problem warning(String message, String... ids) {
        return new Problem(Severity.WARNING, List.of(ids), message, null);
    }

    public Problem withFix(String label, UnaryOperator<Diagram> edit) {
        return new Problem(severity, ids, message, new Fix(label, edit));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
