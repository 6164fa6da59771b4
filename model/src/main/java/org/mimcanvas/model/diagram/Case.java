package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;

/**
 * A context with its rates: a whole rule, with the meaning that BioNetGen gives it. A line that has cases fires only as
 * they say, and its contingencies govern each case that does what the line draws.
 *
 * @param name for the user; may be empty
 * @param lines the reaction lines that share it, first the one that its reactions are credited to. A catalysis or
 *     stimulation among them acts only through its cases, which spell out its source.
 * @param reactants each in a complex of its own; so are the products
 * @param reverse the rate from the products back to the reactants, or null if it goes one way
 * @param deleteMolecules whether a molecule that is missing from the products goes alone. Otherwise a reactant none of
 *     whose molecules is left goes with its whole complex.
 */
public record Case(
        String id,
        String name,
        List<String> lines,
        List<ComplexPattern> reactants,
        List<ComplexPattern> products,
        CaseRate rate,
        @Nullable CaseRate reverse,
        boolean deleteMolecules,
        List<Case.Restriction> restrictions,
        String notes) {

    /**
     * BNGL's {@code include_} and {@code exclude_reactants} and {@code _products}.
     *
     * @param index of the reactant or product, from 0
     * @param include whether its complex must hold one of the patterns; otherwise it may hold none
     */
    public record Restriction(boolean onProduct, int index, boolean include, List<ComplexPattern> patterns) {

        public Restriction {
            patterns = List.copyOf(patterns);
        }
    }

    public Case {
        lines = List.copyOf(lines);
        reactants = List.copyOf(reactants);
        products = List.copyOf(products);
        restrictions = List.copyOf(restrictions);
    }

    /** One way, with no option. */
    public static Case of(
            String id,
            List<String> lines,
            List<ComplexPattern> reactants,
            List<ComplexPattern> products,
            CaseRate rate) {
        return new Case(id, "", lines, reactants, products, rate, null, false, List.of(), "");
    }

    /** Keeps lines from firing, such as one that only names a state of the seeds. */
    public static Case never(String id, List<String> lines) {
        return of(id, lines, List.of(), List.of(), CaseRate.of(Expression.of(0)));
    }

    public boolean isNever() {
        return reactants.isEmpty() && products.isEmpty();
    }

    /** The way back as a case of its own, or null if there is none. */
    public @Nullable Case reversed() {
        if (reverse == null) {
            return null;
        }
        List<Restriction> swapped = restrictions.stream()
                .map(each -> new Restriction(!each.onProduct(), each.index(), each.include(), each.patterns()))
                .toList();
        return new Case(id, name, lines, products, reactants, reverse, rate, deleteMolecules, swapped, notes);
    }

    /** The constants of one direction, as {@code ID.rate} or {@code ID.reverseRate}, then {@code ID.rate2} and so on. */
    public List<Definition> values(boolean back) {
        CaseRate given = back ? reverse : rate;
        List<Definition> values = new ArrayList<>();
        for (int i = 0; given != null && i < given.constants().size(); i++) {
            String field = (back ? ".reverseRate" : ".rate") + (i == 0 ? "" : Integer.toString(i + 1));
            values.add(Definition.of(id + field, given.constants().get(i)));
        }
        return values;
    }

    /** Those of its reactants, products and restrictions. */
    public Stream<ComplexPattern> patterns() {
        return Stream.concat(
                Stream.concat(reactants.stream(), products.stream()),
                restrictions.stream().flatMap(each -> each.patterns().stream()));
    }

    public Case withName(String name) {
        return new Case(id, name, lines, reactants, products, rate, reverse, deleteMolecules, restrictions, notes);
    }

    public Case withLines(List<String> lines) {
        return new Case(id, name, lines, reactants, products, rate, reverse, deleteMolecules, restrictions, notes);
    }

    public Case withSides(List<ComplexPattern> reactants, List<ComplexPattern> products) {
        return new Case(id, name, lines, reactants, products, rate, reverse, deleteMolecules, restrictions, notes);
    }

    public Case withRates(CaseRate rate, @Nullable CaseRate reverse) {
        return new Case(id, name, lines, reactants, products, rate, reverse, deleteMolecules, restrictions, notes);
    }

    public Case withOptions(boolean deleteMolecules, List<Restriction> restrictions) {
        return new Case(id, name, lines, reactants, products, rate, reverse, deleteMolecules, restrictions, notes);
    }

    public Case withNotes(String notes) {
        return new Case(id, name, lines, reactants, products, rate, reverse, deleteMolecules, restrictions, notes);
    }

    public Case mapIds(UnaryOperator<String> ids) {
        return new Case(
                ids.apply(id),
                name,
                lines.stream().map(ids).toList(),
                ComplexPattern.mapIds(reactants, ids),
                ComplexPattern.mapIds(products, ids),
                rate,
                reverse,
                deleteMolecules,
                restrictions.stream()
                        .map(each -> new Restriction(
                                each.onProduct(),
                                each.index(),
                                each.include(),
                                ComplexPattern.mapIds(each.patterns(), ids)))
                        .toList(),
                notes);
    }

    Case mapExpressions(UnaryOperator<Expression> change) {
        return withRates(rate.map(change), reverse == null ? null : reverse.map(change));
    }
}
