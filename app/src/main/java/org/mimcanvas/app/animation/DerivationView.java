package org.mimcanvas.app.animation;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.calculus.reduction.Rule;
import org.mimcanvas.model.calculus.text.Inference;
import org.mimcanvas.model.calculus.text.Text;

/** The proof of a step: each of the paper's rules with its premises above the bar and its conclusion below. */
final class DerivationView extends VBox {
    DerivationView() {
        getStyleClass().add("derivation");
        setId("run-derivation");
    }

    void show(List<Snapshot.Proof> proofs) {
        getChildren().clear();
        for (int i = 0; i < proofs.size(); i++) {
            if (proofs.size() > 1) {
                getChildren()
                        .add(Controls.note(
                                i == 0
                                        ? "First reduction: the two meet in an encounter."
                                        : "Second reduction: the encounter becomes the product."));
            }
            getChildren().add(tree(proofs.get(i).inferences()));
        }
    }

    private static GridPane tree(List<Inference> inferences) {
        GridPane tree = new GridPane();
        tree.getStyleClass().add("proof");
        int row = 0;
        for (Inference inference : inferences) {
            FlowPane premises = new FlowPane();
            premises.getStyleClass().add("premises");
            for (Text premise : inference.premises()) {
                TextFlow flow = Formulas.flow(premise);
                flow.maxWidthProperty().bind(premises.widthProperty());
                premises.getChildren().add(flow);
            }
            Region bar = new Region();
            bar.getStyleClass().add("inference-bar");
            GridPane.setHgrow(bar, Priority.ALWAYS);
            TextFlow conclusion = Formulas.flow(inference.conclusion());
            conclusion.setTextAlignment(TextAlignment.CENTER);
            tree.add(premises, 0, row);
            tree.add(bar, 0, row + 1);
            tree.add(conclusion, 0, row + 2);
            tree.add(name(inference.rule()), 1, row, 1, 3);
            row += 3;
        }
        return tree;
    }

    private static Label name(Rule rule) {
        Label name = new Label("(" + rule.number() + ") " + rule.title());
        name.getStyleClass().add("rule-name");
        name.setWrapText(true);
        return Controls.describe(
                name, "Rule (" + rule.number() + ") of the paper, " + rule.title() + ". " + gloss(rule));
    }

    private static String gloss(Rule rule) {
        String guarded = " The arrow carries the promoters ν and the inhibitors ι; no reactant may be an inhibitor.";
        return switch (rule) {
            case BINDING -> "A molecule whose capability μ offers to bind another forms a complex with it." + guarded;
            case DISSOCIATION -> "A complex can always come apart at its outermost bond, so there is no premise.";
            case CONVERSION -> "A molecule that offers a conversion is replaced by the products." + guarded;
            case PRODUCTION -> "A molecule that offers a production stays, and the products join it." + guarded;
            case COVALENT_BINDING -> "As a binding, but the bond lasts until something cleaves it." + guarded;
            case BOND_CLEAVAGE -> "The cleaver stays, and the two bonded molecules are set free." + guarded;
            case MODIFICATION -> "A molecule that offers a modification takes it on." + guarded;
            case MODIFICATION_CLEAVAGE -> "The cleaver stays, and its target loses the modification." + guarded;
            case PARALLEL ->
                "Q is the rest of the state, and ⌊Q⌋ its names. Q must hold no inhibitor, and every"
                        + " promoter: the step is taken only when none is left to find in ν′.";
        };
    }
}
