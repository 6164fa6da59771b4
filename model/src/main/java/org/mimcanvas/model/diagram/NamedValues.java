package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.ImpliedParameters;

/** The numbers of a diagram's elements, cases and seeds, by their names. */
final class NamedValues implements ImpliedParameters {
    private final Diagram diagram;
    private final Map<String, Expression> ofDetails = new HashMap<>();

    NamedValues(Diagram diagram) {
        this.diagram = diagram;
        diagram.details().values().forEach(value -> ofDetails.putIfAbsent(value.id(), value.value()));
    }

    @Override
    public @Nullable Expression find(String name) {
        int dot = name.lastIndexOf('.');
        Element element = dot < 0 ? null : diagram.find(name.substring(0, dot));
        Quantity quantity = element == null ? null : Quantity.ofField(name.substring(dot + 1));
        Expression value = element == null || quantity == null ? null : quantity.of(element);
        return value != null ? value : ofDetails.get(name);
    }

    @Override
    public List<Definition> all() {
        List<Definition> all = new ArrayList<>();
        diagram.elements().forEach(element -> all.addAll(element.values()));
        all.addAll(diagram.details().values());
        return all;
    }
}
