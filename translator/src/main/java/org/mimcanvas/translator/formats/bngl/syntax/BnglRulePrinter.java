package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.BnglMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule.BnglRate;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule.PatternFilter;

/** Writes a rule without its label. Tags are written only where BioNetGen would pair the molecules otherwise. */
public final class BnglRulePrinter {
    private BnglRulePrinter() {}

    public static String print(BnglRule rule, Function<Expression, String> formulas) {
        BnglRate reverse = rule.reverseRate();
        StringBuilder text = new StringBuilder(sides(rule)).append("  ").append(rate(rule.rate(), formulas));
        if (reverse != null) {
            text.append(", ").append(rate(reverse, formulas));
        }
        text.append(rule.totalRate() ? " TotalRate" : "").append(rule.deleteMolecules() ? " DeleteMolecules" : "");
        for (PatternFilter filter : rule.filters()) {
            text.append(filter.include() ? " include_" : " exclude_")
                    .append(filter.ofProduct() ? "products(" : "reactants(")
                    .append(filter.index() + 1);
            filter.patterns().forEach(pattern -> text.append(',').append(pattern));
            text.append(')');
        }
        return text.toString();
    }

    /** The patterns and the arrow. */
    public static String sides(BnglRule rule) {
        boolean tags = !pairsByItself(rule);
        return side(rule.reactants(), tags)
                + (rule.reverseRate() == null ? " -> " : " <-> ")
                + side(rule.products(), tags);
    }

    private static String rate(BnglRate rate, Function<Expression, String> formulas) {
        String values = rate.values().stream().map(formulas).collect(Collectors.joining(","));
        return rate.law().isEmpty() ? values : rate.law() + "(" + values + ")";
    }

    private static String side(List<BnglPattern> patterns, boolean tags) {
        List<String> texts = new ArrayList<>();
        for (BnglPattern pattern : patterns) {
            texts.add((pattern.matchOnce() ? "{MatchOnce}" : "")
                    + pattern.molecules().stream()
                            .map(molecule -> molecule + (tags ? "%" + molecule.tag() : ""))
                            .collect(Collectors.joining(".")));
        }
        return texts.isEmpty() ? "0" : String.join(" + ", texts);
    }

    private static boolean pairsByItself(BnglRule rule) {
        Map<String, String> before = byPlace(rule.reactants());
        Map<String, String> after = byPlace(rule.products());
        return before.entrySet().stream()
                .allMatch(each -> after.containsKey(each.getKey())
                        ? each.getValue().equals(after.get(each.getKey()))
                        : !after.containsValue(each.getValue()));
    }

    /** From a molecule's signature and its place among those that have it, to its tag. */
    private static Map<String, String> byPlace(List<BnglPattern> side) {
        Map<String, Integer> seen = new HashMap<>();
        Map<String, String> tags = new HashMap<>();
        for (BnglPattern pattern : side) {
            for (BnglMolecule molecule : pattern.molecules()) {
                String signature = MoleculePairing.signature(molecule);
                tags.put(signature + seen.merge(signature, 1, Integer::sum), molecule.tag());
            }
        }
        return tags;
    }
}
