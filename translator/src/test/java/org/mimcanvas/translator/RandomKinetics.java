package org.mimcanvas.translator;

import java.util.List;
import java.util.SplittableRandom;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Saturation;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.kinetics.Units;

/** Gives a diagram units, parameters, graded and saturating contingencies, and rates that use amounts and the time. */
public final class RandomKinetics {
    private static final List<String> RATES = List.of(
            "k",
            "k * q",
            "k * (1 + sin(3 * time))",
            "k * exp(-2 * time)",
            "if(time < 0.3, k, k * max(0, 1.3 - time))",
            "k / (1 + level)",
            "k * (1 + level * cos(time)^2)");

    private RandomKinetics() {}

    /** An amount of 1 becomes 0.5 nM, and stays one molecule. */
    public static Diagram on(Diagram plain, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Expression first = Expression.symbol(plain.species().get(0).id());
        Diagram diagram = plain.withKinetics(new Kinetics(
                new Units("s", "nM", 2e9 / Units.AVOGADRO),
                List.of(Definition.of("k", Expression.of(1.5)), Definition.of("q", Expression.parse("k / 4"))),
                List.of(Definition.of("level", first.times(2)))));
        for (Element element : plain.elements()) {
            Expression amount = Quantity.AMOUNT.of(element);
            Element changed = amount == null ? element : Quantity.AMOUNT.with(element, amount.times(0.5));
            if (changed instanceof Reaction line) {
                changed = line.withRates(
                        line.rates().withRate(Expression.parse(RATES.get(random.nextInt(RATES.size())))));
            } else if (changed instanceof Contingency line && random.nextInt(4) > 0 && under(plain, line) <= 1) {
                Expression half = Expression.parse(random.nextBoolean() ? "q" : "0.8");
                changed = line.withSaturation(
                        Quantity.KM.appliesTo(line)
                                ? Saturation.NONE.withKm(half)
                                : new Saturation(half, Expression.of(1 + random.nextInt(3) / 2.0), null));
            }
            diagram = Validation.errors(diagram.with(changed)).isEmpty() ? diagram.with(changed) : diagram;
        }
        return diagram;
    }

    /** How many contingencies lie on this one, however deep. A half above local and other ones together is refused. */
    private static long under(Diagram diagram, Contingency line) {
        return diagram.contingencies().stream()
                .filter(other -> other.to().equals(line.id()))
                .mapToLong(other -> 1 + under(diagram, other))
                .sum();
    }
}
