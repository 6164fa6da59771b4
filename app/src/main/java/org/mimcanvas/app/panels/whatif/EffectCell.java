package org.mimcanvas.app.panels.whatif;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.overlay.EffectScale;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;

/** One node that moves: its colour, its fold and its name. */
final class EffectCell extends ListCell<NodeEffect> {
    private final ObservableValue<Inks> inks;
    private final PaintedView swatch = new PaintedView();
    private final Label fold = new Label();
    private final Label name = new Label();
    private final Label doubt = Controls.note("");
    private final HBox row = new HBox(swatch, fold, name, doubt);

    EffectCell(ObservableValue<Inks> inks) {
        this.inks = inks;
        setPrefWidth(0);
        swatch.setMinSize(26, 17);
        swatch.setMaxSize(26, 17);
        fold.setMinWidth(46);
        doubt.setWrapText(false);
        row.getStyleClass().add("effect");
    }

    @Override
    protected void updateItem(@Nullable NodeEffect node, boolean empty) {
        super.updateItem(node, empty);
        setGraphic(empty || node == null ? null : row);
        if (!empty && node != null) {
            boolean unsure = node.direction() == NodeEffect.Trend.UNSURE;
            swatch.show(painter -> EffectScale.of(node).paintSwatch(painter, new Rect(1, 1, 25, 16), inks.getValue()));
            fold.setText(unsure ? "" : node.foldText());
            name.setText(node.name());
            doubt.setText(unsure ? node.doubt() : "");
            setAccessibleText(node.sentence());
        }
    }
}
