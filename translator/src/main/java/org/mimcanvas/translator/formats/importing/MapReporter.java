package org.mimcanvas.translator.formats.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.importing.ImportReport.Item;
import org.mimcanvas.translator.formats.importing.ImportReport.Topic;

/** Writes the report on a MIMML or GPML map. */
final class MapReporter {
    private static final int MAX_NAMED = 6;

    private MapReporter() {}

    /** {@code finalIds} gives the id in the diagram for each id of a glyph. */
    static ImportReport report(ImportContext context, BoxRoles roles, Diagram diagram, UnaryOperator<String> finalIds) {
        List<Item> items = new ArrayList<>();
        context.assumptions().all().forEach((assumption, glyphs) -> {
            List<String> ids = glyphs.stream()
                    .map(finalIds)
                    .filter(id -> diagram.contains(id) && !(diagram.get(id) instanceof InertLine))
                    .toList();
            if (glyphs.isEmpty() || !ids.isEmpty()) {
                items.add(new Item(Topic.ASSUMED, assumption + named(diagram, ids) + ".", ids));
            }
        });
        List<String> atGroups = diagram.all(Line.class).stream()
                .filter(line -> !(line instanceof InertLine)
                        && line.links().stream().anyMatch(link -> Groups.isGroup(diagram.find(link.used()))))
                .map(Line::id)
                .toList();
        if (!atGroups.isEmpty() && !context.own()) {
            items.add(new Item(
                    Topic.ASSUMED,
                    "A line at a plain group applies to each species in it" + named(diagram, atGroups) + ".",
                    atGroups));
        }
        items.sort(Comparator.comparing(item -> !item.ids().isEmpty()));
        Map<String, List<String>> idsByReason = new LinkedHashMap<>();
        for (InertLine line : diagram.all(InertLine.class)) {
            idsByReason.computeIfAbsent(line.reason(), key -> new ArrayList<>()).add(line.id());
        }
        idsByReason.forEach((reason, ids) -> items.add(withoutEffect(diagram, reason, ids)));
        context.sketch().remarks().forEach(remark -> items.add(new Item(Topic.NOT_KEPT, remark, List.of())));
        notKept(context, roles, items);
        return new ImportReport(summary(context.sketch().format(), diagram), items);
    }

    private static void notKept(ImportContext context, BoxRoles roles, List<Item> items) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (BoxGlyph box : context.sketch().boxes()) {
            BoxRoles.Role role = roles.of(box);
            if (role == BoxRoles.Role.NOTHING
                    && !(context.sketch().kohn() && box.info().annotation().equals(Annotation.NONE))) {
                counts.merge(
                        box.type().isGroup() ? "Empty groups" : "States, labels and shapes that have no place",
                        1,
                        Integer::sum);
            } else if (role == BoxRoles.Role.PART_OF_LINE && context.isPathway()) {
                counts.merge(
                        "The size, style and group of a modifier or a sink, which is drawn as part of its line",
                        1,
                        Integer::sum);
            }
        }
        for (LineGlyph stroke : context.sketch().strokes()) {
            for (GlyphEnd end : stroke.terminals()) {
                Attachments.OnStroke place = context.attachments().anchor(end.ref());
                if (place != null && context.attachments().isOnCircle(place.host())) {
                    counts.merge("The attachments of lines that rest on each other in a circle", 1, Integer::sum);
                }
            }
        }
        counts.forEach((what, count) -> items.add(new Item(Topic.NOT_KEPT, what + " (" + count + ").", List.of())));
    }

    private static String summary(String format, Diagram diagram) {
        int lines = diagram.all(Line.class).size();
        return "Read as " + format + ": " + count(diagram.species().size(), "box", "boxes") + ", "
                + count(diagram.reactions().size(), "reaction line", "reaction lines") + ", "
                + count(diagram.contingencies().size(), "contingency", "contingencies") + " and "
                + count(diagram.all(Caption.class).size(), "label", "labels") + ". Lines with an effect: "
                + (lines - diagram.all(InertLine.class).size()) + " of " + lines + ".";
    }

    private static Item withoutEffect(Diagram diagram, String reason, List<String> ids) {
        String others = ids.size() == 1 ? "" : ", and " + (ids.size() - 1) + " more like it";
        return new Item(
                Topic.WITHOUT_EFFECT, "The " + Names.of(diagram, ids.get(0)) + others + ": " + reason + ".", ids);
    }

    private static String named(Diagram diagram, List<String> ids) {
        List<String> names =
                ids.stream().map(id -> Names.of(diagram, id)).distinct().toList();
        String more = names.size() > MAX_NAMED ? "; and " + (names.size() - MAX_NAMED) + " more" : "";
        return names.isEmpty() ? "" : names.stream().limit(MAX_NAMED).collect(Collectors.joining("; ", ": ", more));
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
