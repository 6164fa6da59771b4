package org.mimcanvas.app.panels.timecourse;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/**
 * Gives the plot the room. The list of curves and the sliders lie side by side below it in a tall panel, and to its right
 * in a wide one.
 */
final class CourseLayout extends Pane {

    private static final double STRIP = 190;
    private static final double COLUMN = 230;
    private static final double LEAST_LIST = 70;

    private final Region plot;
    private final Region curves;
    private final Region tuning;

    /** A term has no sliders, and its region for them is empty. */
    CourseLayout(Region plot, Region curves, Region tuning) {
        super(plot, curves, tuning);
        this.plot = plot;
        this.curves = curves;
        this.tuning = tuning;
        setMinSize(0, 0);
        for (Region side : List.of(curves, tuning)) {
            Rectangle clip = new Rectangle();
            clip.widthProperty().bind(side.widthProperty());
            clip.heightProperty().bind(side.heightProperty());
            side.setClip(clip);
        }
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth();
        double height = getHeight();
        boolean tall = height > 400 && height > 0.6 * width;
        pseudoClassStateChanged(PseudoClass.getPseudoClass("tall"), tall);
        double column = Math.rint(Math.min(COLUMN, 0.36 * width));
        double wanted = tuning.prefHeight(column);
        if (!curves.isVisible()) {
            plot.resizeRelocate(0, 0, width, height);
        } else if (tall) {
            double strip = Math.rint(Math.min(0.38 * height, Math.max(0.75 * STRIP, Math.min(1.4 * STRIP, wanted))));
            double split = wanted == 0 ? width : Math.rint(0.45 * width);
            plot.resizeRelocate(0, 0, width, height - strip);
            curves.resizeRelocate(0, height - strip, split, strip);
            tuning.resizeRelocate(split, height - strip, width - split, strip);
        } else if (wanted > height - 2 * LEAST_LIST && width > 4 * COLUMN) {
            plot.resizeRelocate(0, 0, width - 2 * column, height);
            curves.resizeRelocate(width - 2 * column, 0, column, height);
            tuning.resizeRelocate(width - column, 0, column, height);
        } else {
            double lower = Math.ceil(Math.min(wanted, Math.max(0, height - LEAST_LIST)));
            plot.resizeRelocate(0, 0, width - column, height);
            curves.resizeRelocate(width - column, 0, column, height - lower);
            tuning.resizeRelocate(width - column, height - lower, column, lower);
        }
    }
}
