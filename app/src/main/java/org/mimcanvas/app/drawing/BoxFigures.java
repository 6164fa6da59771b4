package org.mimcanvas.app.drawing;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** The figures of species, captions and shapes. */
public final class BoxFigures {
    public static final double FONT_SIZE = 12;

    static final double DNA_OVERHANG = 14;

    private static final double STATE_FONT_SIZE = 10;

    /** How far the box behind like sites stands out. */
    static final double STACK = 3.5;

    private static final double RADIUS = 8;
    private static final double FRAME_PADDING = 8;

    private BoxFigures() {}

    /** The species' own size, or else one that fits its name, in steps that keep its sides on the grid. */
    public static Size sizeOf(Species species) {
        Size own = species.size();
        if (own != null) {
            return bounded(own);
        }
        TextBlock text = nameOf(species);
        double least = species.kind() == SpeciesKind.CONCEPTUAL ? 70 : 60;
        return new Size(
                Math.max(least, Math.ceil((text.width() + 14) / 20) * 20), Math.ceil((text.height() + 5) / 20) * 20);
    }

    /** Whether it is an implicit complex or a group, which takes its place and size from its members. */
    public static boolean isFrame(Element element) {
        return !membersOf(element).isEmpty();
    }

    static List<String> membersOf(Element element) {
        if (element instanceof Species species) {
            return species.kind() == SpeciesKind.IMPLICIT_COMPLEX ? species.members() : List.of();
        }
        return element instanceof Shape group ? group.members() : List.of();
    }

    /** Whether it is a shape that stands by itself. Lines cross it freely, and other things lie within it. */
    public static boolean isScenery(Element element) {
        return element instanceof Shape shape
                && shape.owner() == null
                && shape.members().isEmpty();
    }

    /** Whether it is a shape that sits on a box. */
    public static boolean isState(Element element) {
        return element instanceof Shape shape && shape.owner() != null;
    }

    /** The box of a species, a label or a shape that has a place of its own. */
    static @Nullable Rect ownBox(Element element) {
        if (element instanceof Species species) {
            Point position = species.position();
            return position == null || isFrame(species) ? null : around(position, sizeOf(species));
        }
        if (element instanceof Caption caption) {
            return caption(caption).box();
        }
        return element instanceof Shape shape && isScenery(shape) ? shape(shape).box() : null;
    }

    static boolean isStacked(Figure figure) {
        Rect box = figure.box();
        return box != null
                && figure.shapes().stream()
                        .anyMatch(shape -> shape instanceof Primitive.Box behind
                                && behind.box().centre().distance(box.centre().plus(STACK, -STACK)) < 0.01);
    }

    static Figure caption(Caption caption) {
        Appearance look = caption.appearance();
        TextBlock text = TextBlock.of(caption.text(), look.lettering(), FONT_SIZE);
        Size size = requireNonNullElse(caption.size(), new Size(text.width() + 8, text.height() + 4));
        return lettered(
                caption,
                around(caption.position(), size),
                text,
                new Outlines.Usual(Outline.NONE, Primitive.Fill.OPEN, LineStyle.SOLID, RADIUS));
    }

    static Figure shape(Shape shape) {
        TextBlock text = TextBlock.of(shape.text(), shape.appearance().lettering(), FONT_SIZE);
        return lettered(
                shape,
                around(shape.position(), shape.size()),
                text,
                new Outlines.Usual(Outline.RECTANGLE, Primitive.Fill.OPEN, LineStyle.SOLID, 1.5 * RADIUS));
    }

    /** It grows sideways to hold its text. */
    static Figure state(Shape state, Rect owner) {
        TextBlock text = TextBlock.of(state.text(), state.appearance().lettering(), STATE_FONT_SIZE);
        Point centre = owner.centre()
                .plus(state.position().x() * owner.width() / 2, state.position().y() * owner.height() / 2);
        Size size = new Size(
                Math.max(state.size().width(), text.width() + 4), state.size().height());
        return lettered(
                state,
                around(centre, size),
                text,
                new Outlines.Usual(Outline.OVAL, Primitive.Fill.HOLLOW, LineStyle.SOLID, RADIUS));
    }

