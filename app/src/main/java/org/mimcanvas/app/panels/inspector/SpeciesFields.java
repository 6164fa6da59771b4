package org.mimcanvas.app.panels.inspector;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.edit.Naming;
import org.mimcanvas.model.diagram.edit.Separation;

/** A species' name, kind and amount. */
final class SpeciesFields {
    /** The kinds that differ only in their box, so that one can become another. */
    private static final List<SpeciesKind> PLAIN =
            List.of(SpeciesKind.ELEMENTARY, SpeciesKind.DNA_SITE, SpeciesKind.CONCEPTUAL);

    private SpeciesFields() {}

    static void add(Form<Diagram> whole, String id) {
        Form<Species> form = whole.element(id, Species.class, Copies::put);
        form.field(
                "Name",
                "The name, on the map and in the term",
                Species::name,
                (box, name) -> (Species) Naming.withText(box, name),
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
            whole.element(Copies.original(whole.value(), id), Species.class)
                    .amount(
                            "How much there is at the start, free: a number, or a formula over parameters",
                            Species::amount,
                            Species::withAmount);
        }
        places(form);
    }

    private static void places(Form<Species> form) {
        List<String> boxes = Copies.boxes(form.document().value(), form.value()).stream()
                .map(Species::id)
                .toList();
        if (boxes.size() < 2) {
            return;
        }
        form.add(Controls.note("One species, drawn in " + boxes.size() + " places."));
        form.add(Controls.button(
                "Show all of them",
                "Select each box of this species",
                () -> form.document().reveal(boxes)));
        String id = form.value().id();
        form.add(Controls.button(
                "Make this a species of its own",
                "As for the same molecule in another compartment",
                () -> form.document().edit("Separate", null, diagram -> Separation.separate(diagram, id))));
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
