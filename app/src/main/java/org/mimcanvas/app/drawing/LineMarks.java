package org.mimcanvas.app.drawing;

import java.util.List;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.edit.Lines;

/** The glyphs that sit on or beside a line and are not heads. */
final class LineMarks {
    static final double SINK_RADIUS = 6;
    static final double COPY_RADIUS = 5;

    private LineMarks() {}

    /** Also a source. */
    static List<Primitive> sink(Point centre) {
        return List.of(
                new Primitive.Circle(centre, SINK_RADIUS, Primitive.Fill.HOLLOW),
                Primitive.Stroke.of(centre.plus(-6.5, 6.5), centre.plus(6.5, -6.5)));
    }

    static boolean hasBullet(Line line) {
        return line instanceof Reaction reaction
                ? reaction.kind().hasBullet()
                : line instanceof InertLine && line.route().bullet() != null;
    }

    static boolean isInTrans(Line line) {
        return line instanceof InertLine ? line.route().mark() != null : Lines.isInTrans(line);
    }

    static List<Primitive> inTrans(LineTip on) {
        return List.of(
                Primitive.Stroke.of(on.at(10, 6), on.at(0, -6)),
                Primitive.Stroke.of(on.at(0, 6), on.at(-10, -6)),
                new Primitive.Polygon(
                        List.of(on.at(2.6, 0), on.at(0, 2.6), on.at(-2.6, 0), on.at(0, -2.6)), Primitive.Fill.SOLID));
    }

    /** The number of a line's cases. The first primitive is the badge. */
    static List<Primitive> cases(Point centre, int count) {
        TextRun number = TextRun.centred(Integer.toString(count), centre, 9);
        return List.of(
                new Primitive.Box(Rect.around(centre, Math.max(11, number.width() + 4), 11), 2, Primitive.Fill.HOLLOW),
                new Primitive.Label(number));
    }

    /** Around the bullet of a bond that closes a ring. */
    static Primitive ring(Point bullet) {
        return new Primitive.Circle(bullet, Figure.BULLET_RADIUS + 3, Primitive.Fill.HOLLOW);
    }
}
