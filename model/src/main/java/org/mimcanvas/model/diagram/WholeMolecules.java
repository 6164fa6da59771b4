package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Kinetics;

/** Tells where whole molecules, as a term and a stochastic run need them, are not what the map's amounts say. */
public final class WholeMolecules {
    private static final double NOTICEABLE = 0.01;
    private static final int NAMED = 5;

    private WholeMolecules() {}

    /** One note, or none if rounding changes no amount by more than 1 %. */
    public static List<String> notes(Diagram diagram) {
        List<String> changed = new ArrayList<>();
        Kinetics kinetics = diagram.kinetics();
        for (Element element : diagram.elements()) {
            Expression amount = Quantity.AMOUNT.of(element);
            if (amount != null && Quantity.AMOUNT.appliesTo(element) && isChanged(kinetics, amount)) {
                changed.add(Names.ofNode(diagram, element.id()) + change(kinetics, amount));
            }
        }
        diagram.details().seeds().stream()
                .filter(seed -> isChanged(kinetics, seed.amount()))
                .forEach(seed -> changed.add(seed.id() + change(kinetics, seed.amount())));
        if (changed.isEmpty()) {
            return List.of();
        }
        return List.of("Amounts are rounded to whole molecules, which changes some by over 1 %: "
                + String.join(", ", changed.subList(0, Math.min(NAMED, changed.size())))
                + (changed.size() > NAMED ? ", and " + (changed.size() - NAMED) + " more." : "."));
    }

    private static boolean isChanged(Kinetics kinetics, Expression amount) {
        double exact = kinetics.value(amount) * kinetics.moleculesPerUnit();
        return Math.abs(Math.floor(exact + 0.5) - exact) > NOTICEABLE * exact;
    }

    private static String change(Kinetics kinetics, Expression amount) {
        double exact = Rounding.to(3, kinetics.value(amount) * kinetics.moleculesPerUnit());
        return " from " + Expression.of(exact) + " to " + kinetics.molecules(amount);
    }
}
