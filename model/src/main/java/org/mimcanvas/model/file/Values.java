package org.mimcanvas.model.file;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.ExpressionException;

/** Turns JSON values into typed ones. A value of the wrong sort raises {@link Unusable}. */
final class Values {
    /** Farther out, drawing loses its precision. */
    private static final double MAX_COORDINATE = 1e9;

    private static final Pattern COLOR = Pattern.compile("#?(\\p{XDigit}{3}){1,2}");

    /** Its message is the rest of a sentence that starts with the value. */
    static final class Unusable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unusable(String predicate) {
            super(predicate, null, false, false);
        }
    }

    private Values() {}

    static String text(Json value) {
        if (value instanceof Json.Scalar scalar && !value.isNull()) {
            return scalar.text();
        }
        throw new Unusable("is not text in double quotes");
    }

    /** An object whose fields all hold text. */
    static Map<String, String> texts(Json value) {
        if (!(value instanceof Json.Members object)
                || !object.members().stream()
                        .allMatch(member -> member.value() instanceof Json.Scalar
                                && !member.value().isNull())) {
            throw new Unusable("is not an object with text in each field");
        }
        Map<String, String> texts = new HashMap<>();
        object.members().forEach(member -> texts.putIfAbsent(member.name(), text(member.value())));
        return texts;
    }

    /** An id or a name: the same word whether its accents were saved composed or not. */
    static String name(Json value) {
        return Normalizer.normalize(text(value), Normalizer.Form.NFC);
    }

    static boolean flag(Json value) {
        String text = value instanceof Json.Scalar scalar ? scalar.text().strip() : "";
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw new Unusable("is neither true nor false");
        };
    }

    static double number(Json value) {
        double number = anyNumber(value);
        if (Double.isInfinite(number)) {
            throw new Unusable("is too large");
        }
        return number;
    }

    /** Text with a mistake is kept as it is, for validation to report and its author to mend. */
    static Expression expression(Json value) {
        if (!(value instanceof Json.Scalar scalar) || scalar.type() != Json.Type.STRING) {
            return Expression.of(number(value));
        }
        String text = name(value);
        try {
            return Expression.parse(text);
        } catch (ExpressionException e) {
            try {
                return Expression.of(number(value));
            } catch (Unusable noNumber) {
                return new Expression.Unreadable(text);
            }
        }
    }

    static double coordinate(Json value) {
        return between(value, -MAX_COORDINATE, MAX_COORDINATE);
    }

    static double extent(Json value) {
        return between(value, 0, MAX_COORDINATE);
    }

    private static double between(Json value, double least, double most) {
        double number = anyNumber(value);
        if (number < least || number > most) {
            throw new Unusable("is not between " + Decimals.format(least) + " and " + Decimals.format(most));
        }
        return number;
    }

    /** One too large for a long becomes the largest long, which is past every limit. */
    static long whole(Json value) {
        double number = anyNumber(value);
        if (value instanceof Json.Scalar scalar && scalar.type() == Json.Type.STRING) {
            try {
                Decimals.requireOneReading(scalar.text().strip());
            } catch (NumberFormatException e) {
                throw new Unusable(String.valueOf(e.getMessage()));
            }
        }
        if (number != Math.rint(number)) {
            throw new Unusable("is not a whole number");
        }
        return (long) number;
    }

    private static double anyNumber(Json value) {
        try {
            return Decimals.parse(value instanceof Json.Scalar scalar ? scalar.text() : "");
        } catch (NumberFormatException e) {
            throw new Unusable(String.valueOf(e.getMessage()));
        }
    }

    static String color(Json value) {
        String text = text(value).strip().toLowerCase(Locale.ROOT);
        if (!COLOR.matcher(text).matches()) {
            throw new Unusable("is not a colour such as \"#1f77b4\"");
        }
        String digits = text.replace("#", "");
        return "#" + (digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits);
    }

    static Point point(Json value) {
        if (value instanceof Json.Array pair && pair.items().size() == 2) {
            return new Point(
                    coordinate(pair.items().get(0)), coordinate(pair.items().get(1)));
        }
        throw new Unusable("is not a list of points such as [[80, 60], [80, 120]]");
    }

    /** Letter case, and the way in which words are joined, play no part. */
    static <E extends Enum<E>> E keyword(Json value, Class<E> type) {
        String word = text(value);
        for (E constant : type.getEnumConstants()) {
            if (letters(constant.name()).equalsIgnoreCase(letters(word))) {
                return constant;
            }
        }
        List<String> known =
                Stream.of(type.getEnumConstants()).map(Keywords::of).toList();
        String nearest = Spelling.nearest(word, known, word.length() / 2);
        throw new Unusable("is not one of " + String.join(", ", known)
                + (nearest == null ? "" : " (did you mean \"" + nearest + "\"?)"));
    }

    private static String letters(String word) {
        return word.strip().replace("-", "").replace("_", "").replace(" ", "");
    }

    /** A single value stands for a list of one. */
    static List<Json> items(Json value) {
        return value instanceof Json.Array array ? array.items() : List.of(value);
    }
}
