package org.mimcanvas.translator.formats.importing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;

/** From glyphs to a diagram. Whatever is drawn is kept, and whatever has a meaning can be translated. */
public final class GlyphImporter {
    public record Result(Diagram diagram, ImportReport report) {}

    private GlyphImporter() {}

    /** Adds the NCI's warnings, and any damaged properties, to the problems. */
    public static Result read(GlyphMap sketch, List<Problem> problems) {
        Attachments asGiven = new Attachments(sketch);
        ImportContext context = ImportContext.of(sketch, asGiven);
        ImportedLines verdicts = LineImporter.read(context, Map.of());
        Map<String, String> originals = RepeatedBoxes.originals(context, verdicts, new BoxRoles(context, verdicts));
        if (!originals.isEmpty()) {
            verdicts = LineImporter.read(context, originals);
        }
        Settings settings = settings(context, verdicts);
        ImportedContingencies.settle(context, verdicts);
        BoxRoles roles = new BoxRoles(context, verdicts);
        Diagram diagram = Diagram.of(settings, elements(context, verdicts, roles, originals));
        OwnPropertyReader properties = new OwnPropertyReader(context, problems);
        if (context.own()) {
            diagram = properties.apply(diagram).withSettings(properties.settings(settings));
        }
        UnaryOperator<String> ids = finalIds(diagram, properties);
        if (sketch.kohn()) {
            for (Problem warning : new NciSyntaxRules(asGiven, context.features(), diagram).warnings(sketch)) {
                problems.add(new Problem(
                        warning.severity(), warning.ids().stream().map(ids).toList(), warning.message(), null));
            }
        }
        Diagram renamed = Diagram.of(
                diagram.settings(),
                diagram.elements().stream().map(element -> element.mapIds(ids)).toList());
        return new Result(renamed, MapReporter.report(context, roles, renamed, ids));
    }

    private static Settings settings(ImportContext context, ImportedLines verdicts) {
        GlyphMap sketch = context.sketch();
        boolean bullets = verdicts.strokes().stream()
                .anyMatch(stroke -> stroke.tip().hasBullet() && stroke.at(Anchor.Type.DOT) != null);
        if (!context.own()) {
            context.assumptions()
                    .add(
                            bullets
                                    ? "The map has Kohn's bullets, so it opens under the combinatorial interpretation"
                                    : "The map has no bullets, so it opens under the explicit interpretation");
            context.assumptions()
                    .add(
                            "The file has no rates or amounts, so the defaults hold: each rate is 1, and there is one molecule of each species and none of a conceptual entity");
        }
        return Settings.DEFAULT
                .withTitle(sketch.title())
                .withInterpretation(bullets ? Interpretation.COMBINATORIAL : Interpretation.EXPLICIT)
                .withAnnotation(sketch.info().annotation());
    }

    /** In the order of the file. */
    private static List<Element> elements(
            ImportContext context, ImportedLines verdicts, BoxRoles roles, Map<String, String> originals) {
        RouteImporter routes = new RouteImporter(context, verdicts, roles);
        List<Element> elements = new BoxImporter(context, roles, originals).elements();
        for (LineGlyph stroke : context.sketch().strokes()) {
            DirectedLine directed = verdicts.stroke(stroke.id());
            Line derived = verdicts.line(ImportContext.derivedId(stroke));
            if (directed != null) {
                elements.add(routes.lineOf(directed));
            }
            if (directed != null && derived != null) {
                elements.add(routes.impliedBy(directed, derived));
            }
        }
        return elements;
    }

    /** An exported element gets its own id back, and a derived one a proper id, each unless that is taken. */
    private static UnaryOperator<String> finalIds(Diagram diagram, OwnPropertyReader properties) {
        Map<String, String> changed = new HashMap<>();
        Set<String> given = new HashSet<>();
        for (Element element : diagram.elements()) {
            String id = element.id();
            String wanted = id.endsWith(" ") ? diagram.freshId(id.strip() + "-implied") : properties.originalId(id);
            if (wanted != null && !wanted.isEmpty() && !diagram.contains(wanted) && given.add(wanted)) {
                changed.put(id, wanted);
            }
        }
        return id -> changed.getOrDefault(id, id);
    }
}
