package org.mimcanvas.app.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;

/** The glyphs that end a line, in the sizes that the NCI draws them. */
final class Arrowheads {
    static final double STUB = 8;

    private static final double LENGTH = 9;
    private static final double HALF_WIDTH = 4;

    private Arrowheads() {}

    /** What is drawn at the end, which for a line from another tool need not be the head of its kind. */
    static Head shown(Line line, End end) {
        Head own = end == End.FROM
                ? line.appearance().fromHead()
                : line.appearance().toHead();
        return own != null ? own : of(line, end);
    }

    static Head of(Line line, End end) {
        Branch branch = line.branch();
        if (branch != null && branch.shared() == end) {
            return Head.BRANCH;
        }
        if (line instanceof InertLine inert) {
            return end == End.FROM ? inert.fromHead() : inert.toHead();
        }
        if (line instanceof Contingency contingency) {
            return end == End.FROM ? Head.NONE : of(contingency);
        }
        Reaction reaction = (Reaction) line;
        Head head = of(reaction);
        return end == End.TO || reaction.reversible() || head == Head.BINDING || head == Head.COVALENT_BOND
                ? head
                : Head.NONE;
    }

    static Head of(Reaction line) {
        return switch (line.kind()) {
            case BINDING -> Head.BINDING;
            case COVALENT_BINDING -> Head.COVALENT_BOND;
            case MODIFICATION -> Head.MODIFICATION;
            case CLEAVAGE -> Head.CLEAVAGE;
            case CONVERSION, DEGRADATION -> Head.CONVERSION;
            case PRODUCTION -> line.template() ? Head.TEMPLATE : Head.PRODUCTION;
            case STATE_COMBINATION -> Head.NONE;
        };
    }

    private static Head of(Contingency line) {
        return switch (line.kind()) {
            case STIMULATION -> Head.STIMULATION;
            case REQUIREMENT -> Head.REQUIREMENT;
            case INHIBITION -> line.absolute() ? Head.ABSOLUTE_INHIBITION : Head.INHIBITION;
            case CATALYSIS -> Head.CATALYSIS;
        };
    }

    /** How much of the line the head covers. */
    static double depth(Head head) {
        return switch (head) {
            case NONE -> 0;
            case INHIBITION, COVALENT_BOND, FEATURE, BRANCH -> 8;
            case BINDING, MODIFICATION, CONVERSION, PRODUCTION, STIMULATION, CATALYSIS, CLEAVAGE, GAP -> 10;
            case RECEPTOR, RECEPTOR_ROUND, RECEPTOR_SQUARE, LIGAND_ROUND, LIGAND_SQUARE -> 10;
            case ABSOLUTE_INHIBITION -> 13;
            case REQUIREMENT -> 16;
            case TEMPLATE -> 18;
        };
    }

    /** How far the head reaches to either side of the line. */
    static double reach(Head head) {
        return switch (head) {
            case INHIBITION, ABSOLUTE_INHIBITION, BRANCH -> 8;
            case RECEPTOR, RECEPTOR_ROUND, RECEPTOR_SQUARE, LIGAND_ROUND, LIGAND_SQUARE -> 7;
            case CLEAVAGE -> 10;
            case TEMPLATE -> 12;
            default -> HALF_WIDTH;
        };
    }

    static double draw(Head head, LineTip tip, List<Primitive> shapes) {
        return draw(head, tip, 1, shapes);
    }

