package org.mimcanvas.translator.formats.importing;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Saturation;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.ExpressionException;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Restores what an export put in properties. One that has been damaged is reported, and left at its default. */
final class OwnPropertyReader {
    private final ImportContext context;
    private final Map<String, GlyphInfo> infos = new LinkedHashMap<>();
    private final List<Problem> problems;

    OwnPropertyReader(ImportContext context, List<Problem> problems) {
        this.context = context;
        this.problems = problems;
        context.sketch().boxes().forEach(box -> infos.put(box.id(), box.info()));
        context.sketch().strokes().forEach(stroke -> infos.put(stroke.id(), stroke.info()));
    }

    Settings settings(Settings settings) {
        GlyphInfo info = context.sketch().info();
        double size = number(info, OwnProperty.MAX_COMPLEX_SIZE, settings.maxComplexSize());
        String model = info.get(OwnProperty.MODEL);
        Settings stated = settings;
        if (model != null) {
            try {
                MimFile.Reading reading = MimFile.read(model.getBytes(StandardCharsets.UTF_8), OwnProperty.MODEL.key());
                problems.addAll(reading.problems());
                stated =
                        reading.diagram().settings().withTitle(settings.title()).withAnnotation(settings.annotation());
            } catch (InputException e) {
                problems.add(Problem.error(e.getMessage() + " The property is ignored."));
            }
        }
        return stated.withInterpretation(keyword(info, OwnProperty.INTERPRETATION, settings.interpretation()))
                .withMaxComplexSize((int) size);
    }

    Diagram apply(Diagram diagram) {
        Diagram restored = diagram.withAll(diagram.elements().stream()
                .map(element -> apply(diagram, element))
                .toList());
        return ProductForks.merge(restored, id -> infos.getOrDefault(id, GlyphInfo.NONE));
    }

    /** The id that an element had before it was exported, or null. */
    @Nullable
    String originalId(String id) {
        return infos.getOrDefault(id, GlyphInfo.NONE).get(OwnProperty.ID);
    }

    private Element apply(Diagram diagram, Element element) {
        GlyphInfo info = infos.getOrDefault(element.id(), GlyphInfo.NONE);
        if (element instanceof Species species) {
            SpeciesKind kind = species.kind() == SpeciesKind.ELEMENTARY
                    ? keyword(info, OwnProperty.KIND, species.kind())
                    : species.kind();
            String members = info.get(OwnProperty.MEMBERS);
            Species restored =
                    species.withKind(kind).withAmount(expression(info, OwnProperty.AMOUNT, species.amount()));
            return members == null
                    ? restored
                    : restored.withPosition(null)
                            .withSize(null)
                            .withMembers(Stream.of(members.split(" ", -1))
                                    .filter(diagram::contains)
                                    .toList());
        }
        if (element instanceof Reaction line) {
            Rates rates = line.rates();
            return line.withKind(
                            line.kind() == ReactionKind.DEGRADATION
                                    ? keyword(info, OwnProperty.KIND, line.kind())
                                    : line.kind())
                    .withFreeOnly(info.get(OwnProperty.FREE_ONLY) != null)
                    .withReversible(line.reversible()
                            || (info.get(OwnProperty.REVERSIBLE) != null && line.kind() == ReactionKind.CONVERSION))
                    .withAmount(expression(info, OwnProperty.AMOUNT, line.amount()))
                    .withRates(new Rates(
                            expression(info, OwnProperty.RATE, rates.rate()),
                            expression(info, OwnProperty.REVERSE_RATE, rates.reverseRate()),
                            expression(info, OwnProperty.BASAL_RATE, rates.basalRate())));
        }
        if (element instanceof Contingency line) {
            return line.withRate(optional(info, OwnProperty.RATE))
                    .withBasalRate(expression(info, OwnProperty.BASAL_RATE, line.basalRate()))
                    .withSaturation(new Saturation(
                            optional(info, OwnProperty.HALF),
                            optional(info, OwnProperty.HILL),
                            optional(info, OwnProperty.KM)));
        }
        return element;
    }

    private @Nullable Expression optional(GlyphInfo info, OwnProperty property) {
        return info.get(property) == null ? null : expression(info, property, Rates.DEFAULT.rate());
    }

    private Expression expression(GlyphInfo info, OwnProperty property, Expression usual) {
        String text = info.get(property);
        try {
            return text == null ? usual : Expression.parse(text);
        } catch (ExpressionException e) {
            double number = number(info, property, Double.NaN);
            return Double.isNaN(number) ? usual : Expression.of(number);
        }
    }

    private double number(GlyphInfo info, OwnProperty property, double usual) {
        String text = info.get(property);
        try {
            return text == null ? usual : Decimals.parse(text);
        } catch (NumberFormatException e) {
            report(property, text, String.valueOf(e.getMessage()));
            return usual;
        }
    }

    private <E extends Enum<E>> E keyword(GlyphInfo info, OwnProperty property, E usual) {
        String text = info.get(property);
        for (E constant : usual.getDeclaringClass().getEnumConstants()) {
            if (Keywords.of(constant).equalsIgnoreCase(text)) {
                return constant;
            }
        }
        if (text != null) {
            report(property, text, "is not known");
        }
        return usual;
    }

    private void report(OwnProperty property, @Nullable String text, String predicate) {
        problems.add(Problem.error(
                "The property " + property.key() + " is \"" + text + "\", which " + predicate + ". It is ignored."));
    }
}
