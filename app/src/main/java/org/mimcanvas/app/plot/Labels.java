package org.mimcanvas.app.plot;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.app.drawing.paint.Typeface;

/** Makes text fit a width. */
public final class Labels {
    private Labels() {}

    /** Cut short with an ellipsis where it is too wide. */
    public static String fitted(String text, double size, double width) {
        if (Typeface.width(text, size) <= width) {
            return text;
        }
        int end = 0;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            if (Typeface.width(text.substring(0, next) + "…", size) > width) {
                break;
            }
            end = next;
        }
        return text.substring(0, end) + "…";
    }

    /** Broken into lines at spaces. */
    public static List<String> wrapped(String text, double size, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && Typeface.width(longer, size) > width) {
                lines.add(line);
                longer = word;
            }
            line = longer;
        }
        lines.add(line);
        return lines;
    }
}
