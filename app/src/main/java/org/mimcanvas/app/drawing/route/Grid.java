package org.mimcanvas.app.drawing.route;

import java.util.List;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** The places where a line may turn. */
public record Grid(GridAxis xs, GridAxis ys) {
    static Grid over(Rect area, List<Point> keys, List<Point> moreKeys) {
        double[] xs = new double[keys.size() + moreKeys.size()];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            Point key = i < keys.size() ? keys.get(i) : moreKeys.get(i - keys.size());
            xs[i] = key.x();
            ys[i] = key.y();
        }
        return new Grid(new GridAxis(area.minX(), area.maxX(), xs), new GridAxis(area.minY(), area.maxY(), ys));
    }
}
