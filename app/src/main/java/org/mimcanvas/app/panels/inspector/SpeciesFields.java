package org.mimcanvas.app.panels.inspector;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.edit.Naming;

/** A species' name, kind and amount. */
final class SpeciesFields {
    /** The kinds that differ only in their box, so that one can become another. */
    private static final List<SpeciesKind> PLAIN =
            List.of(SpeciesKind.ELEMENTARY, SpeciesKind.DNA_SITE, SpeciesKind.CONCEPTUAL);

    private SpeciesFields() {}

    static void add(Form<Species> form) {
        form.field(
                "Name",
                "The name, on the map and in the term",
                Species::name,
                Species::withName,
                text -> name(form, text),
                text -> text);
        SpeciesKind kind = form.value().kind();
        if (PLAIN.contains(kind)) {
            form.choice("Kind", PLAIN, Species::kind, Species::withKind);
        }
        if (kind == SpeciesKind.FEATURE) {
            form.add(Controls.note("A site of "
                    + Names.ofNode(form.document().value(), form.value().owner())
                    + ". Its lines act on that molecule."));
        } else {
            form.amount(
                    "How much there is at the start, free: a number, or a formula over parameters",
                    Species::amount,
                    Species::withAmount);
        }
    }

    /** A name or a modifier as the canvas would take it. */
    static String name(Form<? extends Element> form, String typed) {
        String objection = Naming.whyNot(form.document().value(), form.value(), typed);
        if (objection != null) {
            throw new InputException(objection);
        }
        return requireNonNull(Naming.textOf(Naming.withText(form.value(), typed)));
    }
}
