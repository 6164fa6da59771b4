package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Saturation;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.Source;

/** What an edit of a diagram changes for whatever is worked out from it. */
public enum EditImpact {
    /** At most positions, routes, colours, notes and labels differ. */
    SAME,
    /** The steps are the same, but their propensities may not be. */
    RATES_DIFFER,
    DIFFERENT;

    /** Any change to the text of a term counts. */
    public static EditImpact compare(Source before, Source after) {
        if (before instanceof Source.OfDiagram one && after instanceof Source.OfDiagram other) {
            return compare(one.diagram(), other.diagram());
        }
        return before.named(after.name()).equals(after) ? SAME : DIFFERENT;
    }

    /** In time linear in the diagrams, and quick for the elements that they share. */
    public static EditImpact compare(Diagram before, Diagram after) {
        Settings one = before.settings();
        Settings other = after.settings();
        boolean valuesDiffer =
                !one.kinetics().equals(other.kinetics()) || !one.details().equals(other.details());
        if (one.interpretation() != other.interpretation()
                || one.maxComplexSize() != other.maxComplexSize()
                || !one.changes().equals(other.changes())
                || (valuesDiffer && !steps(before).equals(steps(after)))) {
            return DIFFERENT;
        }
        if (before.changedFrom(after).stream().anyMatch(old -> counts(old) && !after.contains(old.id()))) {
            return DIFFERENT;
        }
        EditImpact meaning = valuesDiffer ? RATES_DIFFER : SAME;
        for (Element element : after.changedFrom(before)) {
            Element old = before.find(element.id());
            if (!counts(element) && (old == null || !counts(old))) {
                continue;
            }
            if (old == null || !withoutRates(bare(old)).equals(withoutRates(bare(element)))) {
                return DIFFERENT;
            }
            if (!bare(old).equals(bare(element))) {
                meaning = RATES_DIFFER;
            }
        }
        return meaning;
    }

    /** What the parameters and details decide of the steps: the cases without their rates, and the molecules at the start. */
    private static List<Object> steps(Diagram diagram) {
        Stream<Expression> amounts = Stream.concat(
                diagram.elements().stream().map(Quantity.AMOUNT::of).filter(Objects::nonNull),
                diagram.details().seeds().stream().map(Seed::amount));
        return List.of(
                diagram.details().mapExpressions(rate -> Expression.of(1)),
                amounts.map(diagram.kinetics()::molecules).toList());
    }

    private static boolean counts(Element element) {
        return element instanceof Shape
                ? Groups.isGroup(element)
                : !(element instanceof Caption || element instanceof InertLine);
    }

    private static Element bare(Element element) {
        return element.withAnnotation(Annotation.NONE).withoutLayout();
    }

    /** Whether a basal rate is 0, and whether there is a half, decide what is allowed, so that much stays. */
    private static Element withoutRates(Element element) {
        if (element instanceof Reaction line) {
            return line.withRates(Rates.DEFAULT.withBasalRate(line.rates().hasBasalRate() ? 1 : 0));
        }
        if (element instanceof Contingency line) {
            Expression half = line.saturation().half() == null ? null : Expression.of(1);
            return line.withRate(null).withSaturation(Saturation.NONE.withHalf(half));
        }
        return element;
    }
}
