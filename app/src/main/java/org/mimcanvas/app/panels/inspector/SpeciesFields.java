package org.mimcanvas.app.panels.inspector;

import java.text.Normalizer;
import java.util.List;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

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
            form.amount("Molecules at the start", Species::amount, Species::withAmount);
        }
    }

    private static String name(Form<Species> form, String typed) {
        String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
        if (name.isEmpty()) {
            throw new InputException("A species needs a name.");
        }
        Species self = form.value();
        boolean taken = self.kind() != SpeciesKind.FEATURE
                && form.document().value().species().stream()
                        .anyMatch(other -> other.kind() != SpeciesKind.FEATURE
                                && other.name().equals(name)
                                && !other.id().equals(self.id()));
        if (taken) {
            throw new InputException(name + " is already on the map, and a species appears only once.");
        }
        return name;
    }
}
