package org.mimcanvas.app.panels.states;

import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Polygon;

/** The steps from one state to another, as a curve between their circles. */
final class Arrow extends Group {
    private static final double HEAD = 7;

    private final Point2D middle;

    /** Opposite arrows bow to opposite sides. One that passes other states bows further, to clear them. */
    Arrow(Point2D from, Point2D to, boolean neighbours, double radius, double sheetHeight) {
        Point2D first;
        Point2D second;
        if (from.equals(to)) {
            first = from.add(3.4 * radius, -2.2 * radius);
            second = from.add(3.4 * radius, 1.6 * radius);
        } else {
            Point2D along = to.subtract(from);
            double bow = neighbours ? 5 : Math.min(44, 14 + along.magnitude() / 7);
            Point2D aside = new Point2D(along.getY(), -along.getX()).normalize().multiply(bow);
            first = onSheet(from.add(along.multiply(0.3)).add(aside), sheetHeight);
            second = onSheet(from.add(along.multiply(0.7)).add(aside), sheetHeight);
        }
        Point2D start = from.add(first.subtract(from).normalize().multiply(radius));
        Point2D back = second.subtract(to).normalize();
        Point2D tip = to.add(back.multiply(radius + 0.5));
        Point2D base = tip.add(back.multiply(HEAD));
        Point2D wing = new Point2D(back.getY(), -back.getX()).multiply(HEAD * 0.38);
        middle = start.add(base).multiply(0.125).add(first.add(second).multiply(0.375));
        CubicCurve curve = new CubicCurve(
                start.getX(),
                start.getY(),
                first.getX(),
                first.getY(),
                second.getX(),
                second.getY(),
                base.getX(),
                base.getY());
        Polygon head = new Polygon(
                tip.getX(),
                tip.getY(),
                base.getX() + wing.getX(),
                base.getY() + wing.getY(),
                base.getX() - wing.getX(),
                base.getY() - wing.getY());
        getStyleClass().add("transition");
        getChildren().addAll(curve, head);
    }

    /** Where its label goes. */
    Point2D middle() {
        return middle;
    }

    private static Point2D onSheet(Point2D point, double height) {
        return new Point2D(point.getX(), Math.max(-2, Math.min(height + 2, point.getY())));
    }
}
