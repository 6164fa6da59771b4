package org.mimcanvas.translator.exchange.meaning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.file.Decimals;
import org.mimcanvas.translator.exchange.sketch.Info;
import org.mimcanvas.translator.exchange.sketch.Property;

/** Restores what an export put in properties. One that has been damaged is reported, and left at its default. */
final class OwnProperties {
    private final Context context;
    private final Map<String, Info> infos = new LinkedHashMap<>();
    private final List<Problem> problems;

    OwnProperties(Context context, List<Problem> problems) {
        this.context = context;
        this.problems = problems;
        context.sketch().boxes().forEach(box -> infos.put(box.id(), box.info()));
        context.sketch().strokes().forEach(stroke -> infos.put(stroke.id(), stroke.info()));
    }

    Settings settings(Settings settings) {
        Info info = context.sketch().info();
        double size = number(info, Property.MAX_COMPLEX_SIZE, settings.maxComplexSize());
        return settings.withInterpretation(keyword(info, Property.INTERPRETATION, settings.interpretation()))
                .withMaxComplexSize((int) size);
    }

    Diagram apply(Diagram diagram) {
        Diagram restored = diagram.withAll(diagram.elements().stream()
                .map(element -> apply(diagram, element))
                .toList());
        return Forks.merge(restored, id -> infos.getOrDefault(id, Info.NONE));
    }

    /** The id that an element had before it was exported, or null. */
    @Nullable
    String originalId(String id) {
        return infos.getOrDefault(id, Info.NONE).get(Property.ID);
    }

    private Element apply(Diagram diagram, Element element) {
        Info info = infos.getOrDefault(element.id(), Info.NONE);
        if (element instanceof Species species) {
            SpeciesKind kind = species.kind() == SpeciesKind.ELEMENTARY
                    ? keyword(info, Property.KIND, species.kind())
                    : species.kind();
            String members = info.get(Property.MEMBERS);
            Species restored =
                    species.withKind(kind).withAmount((long) number(info, Property.AMOUNT, (double) species.amount()));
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
                                    ? keyword(info, Property.KIND, line.kind())
                                    : line.kind())
                    .withAmount((long) number(info, Property.AMOUNT, 0))
                    .withRates(new Rates(
                            number(info, Property.RATE, rates.rate()),
                            number(info, Property.REVERSE_RATE, rates.reverseRate()),
                            number(info, Property.BASAL_RATE, rates.basalRate())));
        }
        if (element instanceof Contingency line) {
            return line.withRate(
                            info.get(Property.RATE) == null ? null : number(info, Property.RATE, Rates.DEFAULT.rate()))
                    .withBasalRate(number(info, Property.BASAL_RATE, line.basalRate()));
        }
        return element;
    }

    private double number(Info info, Property property, double usual) {
        String text = info.get(property);
        try {
            return text == null ? usual : Decimals.parse(text);
        } catch (NumberFormatException e) {
            report(property, text, String.valueOf(e.getMessage()));
            return usual;
        }
    }

    private <E extends Enum<E>> E keyword(Info info, Property property, E usual) {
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

    private void report(Property property, @Nullable String text, String predicate) {
        problems.add(Problem.error(
                "The property " + property.key() + " is \"" + text + "\", which " + predicate + ". It is ignored."));
    }
}
