package org.mimcanvas.app.panels.inspector;

import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.diagram.edit.Deletion;
import org.mimcanvas.model.diagram.edit.SideLineEdits;

/** Whether a conversion is reversible, what it uses up, and what a side line of one does. */
final class ConversionFields {
    private ConversionFields() {}

    /** What decides which of these fields there are. */
    static List<Object> shape(Diagram diagram, Element element) {
        return element instanceof Reaction line
                ? List.of(
                        line.reversible(),
                        Conversions.sideLines(diagram, line).stream()
                                .map(Reaction::links)
                                .toList())
                : List.of();
    }

    static void reversible(Form<Diagram> whole, String id) {
        whole.element(
                        id,
                        Reaction.class,
                        (diagram, line) -> Conversions.withReversible(diagram, line, line.reversible()))
                .check(
                        "Reversible",
                        "It also runs backward, with the same enzymes and side reactants.",
                        Reaction::reversible,
                        Reaction::withReversible)
                .setId("inspect-reversible");
    }

    static void reactants(Form<Diagram> whole, Reaction trunk) {
        Diagram diagram = whole.value();
        whole.add(Controls.heading("Reactants"));
        whole.add(new Label(Names.ofNode(diagram, trunk.from())));
        List<Reaction> sides = Conversions.sideLines(diagram, trunk);
        sides.stream()
                .filter(Conversions::bringsReactant)
                .forEach(side -> sideRow(whole, side, Names.ofNode(diagram, side.from()), "reactants"));
        MenuButton more = Controls.describe(
                new MenuButton("Add reactant"),
                "Add a reactant, which is used up too. One that is added twice is used twice.");
        more.setId("inspect-add-reactant");
        more.addEventFilter(
                MenuButton.ON_SHOWING,
                event -> more.getItems()
                        .setAll(ProductFields.choices(
                                whole.value(),
                                id -> Validation.whyNot(
                                                whole.value(), Conversions.reactantLine(whole.value(), trunk, id))
                                        == null,
                                id -> whole.edit(
                                        "Reactants",
                                        null,
                                        now -> now.find(trunk.id()) instanceof Reaction line
                                                ? Conversions.withReactant(now, line, id)
                                                : now))));
        whole.add(more);
    }

    /** The products that lines of their own lead to. */
    static void sideProducts(Form<Diagram> whole, Reaction trunk) {
        Diagram diagram = whole.value();
        for (Reaction side : Conversions.sideLines(diagram, trunk)) {
            if (!side.products().isEmpty()) {
                sideRow(
                        whole,
                        side,
                        side.products().stream()
                                .map(id -> Names.ofNode(diagram, id))
                                .collect(Collectors.joining(", ")),
                        "products");
            }
        }
    }

    private static void sideRow(Form<Diagram> whole, Reaction side, String name, String list) {
        Label label = new Label("+ " + name);
        label.setMnemonicParsing(false);
        HBox row = new HBox(label, Controls.spacer());
        row.setAlignment(Pos.CENTER_LEFT);
        if (SideLineEdits.canChangeSides(whole.value(), side)) {
            row.getChildren()
                    .add(Controls.iconButton(
                            Feather.REPEAT,
                            "Move " + name + " to the other side of the reaction",
                            () -> changeSides(whole, side)));
        }
        row.getChildren()
                .add(Controls.iconButton(
                        Feather.X,
                        "Remove " + name + " from the " + list,
                        () -> whole.edit("Delete", null, now -> Deletion.delete(now, List.of(side.id())))));
        whole.add(row);
    }

    /** In place of the rates, which are the trunk's. */
    static void ofSideLine(Form<Diagram> whole, Reaction side) {
        Reaction trunk = Conversions.trunk(whole.value(), side);
        boolean reactant = Conversions.bringsReactant(side);
        whole.add(Controls.note("A further " + (reactant ? "reactant" : "product") + " of the "
                + Names.of(whole.value(), trunk.id()) + ", which has the rates."));
        whole.add(Controls.button(
                "Show that conversion",
                "Select the main line",
                () -> whole.document().reveal(List.of(trunk.id()))));
        if (SideLineEdits.canChangeSides(whole.value(), side)) {
            whole.add(Controls.button(
                    reactant ? "Make it a product" : "Make it a reactant",
                    "Move it to the other side of the reaction",
                    () -> changeSides(whole, side)));
        }
    }

    private static void changeSides(Form<Diagram> whole, Reaction side) {
        whole.edit(
                "Change sides",
                null,
                now -> now.find(side.id()) instanceof Reaction line && SideLineEdits.canChangeSides(now, line)
                        ? now.with(SideLineEdits.onOtherSide(now, line))
                        : now);
    }
}
