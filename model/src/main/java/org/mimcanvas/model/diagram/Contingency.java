package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A line from a node to the reaction, contingency or conceptual entity that it governs.
 *
 * @param rate null to take its line's
 * @param basalRate above 0, the contingency is also in force without its own stimulations and catalyses
 * @param anywhere whether it counts its source in any complex, even where it would be local; drawn as the in-trans mark
 * @param absolute whether an inhibition is drawn with two bars
 */
public record Contingency(
        String id,
        ContingencyKind kind,
        String from,
        String to,
        @Nullable Double rate,
        double basalRate,
        boolean anywhere,
        boolean absolute,
        @Nullable Branch branch,
        Route route,
        Annotation annotation)
        implements Line {
    /** A contingency with every default. */
    public static Contingency of(String id, ContingencyKind kind, String from, String to) {
        return new Contingency(id, kind, from, to, null, 0, false, false, null, Route.AUTOMATIC, Annotation.NONE);
    }

    @Override
    public List<Link> links() {
        return Links.of(this);
    }

    @Override
    public Contingency mapIds(UnaryOperator<String> ids) {
        return new Contingency(
                ids.apply(id),
                kind,
                ids.apply(from),
                ids.apply(to),
                rate,
                basalRate,
                anywhere,
                absolute,
                Links.map(branch, ids),
                route,
                annotation);
    }

    /** Neither end may be null. */
    @Override
    public Contingency withEnds(@Nullable String from, @Nullable String to) {
        return new Contingency(
                id,
                kind,
                Objects.requireNonNull(from),
                Objects.requireNonNull(to),
                rate,
                basalRate,
                anywhere,
                absolute,
                branch,
                route,
                annotation);
    }

    public Contingency withKind(ContingencyKind kind) {
        return new Contingency(id, kind, from, to, rate, basalRate, anywhere, absolute, branch, route, annotation);
    }

    public Contingency withRate(@Nullable Double rate) {
        return new Contingency(id, kind, from, to, rate, basalRate, anywhere, absolute, branch, route, annotation);
    }

    public Contingency withBasalRate(double basalRate) {
        return new Contingency(id, kind, from, to, rate, basalRate, anywhere, absolute, branch, route, annotation);
    }

    public Contingency withAnywhere(boolean anywhere) {
        return new Contingency(id, kind, from, to, rate, basalRate, anywhere, absolute, branch, route, annotation);
    }

    public Contingency withAbsolute(boolean absolute) {
        return new Contingency(id, kind, from, to, rate, basalRate, anywhere, absolute, branch, route, annotation);
    }

    @Override
    public Contingency withBranch(@Nullable Branch branch) {
        return new Contingency(id, kind, from, to, rate, basalRate, anywhere, absolute, branch, route, annotation);
    }

    @Override
    public Contingency withRoute(Route route) {
        return new Contingency(id, kind, from, to, rate, basalRate, anywhere, absolute, branch, route, annotation);
    }

    @Override
    public Contingency withAnnotation(Annotation annotation) {
        return new Contingency(id, kind, from, to, rate, basalRate, anywhere, absolute, branch, route, annotation);
    }
}
