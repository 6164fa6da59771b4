package org.mimcanvas.app.drawing;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Lettering;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** Diagrams with anything that the records can hold: cycles, dangling references, odd pins and absurd coordinates. */
final class WildDiagrams {
    private static final double[] ABSURD = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 3e6, -0.0, 1e-9};

    private final Random random;
    private final int size;
    private final boolean absurd;

    WildDiagrams(long seed, int size, boolean absurd) {
        this.random = new Random(seed);
        this.size = size;
        this.absurd = absurd;
    }

    Diagram diagram() {
        return Diagram.of(
                Settings.DEFAULT,
                IntStream.range(0, size).mapToObj(this::element).toList());
    }

    Diagram edit(Diagram diagram) {
        int number = random.nextInt(size);
        Element old = diagram.find("e" + number);
        return switch (random.nextInt(5)) {
            case 0 -> diagram.without(List.of("e" + number));
            case 1 -> diagram.with(element(number));
            default ->
                diagram.with(
                        old instanceof Species species
                                ? species.withPosition(point())
                                : old instanceof Line line ? line.withRoute(route(true)) : element(number));
        };
    }

    private Element element(int number) {
        Element plain = rarely()
                ? new Shape(
                        "e" + number,
                        "a few words",
                        point(),
                        new Size(number(300), number(200)),
                        rarely() ? id(number) : null,
                        rarely() ? List.of(id(number), id(number)) : List.of(),
                        Annotation.NONE)
                : plain(number);
        return !rarely()
                ? plain
                : plain.withAppearance(Appearance.USUAL
                        .withOutline(pick(Outline.values()))
                        .withLineStyle(pick(LineStyle.values()))
                        .withLineWidth(number(3))
                        .withRotation(number(360))
                        .withZ(random.nextInt())
                        .withLettering(Lettering.USUAL.withSize(number(30)).withUnderline(true)));
    }

    private Element plain(int number) {
        String id = "e" + number;
        if (number < size / 3 || rarely()) {
            Species species = Species.of(id, pick(SpeciesKind.values()))
                    .withPosition(rarely() ? null : point())
                    .withSize(rarely() ? new Size(number(200), number(80)) : null)
                    .withOwner(rarely() ? id(number) : null)
                    .withCopyOf(rarely() ? id(number) : null);
            return rarely() ? species.withMembers(List.of(id(number), id(number))) : species;
        }
        if (rarely()) {
            return new Caption(id, pick(new String[] {"", "two\nlines", "\0"}), point(), Annotation.NONE);
        }
        Line line = switch (random.nextInt(7)) {
            case 0 ->
                new InertLine(
                        id,
                        maybe(id(number)),
                        maybe(id(number)),
                        pick(Head.values()),
                        pick(Head.values()),
                        "",
                        null,
                        Route.AUTOMATIC,
                        Annotation.NONE);
            case 1, 2 ->
                Contingency.of(id, pick(ContingencyKind.values()), id(number), id(number))
                        .withAnywhere(rarely());
            default -> reaction(id, number);
        };
        return line.withRoute(random.nextInt(3) == 0 ? route(true) : Route.AUTOMATIC)
                .withBranch(rarely() ? new Branch(id(number), pick(End.values()), List.of()) : null);
    }

    private Reaction reaction(String id, int number) {
        ReactionKind kind = pick(ReactionKind.values());
        boolean hasTo = (!kind.hasProducts() && kind != ReactionKind.DEGRADATION) != rarely();
        return Reaction.of(
                        id,
                        kind,
                        kind == ReactionKind.MODIFICATION ? null : maybe(id(number)),
                        hasTo ? id(number) : null)
                .withModifier("P")
                .withTemplate(rarely())
                .withProducts(Stream.generate(() -> id(number))
                        .limit(kind.hasProducts() || rarely() ? random.nextInt(4) : 0)
                        .toList());
    }

    private Route route(boolean withForks) {
        return new Route(
                pin(),
                pin(),
                Stream.generate(this::point).limit(random.nextInt(3)).toList(),
                random.nextBoolean() ? number(1) : null,
                rarely() ? number(1) : null,
                absurd && rarely(),
                withForks && rarely() ? List.of(route(false)) : List.of(),
                absurd && rarely());
    }

    private Pin pin() {
        return switch (random.nextInt(5)) {
            case 0 -> new Pin.OnBox(number(2) - 1, number(2) - 1);
            case 1 -> new Pin.OnLine(number(1));
            case 2 -> new Pin.Free(point());
            default -> null;
        };
    }

    /** Mostly an earlier element. */
    private String id(int number) {
        return "e" + random.nextInt(rarely() || number == 0 ? size + 2 : number);
    }

    private String maybe(String id) {
        return rarely() ? null : id;
    }

    private Point point() {
        return new Point(number(size * 30), number(size * 20));
    }

    private double number(double max) {
        if (absurd && random.nextInt(25) == 0) {
            return ABSURD[random.nextInt(ABSURD.length)];
        }
        double number = random.nextDouble() * max;
        return max > 2 && random.nextBoolean() ? Math.round(number / 10) * 10 : number;
    }

    private boolean rarely() {
        return random.nextInt(12) == 0;
    }

    private <T> T pick(T[] values) {
        return values[random.nextInt(values.length)];
    }
}
