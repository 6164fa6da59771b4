package org.mimcanvas.app.panels.whatif;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.effects.EffectLegend;
import org.mimcanvas.model.diagram.Point;

/** The legend of the effects, as high as its width makes it. */
final class LegendView extends PaintedView {
    private static final double MARGIN = 8;

    LegendView(ObservableValue<Inks> inks) {
        setAccessibleText("Blue, with a triangle down: falls. Orange, with a triangle up: rises. Grey, with a question"
                + " mark: depends on the rates.");
        inks.subscribe(now -> show(painter -> legend(getWidth(), now).paint(painter, new Point(MARGIN, MARGIN / 2))));
    }

    private static EffectLegend legend(double width, Inks inks) {
        return new EffectLegend(width - 2 * MARGIN, inks, false);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return legend(width > 0 ? width : Double.MAX_VALUE, Inks.LIGHT).height() + MARGIN;
    }
}
