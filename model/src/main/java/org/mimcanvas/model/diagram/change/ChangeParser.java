package org.mimcanvas.model.diagram.change;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.change.Change.Action;

/** Reads the words of a change. */
final class ChangeParser {
    private static final Pattern VERB =
            Pattern.compile("(?i)(knock[ _-]?out|lock|hold|add|set)(?: (.*))?", Pattern.DOTALL);
    private static final Pattern TIME = Pattern.compile("(?i)(.*) at (?:t ?= ?)?([-+−]?[.,]?\\d[^ \"]*)");

    private ChangeParser() {}

    static Change parse(String typed) {
        String words = Normalizer.normalize(typed, Normalizer.Form.NFC)
                .replaceAll("[\\h\\v]", " ")
                .strip();
        Matcher verb = VERB.matcher(words);
        if (!verb.matches()) {
            throw new InputException("\"" + words + "\" is not a change. Write one of: knock out X, lock X,"
                    + " hold X = V, add X = V, set X = V. Any of them may end in \"at T\".");
        }
        String word = verb.group(1).toUpperCase(Locale.ROOT);
        Action action = word.startsWith("KNOCK") ? Action.KNOCK_OUT : Action.valueOf(word);
        String rest = verb.group(2) == null ? "" : verb.group(2).strip();
        Double at = null;
        Matcher time = TIME.matcher(rest);
        if (time.matches()) {
            rest = time.group(1).strip();
            at = time(time.group(2), words);
        }
        return change(action, rest, at, words);
    }

    private static double time(String number, String words) {
        try {
            return TypedNumbers.nonNegative(number);
        } catch (InputException e) {
            throw new InputException("The time in \"" + words + "\" cannot be used. " + e.getMessage(), e);
        }
    }

    private static Change change(Action action, String rest, @Nullable Double at, String words) {
        int equals = action.takesValue() ? equalsSign(rest) : rest.length();
        String target = rest.substring(0, equals).strip();
        String value = equals < rest.length() ? rest.substring(equals + 1).strip() : "";
        if (target.isEmpty()) {
            throw new InputException("\"" + words + "\" does not say what to " + action.words() + ".");
        }
        if (action.takesValue() && value.isEmpty()) {
            throw new InputException(
                    "\"" + words + "\" needs a value, as in \"" + action.words() + " " + target + " = 10\".");
        }
        return new Change(action, target, "", value, at);
    }

    /** The first one outside quotes and brackets, since a covalent bond's name has one too; or the text's length. */
    private static int equalsSign(String text) {
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == '[' || c == ']')) {
                depth += c == '[' ? 1 : -1;
            } else if (c == '=' && !quoted && depth <= 0) {
                return i;
            }
        }
        int any = text.indexOf('=');
        return any >= 0 && (quoted || depth > 0) ? any : text.length();
    }
}
