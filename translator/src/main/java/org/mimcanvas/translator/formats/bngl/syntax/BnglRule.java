package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;

/**
 * A reaction rule. Every molecule has a tag, which it shares with what it becomes on the other side, if anything.
 *
 * @param name its label, or empty
 * @param line in the file
 * @param reverseRate null unless it is reversible
 */
public record BnglRule(
        String name,
        int line,
        List<BnglPattern> reactants,
        List<BnglPattern> products,
        BnglRate rate,
        @Nullable BnglRate reverseRate,
        List<PatternFilter> filters,
        boolean deleteMolecules,
        boolean totalRate,
        String comment) {

    /** The law is {@code Sat}, {@code MM}, {@code Hill}, or empty for mass action, which has one value. */
    public record BnglRate(String law, List<Expression> values) {}

    /** As {@code exclude_reactants(1, R)}, with the index from 0. */
    public record PatternFilter(boolean include, boolean ofProduct, int index, List<BnglPattern> patterns) {}

    /** The rule from left to right, and from right to left if it goes that way too. */
    public List<BnglRule> directions() {
        if (reverseRate == null) {
            return List.of(this);
        }
        List<PatternFilter> mirrored = filters.stream()
                .map(each -> new PatternFilter(each.include(), !each.ofProduct(), each.index(), each.patterns()))
                .toList();
        return List.of(
                new BnglRule(name, line, reactants, products, rate, null, filters, deleteMolecules, totalRate, comment),
                new BnglRule(
                        name, line, products, reactants, reverseRate, null, mirrored, deleteMolecules, totalRate, ""));
    }

    public BnglRule withSides(List<BnglPattern> reactants, List<BnglPattern> products) {
        return new BnglRule(
                name, line, reactants, products, rate, reverseRate, filters, deleteMolecules, totalRate, comment);
    }
}
