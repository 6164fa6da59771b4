package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** The figures of species and captions. */
public final class BoxFigures {
    public static final double FONT_SIZE = 12;

    static final double DNA_OVERHANG = 14;

    private static final double SMALLEST_FONT = 7;
    private static final double LEADING = 1.2;
    private static final double RADIUS = 8;
    private static final double FRAME_PADDING = 8;

    private BoxFigures() {}

    /** The species' own size, or else one that fits its name, in steps that keep its sides on the grid. */
    public static Size sizeOf(Species species) {
        Size own = species.size();
        if (own != null) {
            return new Size(Math.max(4, Coordinates.of(own.width())), Math.max(4, Coordinates.of(own.height())));
        }
        List<String> lines = lines(species.name());
        double least = species.kind() == SpeciesKind.CONCEPTUAL ? 70 : 60;
        double width = Math.ceil((width(lines, FONT_SIZE) + 14) / 20) * 20;
        return new Size(Math.max(least, width), Math.ceil((lines.size() * FONT_SIZE * LEADING + 5) / 20) * 20);
    }

    static boolean isFrame(Element element) {
        return element instanceof Species species
                && species.kind() == SpeciesKind.IMPLICIT_COMPLEX
                && !species.members().isEmpty();
    }

    static Figure caption(Caption caption) {
        List<String> lines = lines(caption.text());
        Point centre = Coordinates.of(caption.position());
        Rect box = Rect.around(centre, width(lines, FONT_SIZE) + 8, lines.size() * FONT_SIZE * LEADING + 4);
        return figure(caption, box, List.of(), labels(lines, centre, FONT_SIZE));
    }

    static Figure frame(Species complex, List<Rect> members) {
        Rect box = members.stream().reduce(Rect::union).orElseThrow().grown(FRAME_PADDING);
        return figure(complex, box, List.of(), List.of(new Primitive.Box(box, RADIUS, Primitive.Fill.FRAME)));
    }

    static Figure species(Species species, Point centre, @Nullable Figure owner) {
        Size size = sizeOf(species);
        Rect box = Rect.around(Coordinates.of(centre), size.width(), size.height());
        List<Primitive> shapes = new ArrayList<>();
        List<Polyline> paths = List.of();
        if (owner != null && owner.box() != null) {
            Polyline link = link(owner.box(), box);
            boolean first = !(owner.element() instanceof Species before && before.kind() == SpeciesKind.FEATURE);
            shapes.add(new Primitive.Stroke(link.points(), Primitive.STROKE, false));
            Arrowheads.draw(first ? Head.FEATURE : Head.NONE, LineTip.of(link, End.FROM), shapes);
            paths = List.of(link);
        }
        if (species.kind() == SpeciesKind.DNA_SITE) {
            Point middle = box.centre();
            double reach = box.width() / 2 + DNA_OVERHANG;
            shapes.add(new Primitive.Stroke(List.of(middle.plus(-reach, 0), middle.plus(reach, 0)), 3.5, false));
        }
        shapes.add(outline(species.kind(), box));
        List<String> lines = lines(species.name());
        double fit = Math.min(
                (box.width() - 8) / Math.max(1, width(lines, 1)), (box.height() - 2) / (lines.size() * LEADING));
        shapes.addAll(labels(lines, box.centre(), Math.max(SMALLEST_FONT, Math.min(FONT_SIZE, fit))));
        return figure(species, box, paths, shapes);
    }

    private static double radius(SpeciesKind kind, Rect box) {
        boolean square = kind == SpeciesKind.CONCEPTUAL || kind == SpeciesKind.DNA_SITE;
        return square ? 0 : Math.min(RADIUS, Math.min(box.width(), box.height()) / 2);
    }

    private static Primitive outline(SpeciesKind kind, Rect box) {
        Primitive.Fill fill = switch (kind) {
            case CONCEPTUAL -> Primitive.Fill.HOLLOW;
            case IMPLICIT_COMPLEX -> Primitive.Fill.FRAME;
            default -> Primitive.Fill.TINTED;
        };
        return new Primitive.Box(box, radius(kind, box), fill);
    }

    /** Straight where the two boxes face each other, and otherwise with one corner. */
    private static Polyline link(Rect owner, Rect feature) {
        double x = (Math.max(owner.minX(), feature.minX()) + Math.min(owner.maxX(), feature.maxX())) / 2;
        double y = (Math.max(owner.minY(), feature.minY()) + Math.min(owner.maxY(), feature.maxY())) / 2;
        boolean facing = (x >= owner.minX() && x <= owner.maxX()) || (y >= owner.minY() && y <= owner.maxY());
        Point via = facing
                ? new Point(x, y)
                : new Point(feature.centre().x(), owner.centre().y());
        return Polyline.simplified(List.of(owner.nearest(via), via, feature.nearest(via)));
    }

    /** Control characters become spaces, since no picture format can hold them all. */
    static List<String> lines(String text) {
        if (text.chars().noneMatch(Character::isISOControl)) {
            return List.of(text);
        }
        List<String> lines =
                text.lines().map(line -> line.replaceAll("\\p{Cc}", " ")).toList();
        return lines.isEmpty() ? List.of("") : lines;
    }

    private static double width(List<String> lines, double size) {
        double width = 0;
        for (String line : lines) {
            width = Math.max(width, Typeface.width(line, size));
        }
        return width;
    }

    private static List<Primitive> labels(List<String> lines, Point centre, double size) {
        List<Primitive> labels = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            double dy = (i - (lines.size() - 1) / 2.0) * size * LEADING;
            labels.add(new Primitive.Label(TextRun.centred(lines.get(i), centre.plus(0, dy), size)));
        }
        return labels;
    }

    private static Figure figure(Element element, Rect box, List<Polyline> paths, List<Primitive> shapes) {
        Rect bounds = box;
        for (Primitive shape : shapes) {
            bounds = bounds.union(shape.bounds());
        }
        return new Figure(element, box, paths, null, List.of(), List.of(), null, List.copyOf(shapes), bounds);
    }
}
