package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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

    /**
     * An edit that mends the problem, with the words for its button.
     *
     * @param otherwise another way to mend it
     */
    public record Fix(
            String label,
            UnaryOperator<Diagram> edit,
            @Nullable Fix otherwise) {
        private Fix or(Fix last) {
            return new Fix(label, edit, otherwise == null ? last : otherwise.or(last));
        }
    }

    public Problem {
        ids = List.copyOf(ids);
    }

    public static Problem error(String message, String... ids) {
        return new Problem(Severity.ERROR, List.of(ids), message, null);
    }

    public static Problem warning(String message, String... ids) {
        return new Problem(Severity.WARNING, List.of(ids), message, null);
    }

    /** After any that it has. */
    public Problem withFix(String label, UnaryOperator<Diagram> edit) {
        Fix added = new Fix(label, edit, null);
        return new Problem(severity, ids, message, fix == null ? added : fix.or(added));
    }

    /** The likeliest first. */
    public List<Fix> fixes() {
        return Stream.iterate(fix, Objects::nonNull, Fix::otherwise).toList();
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
