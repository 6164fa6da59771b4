package org.mimcanvas.model.kinetics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;

/** Parameters by which nothing else is defined. A large map has very many, so they are listed only for who needs all. */
public interface ImpliedParameters {
    @Nullable
    Expression find(String name);

    List<Definition> all();
}
