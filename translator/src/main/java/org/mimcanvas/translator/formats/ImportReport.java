package org.mimcanvas.translator.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.importing.GlyphImporter;

/** Tells the user what was read, what was assumed, and what has no effect. */
final class ImportReport {
    private static final int MAX_LISTED = 40;

    private ImportReport() {}

    static String of(GlyphMap sketch, GlyphImporter.Result result) {
        Diagram diagram = result.diagram();
        List<InertLine> inert = diagram.all(InertLine.class);
        int lines = diagram.all(Line.class).size();
        StringBuilder report = new StringBuilder("Read as " + sketch.format() + ": ")
                .append(count(diagram.species().size(), "box", "boxes") + ", ")
                .append(count(diagram.reactions().size(), "reaction line", "reaction lines") + ", ")
                .append(count(diagram.contingencies().size(), "contingency", "contingencies") + " and ")
                .append(count(diagram.all(Caption.class).size(), "label", "labels") + ".")
                .append(" Lines with an effect: " + (lines - inert.size()) + " of " + lines + ".");
        section(report, "Assumed", result.assumptions());
        section(report, "Drawn, but without effect", describe(diagram, inert));
        section(report, "Not kept", sketch.remarks());
        return report.toString();
    }

    /** Lines that read the same, as loose ones do, are listed once. */
    private static List<String> describe(Diagram diagram, List<InertLine> lines) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        lines.forEach(
                line -> counts.merge("The " + Names.of(diagram, line.id()) + ": " + line.reason(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(each -> each.getKey() + (each.getValue() > 1 ? " (" + each.getValue() + " such lines)." : "."))
                .toList();
    }

    private static void section(StringBuilder report, String heading, List<String> items) {
        if (!items.isEmpty()) {
            report.append("\n\n").append(heading).append(':');
            items.stream()
                    .limit(MAX_LISTED)
                    .forEach(item -> report.append("\n- ").append(item));
        }
        if (items.size() > MAX_LISTED) {
            report.append("\n- And ")
                    .append(items.size() - MAX_LISTED)
                    .append(" more, which are listed among the problems.");
        }
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
