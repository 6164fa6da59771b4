package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;

/**
 * A line from a node to the reaction, contingency or conceptual entity that it governs.
 *
 * @param rate null to take its line's
 * @param basalRate unless it is 0, the contingency is also in force without its own stimulations and catalyses
 * @param anywhere whether it counts its source in any complex, even where it would be local; drawn as the in-trans mark
 * @param absolute whether an inhibition is drawn with two bars
 */
public record Contingency(
        String id,
        ContingencyKind kind,
        String from,
        String to,
        @Nullable Expression rate,
        Expression basalRate,
        Saturation saturation,
        boolean anywhere,
        boolean absolute,
        @Nullable Branch branch,
        Route route,
        Annotation annotation)
        implements Line {
    /** A contingency with every default. */
    public static Contingency of(String id, ContingencyKind kind, String from, String to) {
        return new Contingency(
                id,
                kind,
                from,
                to,
                null,
                Constant.ZERO,
                Saturation.NONE,
                false,
                false,
                null,
                Route.AUTOMATIC,
                Annotation.NONE);
    }

    /** Only the number 0 is none: a formula's value may change. */
    public boolean hasBasalRate() {
        return !basalRate.is(0);
    }

    @Override
    public List<Link> links() {
        return Links.of(this);
    }

    @Override
    public Contingency mapIds(UnaryOperator<String> ids) {
        return with(copy -> {
            copy.id = ids.apply(id);
            copy.from = ids.apply(from);
            copy.to = ids.apply(to);
            copy.rate = rate == null ? null : rate.rename(ids);
            copy.basalRate = basalRate.rename(ids);
            copy.branch = Links.map(branch, ids);
        });
    }

    /** Neither end may be null. */
    @Override
    public Contingency withEnds(@Nullable String from, @Nullable String to) {
        return with(copy -> {
            copy.from = Objects.requireNonNull(from);
            copy.to = Objects.requireNonNull(to);
        });
    }

    public Contingency withKind(ContingencyKind kind) {
        return with(copy -> copy.kind = kind);
    }

    public Contingency withRate(@Nullable Expression rate) {
        return with(copy -> copy.rate = rate);
    }

    public Contingency withRate(double rate) {
        return withRate(Expression.of(rate));
    }

    public Contingency withBasalRate(Expression basalRate) {
        return with(copy -> copy.basalRate = basalRate);
    }

    public Contingency withBasalRate(double basalRate) {
        return withBasalRate(Expression.of(basalRate));
    }

    public Contingency withSaturation(Saturation saturation) {
        return with(copy -> copy.saturation = saturation);
    }

    public Contingency withAnywhere(boolean anywhere) {
        return with(copy -> copy.anywhere = anywhere);
    }

    public Contingency withAbsolute(boolean absolute) {
        return with(copy -> copy.absolute = absolute);
    }

    @Override
    public Contingency withBranch(@Nullable Branch branch) {
        return with(copy -> copy.branch = branch);
    }

    @Override
    public Contingency withRoute(Route route) {
        return with(copy -> copy.route = route);
    }

    @Override
    public Contingency withAnnotation(Annotation annotation) {
        return with(copy -> copy.annotation = annotation);
    }

    private Contingency with(Consumer<ContingencyCopy> change) {
        ContingencyCopy copy = this.new ContingencyCopy();
        change.accept(copy);
        return copy.build();
    }

    /** The fields, open to change. */
    private final class ContingencyCopy {
        String id = id();
        ContingencyKind kind = kind();
        String from = from();
        String to = to();

        @Nullable
        Expression rate = rate();

        Expression basalRate = basalRate();
        Saturation saturation = saturation();
        boolean anywhere = anywhere();
        boolean absolute = absolute();

        @Nullable
        Branch branch = branch();

        Route route = route();
        Annotation annotation = annotation();

        Contingency build() {
            return new Contingency(
                    id, kind, from, to, rate, basalRate, saturation, anywhere, absolute, branch, route, annotation);
        }
    }
}
