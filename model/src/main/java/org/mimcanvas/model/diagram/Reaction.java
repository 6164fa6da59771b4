package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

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
 */
public record Reaction(
        String id,
        ReactionKind kind,
        @Nullable String from,
        @Nullable String to,
        List<String> products,
        String modifier,
        Rates rates,
        long amount,
        boolean inTrans,
        boolean template,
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
                0,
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
        products.stream().distinct().forEach(product -> links.add(new Link(product, Link.Role.PRODUCT, id)));
        return links;
    }

    @Override
    public Reaction mapIds(UnaryOperator<String> ids) {
        return new Reaction(
                ids.apply(id),
                kind,
                Links.map(from, ids),
                Links.map(to, ids),
                products.stream().map(ids).toList(),
                modifier,
                rates,
                amount,
                inTrans,
                template,
                Links.map(branch, ids),
                route,
                annotation);
    }

    @Override
    public Reaction withEnds(@Nullable String from, @Nullable String to) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }

    public Reaction withKind(ReactionKind kind) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }

    public Reaction withProducts(List<String> products) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }

    public Reaction withModifier(String modifier) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }

    public Reaction withRates(Rates rates) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }

    public Reaction withAmount(long amount) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }

    public Reaction withInTrans(boolean inTrans) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }

    public Reaction withTemplate(boolean template) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }

    @Override
    public Reaction withBranch(@Nullable Branch branch) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }

    @Override
    public Reaction withRoute(Route route) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }

    @Override
    public Reaction withAnnotation(Annotation annotation) {
        return new Reaction(
                id, kind, from, to, products, modifier, rates, amount, inTrans, template, branch, route, annotation);
    }
}
