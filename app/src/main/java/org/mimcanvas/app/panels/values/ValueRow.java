package org.mimcanvas.app.panels.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.check.ExpressionCheck.Use;
import org.mimcanvas.model.diagram.edit.Definitions;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.translator.formats.bngl.CaseText;

/**
 * One row of the Values panel: a section's heading, or one value.
 *
 * @param name among the diagram's named values; empty for a row without a field
 * @param element the species or line that it belongs to, if any
 * @param quantity null unless it is that element's own
 */
record ValueRow(
        Part part,
        String name,
        String label,
        @Nullable String element,
        @Nullable Quantity quantity) {
    /** The sections, in order. */
    enum Part {
        PARAMETERS,
        OBSERVABLES,
        AMOUNTS,
        RATES;

        boolean isDefined() {
            return this == PARAMETERS || this == OBSERVABLES;
        }
    }

    /** A basal rate, a half, a Hill coefficient and a km are listed once they are set. */
    static List<ValueRow> of(Diagram diagram) {
        List<ValueRow> rows = new ArrayList<>();
        for (Part part : Part.values()) {
            rows.add(new ValueRow(part, "", Keywords.asTitle(part), null, null));
            switch (part) {
                case PARAMETERS -> diagram.kinetics().parameters().forEach(each -> rows.add(defined(part, each)));
                case OBSERVABLES -> addObservables(diagram, rows);
                case AMOUNTS -> addAmounts(diagram, rows);
                case RATES -> addRates(diagram, rows);
            }
        }
        return rows;
    }

    private static ValueRow defined(Part part, Definition definition) {
        return new ValueRow(part, definition.id(), definition.id(), null, null);
    }

    /** One that counts patterns is only shown. */
    private static void addObservables(Diagram diagram, List<ValueRow> rows) {
        diagram.kinetics().observables().forEach(each -> rows.add(defined(Part.OBSERVABLES, each)));
        CaseText text = diagram.details().counts().isEmpty() ? null : new CaseText(diagram);
        for (PatternCount count : diagram.details().counts()) {
            String patterns = count.summands().stream()
                    .map(each -> Objects.requireNonNull(text).print(each.pattern())
                            + (each.isPlain() ? "" : " " + Keywords.inProse(each.relation()) + " " + each.number()))
                    .collect(Collectors.joining(", "));
            rows.add(new ValueRow(
                    Part.OBSERVABLES,
                    "",
                    count.id() + (count.complexes() ? " counts complexes with " : " counts ") + patterns,
                    null,
                    null));
        }
    }

    private static void addAmounts(Diagram diagram, List<ValueRow> rows) {
        for (List<? extends Element> nodes : List.of(diagram.species(), diagram.reactions())) {
            nodes.stream()
                    .filter(Quantity.AMOUNT::appliesTo)
                    .forEach(node ->
                            rows.add(own(Part.AMOUNTS, node, Quantity.AMOUNT, Names.ofNode(diagram, node.id()))));
        }
        if (!diagram.details().seeds().isEmpty()) {
            CaseText text = new CaseText(diagram);
            diagram.details()
                    .seeds()
                    .forEach(seed -> rows.add(new ValueRow(
                            Part.AMOUNTS,
                            seed.value().id(),
                            text.print(seed.complex()) + (seed.fixed() ? ", held" : ""),
                            null,
                            null)));
        }
    }

    private static void addRates(Diagram diagram, List<ValueRow> rows) {
        Set<String> withCases = new HashSet<>();
        diagram.details().cases().forEach(each -> withCases.addAll(each.lines()));
        for (List<? extends Element> lines : List.of(diagram.reactions(), diagram.contingencies())) {
            for (Element line : lines) {
                for (Quantity quantity : Quantity.values()) {
                    Expression value = quantity.of(line);
                    boolean always = quantity == Quantity.RATE || quantity == Quantity.REVERSE_RATE;
                    boolean shown = always ? !withCases.contains(line.id()) : value != null && !value.is(0);
                    if (shown && quantity != Quantity.AMOUNT && quantity.appliesTo(line)) {
                        String label = (quantity == Quantity.RATE
                                        ? ""
                                        : Keywords.inProse(quantity).replace("reverse rate", "reverse") + ": ")
                                + Names.of(diagram, line.id());
                        rows.add(own(Part.RATES, line, quantity, label));
                    }
                }
            }
        }
        for (Case each : diagram.details().cases()) {
            for (boolean back : each.isNever() ? List.<Boolean>of() : List.of(false, true)) {
                String line = each.lines().isEmpty() ? null : each.lines().get(0);
                List<Definition> values = each.values(back);
                for (int i = 0; i < values.size(); i++) {
                    String label = (each.name().isEmpty() ? each.id() : each.name()) + (back ? " · reverse" : "")
                            + (i == 0 ? "" : " · constant " + (i + 1)) + " · " + Names.of(diagram, line);
                    rows.add(new ValueRow(Part.RATES, values.get(i).id(), label, line, null));
                }
            }
        }
    }

    private static ValueRow own(Part part, Element element, Quantity quantity, String label) {
        return new ValueRow(part, quantity.symbol(element.id()).name(), label, element.id(), quantity);
    }

    boolean hasValue() {
        return !name.isEmpty();
    }

    boolean isHeading() {
        return !hasValue() && label.equals(Keywords.asTitle(part));
    }

    Use use() {
        return switch (part) {
            case PARAMETERS -> Use.PARAMETER;
            case OBSERVABLES -> Use.OBSERVABLE;
            case AMOUNTS -> Use.AMOUNT;
            case RATES -> quantity == null ? Use.RATE : Use.of(quantity);
        };
    }

    /** What an empty field stands for; null if it cannot be empty. */
    @Nullable
    String whenEmpty(Diagram diagram) {
        boolean optional =
                diagram.find(element) instanceof Contingency && quantity != null && quantity != Quantity.BASAL_RATE;
        return !optional ? null : quantity == Quantity.RATE ? "as its line" : "none";
    }

    @Nullable
    Expression value(Diagram diagram) {
        if (quantity != null) {
            Element owner = diagram.find(element);
            return owner == null ? null : quantity.of(owner);
        }
        Definition found = part.isDefined()
                ? diagram.kinetics().find(name)
                : diagram.details().values().stream()
                        .filter(each -> each.id().equals(name))
                        .findAny()
                        .orElse(null);
        return found == null ? null : found.value();
    }

    Diagram with(Diagram diagram, @Nullable Expression value) {
        Element owner = diagram.find(element);
        if (value == null && whenEmpty(diagram) == null) {
            return diagram;
        }
        if (quantity != null) {
            return owner == null ? diagram : diagram.with(quantity.with(owner, value));
        }
        return Definitions.withValue(diagram, name, Objects.requireNonNull(value));
    }
}
