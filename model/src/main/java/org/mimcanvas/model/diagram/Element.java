package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;

/** Anything drawn on a map. Lines end on lines, so each element is a vertex of the diagram's graph. */
public sealed interface Element permits Species, Line, Caption, Shape {
    String id();

    Annotation annotation();

    Element withAnnotation(Annotation annotation);

    default Appearance appearance() {
        return annotation().appearance();
    }

    default Element withAppearance(Appearance appearance) {
        return withAnnotation(annotation().withAppearance(appearance));
    }

    /** Without its place, size and route, which never decide what a map means. */
    default Element withoutLayout() {
        if (this instanceof Species box) {
            return box.withPosition(null).withSize(null);
        }
        return this instanceof Line line ? line.withRoute(Route.AUTOMATIC) : this;
    }

    /** The other elements that this one names. They need not exist in a diagram that has errors. */
    List<Link> links();

    /**
     * This element with its own id, and every id that it names, passed through {@code ids}. That also gets the names in
     * its rates, and must give back those that it does not know.
     */
    Element mapIds(UnaryOperator<String> ids);

    /** Its numbers, each by its name in {@link Diagram#namedValues}. */
    default List<Definition> values() {
        List<Definition> values = new ArrayList<>();
        for (Quantity quantity : Quantity.ALL) {
            Expression value = quantity.of(this);
            if (value != null) {
                values.add(Definition.of(quantity.symbol(id()).name(), value));
            }
        }
        return values;
    }

    /** This element with each of its expressions passed through {@code change}. */
    default Element mapExpressions(UnaryOperator<Expression> change) {
        Element changed = this;
        for (Quantity quantity : Quantity.ALL) {
            Expression value = quantity.of(this);
            Expression mapped = value == null ? null : change.apply(value);
            if (!Objects.equals(mapped, value)) {
                changed = quantity.with(changed, mapped);
            }
        }
        return changed;
    }
}