    /**
     * Adds the head's shapes, and returns how far short of the tip the line itself stops.
     *
     * @param lean the side that a branch's stub or a template's step goes to: 1 for right, -1 for left
     */
    static double draw(Head head, LineTip tip, int lean, List<Primitive> shapes) {
        return switch (head) {
            case NONE -> 0;
            case GAP -> 10;
            case RECEPTOR -> cup(List.of(tip.at(-10, 6), tip.point(), tip.at(-10, -6)), shapes);
            case RECEPTOR_SQUARE -> cup(List.of(tip.at(-10, 6), tip.at(0, 6), tip.at(0, -6), tip.at(-10, -6)), shapes);
            case RECEPTOR_ROUND ->
                cup(
                        IntStream.rangeClosed(0, 12)
                                .mapToObj(i ->
                                        tip.at(7 * Math.sin(Math.PI * i / 12) - 7, 7 * Math.cos(Math.PI * i / 12)))
                                .toList(),
                        shapes);
            case LIGAND_ROUND -> {
                shapes.add(new Primitive.Circle(tip.point(), 5.5, Primitive.Fill.SOLID));
                yield 0;
            }
            case LIGAND_SQUARE -> {
                shapes.add(new Primitive.Polygon(
                        List.of(tip.at(0, 5.5), tip.at(8, 5.5), tip.at(8, -5.5), tip.at(0, -5.5)),
                        Primitive.Fill.SOLID));
                yield 0;
            }
            case BINDING, MODIFICATION -> {
                List<Point> barb =
                        List.of(tip.point(), tip.at(LENGTH, HALF_WIDTH), tip.at(5.5, 0), tip.at(LENGTH, -HALF_WIDTH));
                shapes.add(new Primitive.Polygon(barb, Primitive.Fill.SOLID));
                yield 4;
            }
            case CONVERSION -> triangle(tip, Primitive.Fill.SOLID, shapes) - 1;
            case PRODUCTION, STIMULATION -> hollowTriangle(tip, shapes);
            case REQUIREMENT -> {
                shapes.add(Primitive.Stroke.of(tip.at(LENGTH + 6, -4.5), tip.at(LENGTH + 6, 4.5)));
                yield hollowTriangle(tip, shapes);
            }
            case INHIBITION -> bar(tip, 5, shapes);
            case ABSOLUTE_INHIBITION -> Math.max(bar(tip, 5, shapes), bar(tip, 11, shapes));
            case CATALYSIS -> {
                shapes.add(new Primitive.Circle(tip.at(6.5, 0), 4, Primitive.Fill.HOLLOW));
                yield 10.5;
            }
            case COVALENT_BOND, FEATURE -> {
                List<Point> square = List.of(tip.at(0, 4), tip.at(8, 4), tip.at(8, -4), tip.at(0, -4));
                shapes.add(new Primitive.Polygon(square, Primitive.Fill.HOLLOW));
                yield 8;
            }
            case CLEAVAGE -> {
                shapes.add(Primitive.Stroke.of(tip.at(11, 0), tip.at(10, 0), tip.at(10, -10), tip.at(-10, 10)));
                yield 10;
            }
            case BRANCH -> {
                shapes.add(Primitive.Stroke.of(tip.at(STUB + 1, 0), tip.at(STUB, 0), tip.at(0, lean * STUB)));
                yield STUB;
            }
            case TEMPLATE -> {
                double side = lean * STUB;
                shapes.add(Primitive.Stroke.of(tip.at(18, 0), tip.at(18, side), tip.at(LENGTH, side)));
                hollowTriangle(new LineTip(tip.at(0, side), tip.dx(), tip.dy()), shapes);
                yield 14;
            }
        };
    }

    /** As in PathVisio, a receptor opens beyond the end of its line. */
    private static double cup(List<Point> points, List<Primitive> shapes) {
        shapes.add(new Primitive.Stroke(points, Primitive.STROKE, false));
        return 0;
    }

    /** Set back a little, because the outline's mitre reaches past its point. */
    private static double hollowTriangle(LineTip tip, List<Primitive> shapes) {
        return 1 + triangle(tip.backed(1), Primitive.Fill.HOLLOW, shapes);
    }

    private static double triangle(LineTip tip, Primitive.Fill fill, List<Primitive> shapes) {
        shapes.add(new Primitive.Polygon(
                List.of(tip.point(), tip.at(LENGTH, HALF_WIDTH), tip.at(LENGTH, -HALF_WIDTH)), fill));
        return LENGTH;
    }

    private static double bar(LineTip tip, double back, List<Primitive> shapes) {
        shapes.add(new Primitive.Stroke(List.of(tip.at(back, -7.5), tip.at(back, 7.5)), 1.8, false));
        return back;
    }
}
