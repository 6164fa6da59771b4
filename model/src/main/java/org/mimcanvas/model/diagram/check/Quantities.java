package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Saturation;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.check.ExpressionCheck.Use;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;

/** The ranges of amounts, rates and sizes, and what their expressions may use. */
final class Quantities {
    private Quantities() {}

    static List<Problem> faults(Diagram diagram) {
        ExpressionCheck check = new ExpressionCheck(diagram);
        List<Problem> problems = new ArrayList<>(KineticsFaults.of(diagram, check));
        if (diagram.settings().maxComplexSize() < 1) {
            int usual = Settings.DEFAULT.maxComplexSize();
            problems.add(Problem.error("The size of the largest complex, maxComplexSize, must be at least 1.")
                    .withFix(
                            "Set it to " + usual,
                            d -> d.withSettings(d.settings().withMaxComplexSize(usual))));
        }
        for (Element element : diagram.elements()) {
            for (Quantity quantity : Quantity.ALL) {
                Expression value = quantity.of(element);
                String fault = value == null ? null : check.fault(value, Use.of(quantity));
                if (fault != null) {
                    Problem problem = Problem.error(subject(diagram, element, quantity) + fault, element.id());
                    boolean negative = quantity == Quantity.AMOUNT && amount(diagram, element) < 0;
                    problems.add(negative ? problem.withFix("Set it to 0", Fixes.amount(element.id(), 0)) : problem);
                }
            }
            if (element instanceof Contingency line
                    && line.saturation().km() != null
                    && lacksOneSubstrate(diagram, line)) {
                problems.add(Problem.error(
                                subject(diagram, line, Quantity.KM) + "needs a line with exactly one reactant, which"
                                        + " is the substrate. Remove it, or write the saturation into the rate.",
                                line.id())
                        .withFix("Remove it", Fixes.change(line.id(), Element.class, e -> Quantity.KM.with(e, null))));
            }
        }
        problems.addAll(faultsOfDetails(diagram, check));
        return problems;
    }

    private static List<Problem> faultsOfDetails(Diagram diagram, ExpressionCheck check) {
        List<Problem> problems = new ArrayList<>();
        for (Case each : diagram.details().cases()) {
            for (boolean back : List.of(false, true)) {
                for (Definition value : each.values(back)) {
                    String fault = check.fault(value.value(), Use.RATE);
                    if (fault != null) {
                        String message = "The " + (back ? "reverse " : "") + "rate of the case \""
                                + (each.name().isEmpty() ? each.id() : each.name()) + "\" " + fault;
                        problems.add(Problem.error(message, each.lines().toArray(String[]::new)));
                    }
                }
            }
        }
        for (Seed seed : diagram.details().seeds()) {
            String fault = check.fault(seed.amount(), Use.AMOUNT);
            if (fault != null) {
                problems.add(Problem.error("The amount of the seed \"" + seed.id() + "\" " + fault));
            }
        }
        return problems;
    }

    /** The lines that inherit it have their trunk's kind. */
    private static boolean lacksOneSubstrate(Diagram diagram, Contingency line) {
        return Quantity.KM.appliesTo(line)
                && diagram.find(line.to()) instanceof Reaction target
                && switch (target.kind()) {
                    case MODIFICATION, DEGRADATION -> false;
                    case CONVERSION -> {
                        Reaction trunk = Conversions.trunk(diagram, target);
                        yield Conversions.reactants(diagram, trunk).size() != 1
                                || (trunk.reversible()
                                        && Conversions.products(diagram, trunk).size() != 1);
                    }
                    case PRODUCTION -> target.from() == null;
                    default -> true;
                };
    }

    /** A half, a Hill coefficient or a Michaelis constant that is set where it does nothing. */
    static List<Problem> warnings(Diagram diagram) {
        List<Problem> problems = new ArrayList<>();
        for (Contingency line : diagram.contingencies()) {
            Saturation set = line.saturation();
            for (Quantity quantity : List.of(Quantity.HALF, Quantity.HILL, Quantity.KM)) {
                String reason = !quantity.appliesTo(line)
                        ? (quantity == Quantity.KM ? "only a catalysis has one" : "a catalysis saturates by its km")
                        : quantity == Quantity.HILL && set.half() == null
                                ? "without a half, the contingency is a switch"
                                : quantity == Quantity.KM && !(diagram.find(line.to()) instanceof Reaction)
                                        ? "the catalysis acts on no substrate"
                                        : null;
                if (quantity.of(line) != null && reason != null) {
                    problems.add(Problem.warning(
                                    subject(diagram, line, quantity) + "is ignored: " + reason + ".", line.id())
                            .withFix("Remove it", Fixes.change(line.id(), Element.class, e -> quantity.with(e, null))));
                }
            }
        }
        return problems;
    }

    static List<Problem> limits(Diagram diagram) {
        List<Problem> problems = new ArrayList<>();
        if (diagram.elements().size() > Limits.ELEMENTS) {
            problems.add(Problem.error(
                    "The map has " + Phrases.count(diagram.elements().size()) + " elements, more than the limit of "
                            + Phrases.count(Limits.ELEMENTS) + "."));
        }
        for (Element element : diagram.elements()) {
            if (amount(diagram, element) > (double) Limits.AMOUNT) {
                problems.add(Problem.error(
                                subject(diagram, element, Quantity.AMOUNT) + "is above the limit of 10^12.",
                                element.id())
                        .withFix("Set it to 10^12", Fixes.amount(element.id(), (double) Limits.AMOUNT)));
            }
        }
        return problems;
    }

    private static double amount(Diagram diagram, Element element) {
        Expression amount = Quantity.AMOUNT.of(element);
        return amount == null ? 0 : diagram.kinetics().value(amount);
    }

    /** The id is there for those who edit the file. */
    private static String subject(Diagram diagram, Element element, Quantity quantity) {
        String owner = quantity == Quantity.AMOUNT
                ? Names.ofNode(diagram, element.id())
                : Phrases.object(diagram, element.id());
        boolean plain = owner.equals(element.id())
                || (quantity.of(element) instanceof Expression.Constant && quantity.compareTo(Quantity.HALF) < 0);
        return "The " + Keywords.inProse(quantity) + " of " + owner + (plain ? " " : " (" + element.id() + ") ");
    }
}
