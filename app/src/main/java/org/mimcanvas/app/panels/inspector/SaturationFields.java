package org.mimcanvas.app.panels.inspector;

import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.check.ExpressionCheck.Use;

/** A contingency's half and Hill coefficient, or a catalysis's Michaelis constant. One that is set is always shown. */
final class SaturationFields {
    private SaturationFields() {}

    static void add(Form<Contingency> form) {
        field(
                form,
                Quantity.HALF,
                "Half",
                "a switch",
                "The amount of the source at which this is half in force. Without it, one molecule is enough.");
        field(
                form,
                Quantity.HILL,
                "Hill",
                "1",
                "How steeply it comes into force around the half: the Hill coefficient");
        field(
                form,
                Quantity.KM,
                "Km",
                "no saturation",
                "The amount of substrate at which the enzyme works at half its top speed. The rate is then its kcat.");
    }

    private static void field(
            Form<Contingency> form, Quantity quantity, String label, String empty, String description) {
        if (quantity.appliesTo(form.value()) || quantity.of(form.value()) != null) {
            form.expression(label, description, Use.POSITIVE, empty, quantity::of, (line, value) ->
                    (Contingency) quantity.with(line, value));
        }
    }
}
