package org.mimcanvas.app.animation;

import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.calculus.reduction.ReductionRule;
import org.mimcanvas.model.calculus.text.Inference;
import org.mimcanvas.model.calculus.text.Text;

/** The proof of a step: each of the paper's rules with its premises above the bar and its conclusion below. */
final class DerivationView extends VBox {
    private static final double NAME_COLUMN = 120;

    DerivationView() {
        getStyleClass().add("derivation");
        setId("run-derivation");
    }

    void show(List<Snapshot.Proof> proofs, Formulas formulas) {
        getChildren().clear();
        for (int i = 0; i < proofs.size(); i++) {
            if (proofs.size() > 1) {
                getChildren()
                        .add(Controls.note(
                                i == 0
                                        ? "First reduction: the two meet in an encounter."
                                        : "Second reduction: the encounter becomes the product."));
            }
            Snapshot.Proof proof = proofs.get(i);
            for (Inference inference : proof.inferences()) {
                // The parallel rule looks at names alone, and the axiom above it has just shown the capabilities.
                getChildren()
                        .add(rule(
                                inference,
                                inference.rule() == ReductionRule.PARALLEL ? Formulas.NAMES_ONLY : formulas));
            }
            if (proof.inferences().size() > 1 && i == proofs.size() - 1) {
                TextFlow rest = Formulas.NAMES_ONLY.flow(proof.rest());
                rest.getChildren().add(0, Formulas.piece("where Q, the rest, is  ", "comment"));
                getChildren().add(rest);
            }
        }
    }

    private GridPane rule(Inference inference, Formulas formulas) {
        TextFlow premises = new TextFlow();
        for (Text premise : inference.premises()) {
            if (!premises.getChildren().isEmpty()) {
                premises.getChildren().add(Formulas.piece("       ", "plain"));
            }
            premises.getChildren().addAll(formulas.pieces(premise));
        }
        premises.setAccessibleText(
                inference.premises().stream().map(Text::string).collect(Collectors.joining(", ")));
        Region bar = new Region();
        bar.getStyleClass().add("inference-bar");
        GridPane.setHgrow(bar, Priority.ALWAYS);
        TextFlow conclusion = formulas.flow(inference.before());
        conclusion.getChildren().add(arrow(formulas.flow(inference.label())));
        conclusion.getChildren().addAll(formulas.pieces(inference.after()));
        conclusion.setAccessibleText(inference.conclusion().string());
        GridPane rule = new GridPane();
        rule.getStyleClass().add("inference");
        rule.addColumn(0, premises, bar, conclusion);
        rule.add(name(inference.rule()), 1, 0, 1, 3);
        return rule;
    }

    /** An arrow as long as its label, which stands above it. */
    private Region arrow(TextFlow label) {
        Region shaft = new Region();
        shaft.getStyleClass().add("arrow-shaft");
        Region head = new Region();
        head.getStyleClass().add("arrow-head");
        StackPane arrow = new StackPane(shaft, head);
        StackPane.setAlignment(head, Pos.CENTER_RIGHT);
        VBox labelled = new VBox(label, arrow) {
            @Override
            public double getBaselineOffset() {
                return prefHeight(prefWidth(-1));
            }

            @Override
            protected double computePrefWidth(double height) {
                return Math.min(
                        super.computePrefWidth(height),
                        Math.max(NAME_COLUMN, DerivationView.this.getWidth() - NAME_COLUMN));
            }

            @Override
            protected double computePrefHeight(double width) {
                return super.computePrefHeight(width < 0 ? prefWidth(-1) : width);
            }
        };
        labelled.getStyleClass().add("labelled-arrow");
        return labelled;
    }

    private static Label name(ReductionRule rule) {
        Label name = new Label("(" + rule.number() + ") " + rule.title());
        name.getStyleClass().add("rule-name");
        name.setWrapText(true);
        return Controls.describe(
                name, "Rule (" + rule.number() + ") of the paper, " + rule.title() + ". " + gloss(rule));
    }

    private static String gloss(ReductionRule rule) {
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