    static Figure frame(Element frame, List<Rect> members) {
        Appearance look = frame.appearance().withRotation(0);
        Rect box = members.stream()
                .reduce(Rect::union)
                .orElseThrow()
                .grown(look.outline() == Outline.OCTAGON ? 1.5 * FRAME_PADDING : FRAME_PADDING);
        List<Primitive> shapes = new ArrayList<>(Outlines.of(
                box,
                look,
                frame instanceof Shape
                        ? new Outlines.Usual(Outline.RECTANGLE, Primitive.Fill.FRAME, LineStyle.DASHED, RADIUS)
                        : new Outlines.Usual(
                                Outline.ROUNDED_RECTANGLE, Primitive.Fill.FRAME, LineStyle.SOLID, RADIUS)));
        if (frame instanceof Shape group) {
            TextBlock text = TextBlock.of(group.text(), look.lettering(), FONT_SIZE);
            shapes.addAll(text.in(new Rect(box.minX(), box.minY() - text.height() - 2, box.maxX(), box.minY())));
        }
        return figure(frame, box, List.of(), shapes);
    }

    static Figure species(Species species, Point centre, @Nullable Figure owner, FigureMarks marks) {
        Rect box = around(centre, sizeOf(species));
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
        Appearance look = species.appearance();
        Outlines.Usual usual = usual(species.kind());
        if (marks.likeSites() > 1) {
            shapes.addAll(
                    Outlines.of(Rect.around(box.centre().plus(STACK, -STACK), box.width(), box.height()), look, usual));
            shapes.add(new Primitive.Label(new TextRun(
                    "×" + marks.likeSites(),
                    new Point(box.maxX() + 4, box.minY() - STACK - 1),
                    STATE_FONT_SIZE,
                    TextRun.Align.MIDDLE)));
        }
        shapes.addAll(Outlines.of(
                box, marks.likeSites() > 0 && look.lineWidth() == null ? look.withLineWidth(2.0) : look, usual));
        if (marks.repeated()) {
            shapes.add(Outlines.foot(box, look, usual));
        }
        shapes.addAll(nameOf(species).fittedIn(box).in(box));
        return figure(species, Outlines.turned(box, species.appearance().rotation()), paths, shapes);
    }

    private static TextBlock nameOf(Species species) {
        Appearance look = species.appearance();
        return TextBlock.of(requireNonNullElse(look.label(), species.name()), look.lettering(), FONT_SIZE);
    }

    private static Outlines.Usual usual(SpeciesKind kind) {
        boolean square = kind == SpeciesKind.CONCEPTUAL || kind == SpeciesKind.DNA_SITE;
        Primitive.Fill fill = switch (kind) {
            case CONCEPTUAL -> Primitive.Fill.HOLLOW;
            case IMPLICIT_COMPLEX -> Primitive.Fill.FRAME;
            default -> Primitive.Fill.TINTED;
        };
        return new Outlines.Usual(
                square ? Outline.RECTANGLE : Outline.ROUNDED_RECTANGLE, fill, LineStyle.SOLID, RADIUS);
    }

    private static Figure lettered(Element element, Rect box, TextBlock text, Outlines.Usual usual) {
        List<Primitive> shapes = new ArrayList<>(Outlines.of(box, element.appearance(), usual));
        Rect upright = Outlines.turned(box, element.appearance().rotation());
        shapes.addAll(text.wrappedIn(upright).in(upright));
        return figure(element, upright, List.of(), shapes);
    }

    static Rect around(Point centre, Size size) {
        Size sound = bounded(size);
        return Rect.around(Coordinates.of(centre), sound.width(), sound.height());
    }

    private static Size bounded(Size size) {
        return new Size(Math.max(4, Coordinates.of(size.width())), Math.max(4, Coordinates.of(size.height())));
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

    private static Figure figure(Element element, Rect box, List<Polyline> paths, List<Primitive> shapes) {
        Rect bounds = box;
        for (Primitive shape : shapes) {
            bounds = bounds.union(shape.bounds());
        }
        return new Figure(element, box, paths, null, List.of(), List.of(), null, List.copyOf(shapes), bounds);
    }
}
