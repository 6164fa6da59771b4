package org.mimcanvas.app.panels.network;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.mimcanvas.app.animation.RunLabels;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.network.NetworkReaction;

/** A reaction's equation, its rate law, its kind, its ways, and whether it is certain. */
final class ReactionView implements Rows.View<NetworkReaction> {
    private static final int LONGEST_EQUATION = 400;

    private final Supplier<Inventory> inventories;
    private final Label equation = new Label();
    private final Label detail = new Label();
    private final Label law = new Label();
    private final HBox row = new HBox(
            new VBox(equation, Controls.showWhen(law, law.textProperty().isNotEmpty())), Controls.spacer(), detail);

    ReactionView(Supplier<Inventory> inventories) {
        this.inventories = inventories;
        equation.setWrapText(true);
        law.getStyleClass().add("detail");
        law.setMnemonicParsing(false);
        detail.getStyleClass().add("detail");
        detail.setMinWidth(Region.USE_PREF_SIZE);
    }

    @Override
    public Region node() {
        return row;
    }

    @Override
    public String show(NetworkReaction reaction) {
        Inventory inventory = inventories.get();
        String rate = reaction.line() == null || !reaction.certain()
                ? ""
                : inventory.laws().print(inventory.network(), reaction);
        law.setText(RunLabels.shortened(rate, LONGEST_EQUATION));
        boolean governed = !reaction.condition().isAlways();
        equation.setText(RunLabels.shortened(inventory.equation(reaction), LONGEST_EQUATION));
        detail.setText(Keywords.inProse(reaction.kind())
                + (reaction.ways() == 1 ? "" : " · " + RunLabels.number(reaction.ways()) + " ways")
                + (governed ? " · contingent" : "")
                + (!inventory.compared() ? "" : reaction.certain() ? " · certain" : " · possible"));
        row.pseudoClassStateChanged(Styles.STATE_ACCENT, !reaction.certain());
        return inventory.equation(reaction) + (rate.isEmpty() ? "" : "\nat the rate " + rate) + "\nThe "
                + inventory.describe(reaction) + "."
                + (governed ? " Whether it is allowed depends on the rest of the state." : "")
                + (reaction.certain() ? "" : " Only the combinatorial reading has this reaction.");
    }
}
