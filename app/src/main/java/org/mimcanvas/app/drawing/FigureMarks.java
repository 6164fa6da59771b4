package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.edit.CaseEdits;

/**
 * What a figure shows that its own element does not say.
 *
 * @param repeated whether the species has several boxes
 * @param likeSites how many sites a feature stands for; 0 if it is no {@link Site}
 * @param cases of a line; -1 if it has none, and 0 if it never fires
 * @param closesRing whether a case makes the line's bond within one complex
 * @param siteNames for each end of a line, the site that it is at, where the map would not otherwise show that
 */
record FigureMarks(boolean repeated, int likeSites, int cases, boolean closesRing, Map<End, String> siteNames) {
    static final FigureMarks NONE = new FigureMarks(false, 0, -1, false, Map.of());

    /** Of those elements that have any. */
    static Map<String, FigureMarks> ofAll(Diagram diagram) {
        Map<String, FigureMarks> marks = new HashMap<>();
        for (Species box : diagram.species()) {
            String original = box.copyOf();
            if (original != null) {
                Stream.of(original, box.id())
                        .forEach(id -> marks.put(id, new FigureMarks(true, 0, -1, false, Map.of())));
            }
        }
        Details details = diagram.details();
        for (Site site : details.sites()) {
            if (isOnFeature(diagram, site)) {
                marks.put(site.on(), new FigureMarks(marks.containsKey(site.on()), site.count(), -1, false, Map.of()));
            }
        }
        if (!details.sites().isEmpty() || !details.cases().isEmpty()) {
            addLines(diagram, marks);
        }
        return marks;
    }

    private static void addLines(Diagram diagram, Map<String, FigureMarks> marks) {
        Map<String, List<Case>> cases = new HashMap<>();
        for (Case each : diagram.details().cases()) {
            each.lines()
                    .forEach(line ->
                            cases.computeIfAbsent(line, id -> new ArrayList<>()).add(each));
        }
        Map<String, Map<End, String>> names = siteNames(diagram);
        for (Reaction line : diagram.reactions()) {
            List<Case> own = cases.getOrDefault(line.id(), List.of());
            int count = own.isEmpty()
                    ? -1
                    : (int) own.stream().filter(each -> !each.isNever()).count();
            boolean ring = own.stream().anyMatch(each -> CaseEdits.closesRing(each, line.id()));
            marks.put(line.id(), new FigureMarks(false, 0, count, ring, names.getOrDefault(line.id(), Map.of())));
        }
    }

    /** An end on a molecule's box names its site if another line competes for that, or if there are several like it. */
    private static Map<String, Map<End, String>> siteNames(Diagram diagram) {
        Map<String, Map<End, String>> names = new HashMap<>();
        for (Site site : diagram.details().sites()) {
            List<Site.Attachment> onBox = site.ends().stream()
                    .filter(end -> diagram.find(end.line()) instanceof Line line
                            && diagram.find(end.end() == End.FROM ? line.from() : line.to()) instanceof Species)
                    .toList();
            if (!isOnFeature(diagram, site)
                    && (site.count() > 1
                            || onBox.stream()
                                            .map(Site.Attachment::line)
                                            .distinct()
                                            .count()
                                    > 1)) {
                String name = site.name() + (site.count() > 1 ? " ×" + site.count() : "");
                onBox.forEach(end -> names.computeIfAbsent(end.line(), id -> new EnumMap<>(End.class))
                        .put(end.end(), name));
            }
        }
        return names;
    }

    private static boolean isOnFeature(Diagram diagram, Site site) {
        return diagram.find(site.on()) instanceof Species box && box.kind() == SpeciesKind.FEATURE;
    }
}
