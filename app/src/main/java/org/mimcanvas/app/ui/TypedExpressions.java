package org.mimcanvas.app.ui;

import java.util.regex.Pattern;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.expression.Expression;

/** What is typed into a field that takes a number or an expression. */
public final class TypedExpressions {
    private static final Pattern NUMBER = Pattern.compile("\\h*[-+−]?[\\d.,]*([\\d.][eE][-+]?\\d+)?\\h*");

    private TypedExpressions() {}

    /** A number on its own may have a decimal comma, and cannot be negative. */
    public static Expression parse(String text) {
        return NUMBER.matcher(text).matches() ? Expression.of(TypedNumbers.nonNegative(text)) : Expression.parse(text);
    }
}
