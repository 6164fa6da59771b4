package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.geometry.Rect;

/** What a reader would hold against a drawing, judged apart from the router's own costs. */
public final class Flaws {
    private Flaws() {}

    public static List<String> of(Drawing drawing) {
        List<String> flaws = new ArrayList<>();
        for (Figure figure : drawing.figures()) {
            if (!isOrthogonal(figure)) {
                flaws.add(figure.id() + " slants");
            }
            for (Figure other : drawing.figuresIn(figure.bounds())) {
                String flaw = figure.id().equals(other.id()) ? null : between(figure, other);
                if (flaw != null) {
                    flaws.add(figure.id() + flaw + other.id());
                }
            }
        }
        return flaws;
    }

    static boolean isOrthogonal(Figure figure) {
        return runs(figure).stream().allMatch(run -> Math.min(run.width(), run.height()) < 1e-5);
    }

    public static int crossings(Drawing drawing) {
        List<Rect> runs = drawing.figures().stream()
                .flatMap(figure -> runs(figure).stream())
                .toList();
        int crossings = 0;
        for (Rect across : runs) {
            for (Rect down : runs) {
                boolean square = across.height() == 0 && down.width() == 0;
                crossings += square && across.grown(-1, 0).intersects(down.grown(0, -1)) ? 1 : 0;
            }
        }
        return crossings;
    }

    private static String between(Figure figure, Figure other) {
        List<Rect> solids = solids(other);
        if (solids(figure).stream().anyMatch(own -> solids.stream().anyMatch(own::intersects))) {
            return " overlaps ";
        }
        for (Rect run : runs(figure)) {
            if (solids.stream().anyMatch(run::intersects)) {
                return " runs through ";
            }
            if (runs(other).stream().anyMatch(theirs -> runsAlong(run, theirs))) {
                return " runs along ";
            }
        }
        boolean collide = figure.bullet() != null
                && other.bullet() != null
                && figure.bullet().distance(other.bullet()) < 9;
        return collide ? " has its bullet on that of " : null;
    }

    private static boolean runsAlong(Rect a, Rect b) {
        double across = Math.min(a.maxX(), b.maxX()) - Math.max(a.minX(), b.minX());
        double down = Math.min(a.maxY(), b.maxY()) - Math.max(a.minY(), b.minY());
        return Math.max(across, down) > 2 && Math.min(across, down) > -4;
    }

    private static List<Rect> solids(Figure figure) {
        List<Rect> solids = new ArrayList<>();
        if (figure.box() != null && !BoxFigures.isFrame(figure.element())) {
            solids.add(figure.box().grown(-1));
        }
        figure.glyphs().forEach(glyph -> solids.add(glyph.box().grown(-1)));
        return solids;
    }

    private static List<Rect> runs(Figure figure) {
        return figure.paths().stream()
                .flatMap(path -> IntStream.range(0, path.segments()).mapToObj(path::bounds))
                .toList();
    }
}
