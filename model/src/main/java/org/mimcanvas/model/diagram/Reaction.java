package org.mimcanvas.model.diagram;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;

/**
 * A reaction line. Where it has a bullet, its id names that too.
 *
 * @param from null for a modification, and for a production from nothing
 * @param to null for a conversion, production or degradation; for a cleavage, the line that it cuts
 * @param products of a conversion or production; one listed twice is made twice
 * @param modifier the label of a modification, otherwise empty
 * @param amount of the bullet's species at the start
 * @param inTrans whether the line has the in-trans mark: a bond between two features of one owner then joins two
 *     molecules
 * @param template whether a production is drawn as a template reaction
 * @param reversible whether a conversion also runs backward, at its reverse rate and under the same contingencies
 * @param freeOnly whether the line acts only on a reactant, producer or cleaver that is bound to nothing else
 */
public record Reaction(
        String id,
        ReactionKind kind,
        @Nullable String from,
        @Nullable String to,
        List<String> products,
        String modifier,
        Rates rates,
        Expression amount,
        boolean inTrans,
        boolean template,
        boolean reversible,
        boolean freeOnly,
        @Nullable Branch branch,
        Route route,
        Annotation annotation)
        implements Line {
    public Reaction {
        products = List.copyOf(products);
    }

    /** A line with every default. */
    public static Reaction of(String id, ReactionKind kind, @Nullable String from, @Nullable String to) {
        return new Reaction(
                id,
                kind,
                from,
                to,
                List.of(),
                "",
                Rates.DEFAULT,
                Constant.ZERO,
                false,
                false,
                false,
                false,
                null,
                Route.AUTOMATIC,
                Annotation.NONE);
    }

    public static Reaction modification(String id, String modifier, String to) {
        return of(id, ReactionKind.MODIFICATION, null, to).withModifier(modifier);
    }

    @Override
    public List<Link> links() {
        List<Link> links = Links.of(this);
        for (String product : products.size() < 2 ? products : new LinkedHashSet<>(products)) {
            links.add(new Link(product, Link.Role.PRODUCT, id));
        }
        return links;
    }

    @Override
    public Reaction mapIds(UnaryOperator<String> ids) {
        return with(copy -> {
            copy.id = ids.apply(id);
            copy.from = Links.map(from, ids);
            copy.to = Links.map(to, ids);
            copy.products = products.stream().map(ids).toList();
            copy.rates = rates.map(rate -> rate.rename(ids));
            copy.branch = Links.map(branch, ids);
        });
    }

    @Override
    public Reaction withEnds(@Nullable String from, @Nullable String to) {
        return with(copy -> {
            copy.from = from;
            copy.to = to;
        });
    }

    public Reaction withKind(ReactionKind kind) {
        return with(copy -> copy.kind = kind);
    }

    public Reaction withProducts(List<String> products) {
        return with(copy -> copy.products = products);
    }

    public Reaction withModifier(String modifier) {
        return with(copy -> copy.modifier = modifier);
    }

    public Reaction withRates(Rates rates) {
        return with(copy -> copy.rates = rates);
    }

    public Reaction withAmount(Expression amount) {
        return with(copy -> copy.amount = amount);
    }

    public Reaction withAmount(double amount) {
        return withAmount(Expression.of(amount));
    }

    public Reaction withInTrans(boolean inTrans) {
        return with(copy -> copy.inTrans = inTrans);
    }

    public Reaction withTemplate(boolean template) {
        return with(copy -> copy.template = template);
    }

    public Reaction withFreeOnly(boolean freeOnly) {
        return with(copy -> copy.freeOnly = freeOnly);
    }

    public Reaction withReversible(boolean reversible) {
        return with(copy -> copy.reversible = reversible);
    }

    @Override
    public Reaction withBranch(@Nullable Branch branch) {
        return with(copy -> copy.branch = branch);
    }

    @Override
    public Reaction withRoute(Route route) {
        return with(copy -> copy.route = route);
    }

    @Override
    public Reaction withAnnotation(Annotation annotation) {
        return with(copy -> copy.annotation = annotation);
    }

    private Reaction with(Consumer<ReactionCopy> change) {
        ReactionCopy copy = this.new ReactionCopy();
        change.accept(copy);
        return copy.build();
    }

    /** The fields, open to change. */
    private final class ReactionCopy {
        String id = id();
        ReactionKind kind = kind();

        @Nullable
        String from = from();

        @Nullable
        String to = to();

        List<String> products = products();
        String modifier = modifier();
        Rates rates = rates();
        Expression amount = amount();
        boolean inTrans = inTrans();
        boolean template = template();
        boolean reversible = reversible();
        boolean freeOnly = freeOnly();

        @Nullable
        Branch branch = branch();

        Route route = route();
        Annotation annotation = annotation();

        Reaction build() {
            return new Reaction(
                    id,
                    kind,
                    from,
                    to,
                    products,
                    modifier,
                    rates,
                    amount,
                    inTrans,
                    template,
                    reversible,
                    freeOnly,
                    branch,
                    route,
                    annotation);
        }
    }
}
