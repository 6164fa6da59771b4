package org.mimcanvas.translator.formats.sbml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.translator.formats.names.AsciiIds;

/**
 * The parameters of an SBML model. Each of the user's is one parameter, and a line's own number becomes one that is named
 * after the line, such as {@code k_KS}. A line's formula and an amount are written where they are used.
 */
final class SbmlValues {

    private final AsciiIds ids;
    private final Map<String, String> byName = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    /** To be made first, so that the user's names stay as they are. */
    SbmlValues(Kinetics kinetics, AsciiIds ids) {
        this.ids = ids;
        kinetics.inOrder().stream()
                .map(Definition::id)
                .filter(name -> !Quantity.isNamedValue(name))
                .forEach(this::id);
    }

    /** Of a parameter or an observable, in the export. */
    String id(String name) {
        return byName.computeIfAbsent(
                name, unused -> Quantity.isNamedValue(name) ? ids.freshForValue(name) : ids.fresh(name));
    }

    /** The symbols that are left keep their names in the model: {@link #definitions}, the time, and nodes. */
    Expression written(Expression expression, Kinetics kinetics) {
        return expression.substitute(variable -> {
            Definition own = variable instanceof Symbol symbol && Quantity.isNamedValue(symbol.name())
                    ? kinetics.find(symbol.name())
                    : null;
            if (own != null && (!(own.value() instanceof Constant) || own.id().endsWith(".amount"))) {
                return own.value();
            }
            if (own != null) {
                used.add(own.id());
            }
            return variable;
        });
    }

    /** The user's, and the lines' numbers that have been {@link #written} so far; each after those that it uses. */
    List<Definition> definitions(Kinetics kinetics) {
        return kinetics.inOrder().stream()
                .filter(each -> !Quantity.isNamedValue(each.id()) || used.contains(each.id()))
                .toList();
    }
}
