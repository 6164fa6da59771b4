package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.diagram.Lettering;
import org.mimcanvas.model.diagram.Point;

/** Lines of text in one size, as they are set in a box. */
record TextBlock(List<String> lines, double size, Lettering lettering) {
    private static final double SMALLEST = 7;
    private static final double LARGEST = 500;
    private static final double LEADING = 1.2;
    private static final double MARGIN = 5;

    /** With only the line breaks that the text has. */
    static TextBlock of(String text, Lettering lettering, double usualSize) {
        Double own = lettering.size();
        return new TextBlock(
                lines(text), own == null ? usualSize : Math.max(1, Math.min(LARGEST, Coordinates.of(own))), lettering);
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

    double width() {
        double width = 0;
        for (String line : lines) {
            width = Math.max(width, width(line));
        }
        return width;
    }

    double height() {
        return lines.size() * size * LEADING;
    }

    /** Wrapped to the box's width, if its height allows that. */
    TextBlock wrappedIn(Rect box) {
        TextBlock wrapped = width() <= box.width() ? this : wrapped(box.width() - MARGIN);
        return wrapped.height() <= box.height() ? wrapped : this;
    }

    /** As large as fits in the box, wrapped where that helps. A size that the user chose is kept if at all possible. */
    TextBlock fittedIn(Rect box) {
        boolean chosen = lettering.size() != null;
        double across = chosen ? box.width() : box.width() - 8;
        double down = chosen ? box.height() + size / 2 : box.height() - 2;
        double fit = size * Math.min(across / Math.max(size, width()), down / height());
        double unwrapped = Math.min(size, Math.max(SMALLEST, fit));
        for (double tried = size; tried >= SMALLEST && tried > fit; tried -= Math.max(0.5, tried / 24)) {
            TextBlock wrapped = new TextBlock(lines, tried, lettering).wrapped(across);
            if (wrapped.width() <= across && wrapped.height() <= Math.min(down, box.height())) {
                return wrapped;
            }
        }
        TextBlock shrunk = new TextBlock(lines, unwrapped, lettering);
        return fit < unwrapped ? shrunk.wrapped(across) : shrunk;
    }

    /** A word that is too wide stays whole. */
    private TextBlock wrapped(double width) {
        List<String> wrapped = new ArrayList<>();
        for (String line : lines) {
            String row = "";
            for (String word : line.split("(?<= )", -1)) {
                if (!row.isBlank() && !word.isBlank() && width((row + word).stripTrailing()) > width) {
                    wrapped.add(row.stripTrailing());
                    row = "";
                }
                row += word;
            }
            wrapped.add(row);
        }
        return new TextBlock(wrapped, size, lettering);
    }

    private double width(String line) {
        return Typeface.width(line, size) * (lettering.bold() ? Typeface.BOLD_STRETCH : 1);
    }

    List<Primitive> in(Rect box) {
        double slack = Math.max(0, (box.height() - height()) / 2 - MARGIN);
        double middle = box.centre().y() + slack * (lettering.verticalAlign().ordinal() - 1);
        double play = Math.max(0, (box.width() - width()) / 2 - MARGIN);
        int side = lettering.align().ordinal() - 1;
        List<Primitive> set = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            double half = width(line) / 2;
            Point centre = new Point(
                    box.centre().x() + side * (play + width() / 2 - half),
                    middle + (i - (lines.size() - 1) / 2.0) * size * LEADING);
            if (!line.isEmpty()) {
                set.add(new Primitive.Label(
                        TextRun.centred(line, centre, size).styled(lettering.bold(), lettering.italic())));
                if (lettering.underline()) {
                    set.add(rule(centre.plus(0, 0.48 * size), half));
                }
                if (lettering.struck()) {
                    set.add(rule(centre.plus(0, 0.05 * size), half));
                }
            }
        }
        return set;
    }

    private Primitive rule(Point centre, double half) {
        return new Primitive.Stroke(List.of(centre.plus(-half, 0), centre.plus(half, 0)), size / 14, false);
    }
}
