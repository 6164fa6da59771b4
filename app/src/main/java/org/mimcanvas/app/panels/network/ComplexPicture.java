package org.mimcanvas.app.panels.network;

import java.util.List;
import org.mimcanvas.app.animation.RunLabels;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.interpretation.Structure;

/** A complex as a small picture: a tinted box for each molecule, its modifications at its side, and a line for each bond. */
final class ComplexPicture {
    private static final double NAME_SIZE = 10.5;
    private static final double MARK_SIZE = 8.5;
    private static final double PADDING = 6;
    private static final double RING_STEP = 4;
    private static final int LONGEST_NAME = 14;
    private static final int MARK_INK = 0xffd9770b;
    /** Molecules of one species share a hue, which keeps a picture legible when it is too small for its names. */
    private static final int[] HUES = {
        0xff2f81f7, 0xff2da44e, 0xffa371f7, 0xffe5534b, 0xff1ba3a9, 0xffdb61a2, 0xff9a8700, 0xff768390
    };

    private final Structure structure;
    private final Inks inks;
    private final List<Rect> boxes;

    private ComplexPicture(Structure structure, Inks inks) {
        this.structure = structure;
        this.inks = inks;
        boxes = ComplexLayout.of(
                structure,
                structure.molecules().stream()
                        .mapToDouble(ComplexPicture::width)
                        .toArray());
    }

    static Picture of(Structure structure, Inks inks) {
        ComplexPicture picture = new ComplexPicture(structure, inks);
        Rect bounds = picture.boxes.stream().reduce(Rect::union).orElseThrow().grown(1);
        bounds = bounds.union(new Rect(
                bounds.minX(), bounds.minY() - RING_STEP * structure.rings().size(), bounds.maxX(), bounds.maxY()));
        return new Picture("", bounds, PaintStyle.NONE, picture::paint);
    }

    private static String name(Structure.Unit molecule) {
        return RunLabels.shortened(molecule.name(), LONGEST_NAME);
    }

    private static double width(Structure.Unit molecule) {
        return Math.ceil(Typeface.width(name(molecule), NAME_SIZE)
                + 2 * PADDING
                + molecule.marks().stream().mapToDouble(mark -> width(mark) + 1).sum());
    }

    private static double width(Structure.Mark mark) {
        return Math.max(12, Typeface.width(mark.label(), MARK_SIZE) + 6);
    }

    private void paint(Painter painter) {
        for (int i = 0; i < structure.rings().size(); i++) {
            Point from = boxes.get(structure.rings().get(i).parent()).centre().plus(-RING_STEP, 0);
            Point to = boxes.get(structure.rings().get(i).child()).centre().plus(RING_STEP, 0);
            double above = -RING_STEP * (i + 1);
            painter.polyline(
                    List.of(from, new Point(from.x(), above), new Point(to.x(), above), to),
                    PaintStyle.stroked(inks.wash(inks.ink(), 0.8), 1));
        }
        for (Structure.Bond bond : structure.bonds()) {
            paintBond(boxes.get(bond.parent()), boxes.get(bond.child()), bond.covalent(), painter);
        }
        for (int i = 0; i < boxes.size(); i++) {
            paintMolecule(structure.molecules().get(i), boxes.get(i), painter);
        }
    }

    /** A covalent bond is a double line, as on the map. */
    private void paintBond(Rect one, Rect other, boolean covalent, Painter painter) {
        Rect upper = one.minY() < other.minY() ? one : other;
        Rect lower = one.minY() < other.minY() ? other : one;
        List<Point> ends = one.minY() == other.minY()
                ? List.of(one.centre(), other.centre())
                : List.of(
                        new Point(upper.centre().x(), upper.maxY()),
                        new Point(lower.centre().x(), lower.minY()));
        painter.polyline(ends, PaintStyle.stroked(inks.wash(inks.ink(), 0.8), covalent ? 4 : 1));
        if (covalent) {
            painter.polyline(ends, PaintStyle.stroked(inks.paper(), 2));
        }
    }

    private void paintMolecule(Structure.Unit molecule, Rect box, Painter painter) {
        int hue = HUES[Math.floorMod(molecule.name().hashCode(), HUES.length)];
        double middle = box.centre().y();
        double nameWidth = Typeface.width(name(molecule), NAME_SIZE);
        painter.box(box, ComplexLayout.HEIGHT / 2, new PaintStyle(inks.wash(hue, 0.2), hue, 1, false));
        painter.text(
                TextRun.centred(name(molecule), new Point(box.minX() + PADDING + nameWidth / 2, middle), NAME_SIZE),
                inks.ink());
        double left = box.minX() + PADDING + nameWidth + 3;
        for (Structure.Mark mark : molecule.marks()) {
            Point centre = new Point(left + width(mark) / 2, middle);
            painter.box(Rect.around(centre, width(mark), 12), 6, PaintStyle.filled(MARK_INK));
            painter.text(TextRun.centred(mark.label(), centre, MARK_SIZE), 0xffffffff);
            left += width(mark) + 1;
        }
    }
}
