package org.mimcanvas.app.ui;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.ExpressionException;

/** What is typed into a field that takes a number or an expression. */
final class TypedExpressions {
    private static final Pattern NUMBER = Pattern.compile("\\h*[-+−]?[\\d.,]*([\\d.][eE][-+]?\\d+)?\\h*");

    private TypedExpressions() {}

    /** A number on its own may have a decimal comma, and cannot be negative. */
    private static Expression parse(String text) {
        return NUMBER.matcher(text).matches() ? Expression.of(TypedNumbers.nonNegative(text)) : Expression.parse(text);
    }

    /** Only a faulty plain number is refused: a formula with a mistake is kept as typed. A node may go by its name. */
    static Expression keeping(String text, boolean signed, Diagram diagram) {
        String typed = Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
        if (signed && typed.matches("[-−].*") && NUMBER.matcher(typed).matches()) {
            return Expression.of(-TypedNumbers.nonNegative(typed.substring(1)));
        }
        try {
            return parse(typed).rename(name -> idOf(name, diagram));
        } catch (ExpressionException e) {
            return new Expression.Unreadable(typed);
        }
    }

    private static String idOf(String name, Diagram diagram) {
        if (diagram.contains(name) || diagram.kinetics().find(name) != null) {
            return name;
        }
        List<String> named = diagram.elements().stream()
                .map(Element::id)
                .filter(id -> diagram.isNode(id) && Names.ofNode(diagram, id).equals(name))
                .toList();
        return named.size() == 1 ? named.get(0) : name;
    }
}
