package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;

/** The ranges of amounts, rates and sizes. */
final class Quantities {
    private Quantities() {}

    static List<Problem> faults(Diagram diagram) {
        List<Problem> problems = new ArrayList<>();
        if (diagram.settings().maxComplexSize() < 1) {
            int usual = Settings.DEFAULT.maxComplexSize();
            problems.add(Problem.error("The size of the largest complex, maxComplexSize, must be at least 1.")
                    .withFix(
                            "Set it to " + usual,
                            d -> d.withSettings(d.settings().withMaxComplexSize(usual))));
        }
        for (Element element : diagram.elements()) {
            if (amount(diagram, element) < 0) {
                String message = "The amount of " + Names.ofNode(diagram, element.id()) + " is "
                        + Expression.of(amount(diagram, element)) + ". It counts molecules, so it must be 0 or more.";
                problems.add(
                        Problem.error(message, element.id()).withFix("Set it to 0", Fixes.amount(element.id(), 0)));
            }
            if (element instanceof Reaction line) {
                checkRate(diagram, line, "rate", line.rates().rate(), problems);
                checkRate(diagram, line, "reverse rate", line.rates().reverseRate(), problems);
                checkRate(diagram, line, "basal rate", line.rates().basalRate(), problems);
            } else if (element instanceof Contingency line) {
                checkRate(diagram, line, "rate", line.rate(), problems);
                checkRate(diagram, line, "basal rate", line.basalRate(), problems);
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
            if (amount(diagram, element) * diagram.kinetics().moleculesPerUnit() > (double) Limits.AMOUNT) {
                String message =
                        "The amount of " + Names.ofNode(diagram, element.id()) + " is above the limit of 10^12.";
                problems.add(Problem.error(message, element.id())
                        .withFix(
                                "Set it to 10^12",
                                Fixes.amount(
                                        element.id(),
                                        (double) Limits.AMOUNT
                                                / diagram.kinetics().moleculesPerUnit())));
            }
        }
        return problems;
    }

    private static double amount(Diagram diagram, Element element) {
        Expression amount = Quantity.AMOUNT.of(element);
        return amount == null ? 0 : diagram.kinetics().value(amount);
    }

    private static void checkRate(
            Diagram diagram, Line line, String which, @Nullable Expression rate, List<Problem> problems) {
        if (rate != null
                && diagram.kinetics().resolve(rate) instanceof Constant constant
                && (constant.value() < 0 || !Double.isFinite(constant.value()))) {
            String message =
                    "The " + which + " of " + Phrases.object(diagram, line.id()) + " must be a number, 0 or more.";
            problems.add(Problem.error(message, line.id()));
        }
    }
}
