package org.mimcanvas.translator;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.network.Network;

/**
 * Expands a map once for all its values, so that a scan, a slider or a fit needs no new expansion. Threads may share it.
 */
public final class NetworkCache {

    private final Map<Diagram, CompiledDiagram> byShape = new ConcurrentHashMap<>();

    /** The first model that differed from this one only in its numbers and its layout. It has the same species and reactions. */
    public CompiledDiagram listing(CompiledDiagram model) {
        return byShape.computeIfAbsent(shapeOf(model.diagram()), shape -> model);
    }

    /** One model's network, with the values of another that has the same names. */
    public static Network withValues(CompiledDiagram listing, CompiledDiagram model, Progress progress) {
        Network listed = listing.network(progress);
        Kinetics values = model.diagram().namedValues();
        return listed.withKinetics(
                listed.kinetics().map(each -> Objects.requireNonNullElse(values.find(each.id()), each)));
    }

    /** Whether an amount or a basal rate is written as 0 can decide what is listed, so that much of it stays. */
    private static Diagram shapeOf(Diagram diagram) {
        UnaryOperator<Expression> blank = value -> Expression.of(value.is(0) ? 0 : 1);
        Kinetics names = diagram.kinetics().map(each -> each.withValue(Expression.of(1)));
        return Diagram.of(
                diagram.settings()
                        .withKinetics(names)
                        .withDetails(diagram.details().mapExpressions(blank)),
                diagram.elements().stream()
                        .map(element -> element.withoutLayout().mapExpressions(blank))
                        .toList());
    }
}
