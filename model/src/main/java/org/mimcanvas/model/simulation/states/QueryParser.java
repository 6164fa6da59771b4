package org.mimcanvas.model.simulation.states;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.rules.Tally;

/**
 * Recursive descent over
 *
 * <pre>
 * query      ::= all { "or" all }
 * all        ::= factor { "and" factor }
 * factor     ::= "not" factor | "(" query ")" | sum comparator sum
 * sum        ::= operand { " + " operand }
 * </pre>
 *
 * An operand is a number, or else a node: whatever stands before the next comparator or keyword. Names such as
 * {@code (A:B):[p~C]}, {@code NF-κB} or {@code Cyclin E} therefore need no quotes.
 */
final class QueryParser {
    private static final String WORD_END = "(?=[\\s(\"]|$)";
    private static final Pattern OR = Pattern.compile("(?i)or" + WORD_END + "|\\|\\|?|∨");
    private static final Pattern AND = Pattern.compile("(?i)and" + WORD_END + "|&&?|∧");
    private static final Pattern NOT = Pattern.compile("(?i)not" + WORD_END + "|!|¬");
    private static final Pattern PLUS = Pattern.compile("\\+");
    private static final Pattern CLOSE = Pattern.compile("\\)");
    private static final Pattern COMPARATOR = Pattern.compile("[<>!=]=|[<>=≤≥≠]");
    private static final Pattern OPERAND_END =
            Pattern.compile("(?i)\\s(and|or)" + WORD_END + "|\\s\\+|[|&∨∧]|" + COMPARATOR.pattern());
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,]*([eE][-+]?\\d+)?");

    private final String text;
    private final Function<String, Tally> nodes;
    private int at;

    private final boolean loneNodes;

    private record Sum(List<Tally> nodes, long number) {}

    QueryParser(String text, Function<String, Tally> nodes, boolean loneNodes) {
        this.loneNodes = loneNodes;
        this.text = text.replaceAll("\\h", " ").replaceAll("[“”]", "\"");
        this.nodes = nodes;
    }

    Query query() {
        Query query = any(0);
        if (at < text.length()) {
            throw fault(
                    at, text.charAt(at) == ')' ? "This bracket closes nothing." : "Join comparisons with and or or.");
        }
        return query;
    }

    private Query any(int depth) {
        List<Query> parts = new ArrayList<>();
        do {
            parts.add(all(depth));
        } while (accept(OR));
        return parts.size() == 1 ? parts.get(0) : new Query.Any(parts);
    }

    private Query all(int depth) {
        List<Query> parts = new ArrayList<>();
        do {
            parts.add(factor(depth));
        } while (accept(AND));
        return parts.size() == 1 ? parts.get(0) : new Query.All(parts);
    }

    private Query factor(int depth) {
        if (depth > Limits.NESTING) {
            throw new LimitException("The query is nested past the limit of " + Limits.NESTING + " levels.");
        }
        if (accept(NOT)) {
            return factor(depth + 1).not();
        }
        if (!opensGroup()) {
            return comparison();
        }
        int opened = at++;
        Query group = any(depth + 1);
        if (!accept(CLOSE)) {
            throw fault(opened, "This bracket is never closed.");
        }
        return group;
    }

    /** A bracket with a comparator in it groups; any other is part of a name. */
    private boolean opensGroup() {
        if (!text.startsWith("(", at)) {
            return false;
        }
        int depth = 0;
        for (int i = at; i < text.length(); i = after(i)) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return false;
            }
            if (matches(COMPARATOR, i)) {
                return true;
            }
        }
        return true;
    }

    private Query comparison() {
        int start = at;
        Sum left = sum();
        int comparator = at;
        if (!accept(COMPARATOR)) {
            if (loneNodes && !left.nodes.isEmpty()) {
                return atLeast(left, new Sum(List.of(), 1));
            }
            throw fault(
                    at,
                    "A comparison is missing. Write, say, "
                            + text.substring(start, at).strip() + " >= 1.");
        }
        String relation = text.substring(comparator, at);
        Sum right = sum();
        Query equal = new Query.All(List.of(atLeast(left, right), atLeast(right, left)));
        return switch (relation) {
            case "<" -> atLeast(left, right).not();
            case "<=", "≤" -> atLeast(right, left);
            case ">" -> atLeast(right, left).not();
            case ">=", "≥" -> atLeast(left, right);
            case "!=", "≠" -> equal.not();
            default -> equal;
        };
    }

    private static Query atLeast(Sum larger, Sum smaller) {
        return new Query.AtLeast(larger.nodes, smaller.nodes, smaller.number - larger.number);
    }

    private Sum sum() {
        List<Tally> summands = new ArrayList<>();
        long numbers = 0;
        do {
            skipSpaces();
            int start = at;
            String operand = operand();
            try {
                if (NUMBER.matcher(operand).matches()) {
                    numbers += TypedNumbers.whole(operand, 0, 1_000 * Limits.AMOUNT);
                } else {
                    summands.add(nodes.apply(operand));
                }
            } catch (InputException e) {
                throw fault(start, String.valueOf(e.getMessage()));
            }
        } while (accept(PLUS));
        return new Sum(summands, numbers);
    }

    private String operand() {
        int start = at;
        int depth = 0;
        while (at < text.length() && !matches(OPERAND_END, at) && (depth > 0 || text.charAt(at) != ')')) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            at = after(at);
        }
        if (at == start) {
            throw fault(at, "A node or a number is missing, as in mRNA >= 1.");
        }
        return text.substring(start, at).strip();
    }

    /** The place after a character, a quoted name or a part in square brackets. */
    private int after(int from) {
        int depth = 0;
        boolean quoted = false;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quoted && c == '\\') {
                i++;
            } else if (c == '"') {
                quoted = !quoted;
            } else if (!quoted) {
                depth += c == '[' ? 1 : c == ']' ? -1 : 0;
            }
            if (!quoted && depth <= 0) {
                return i + 1;
            }
        }
        throw fault(from, text.charAt(from) == '"' ? "This quote is never closed." : "This bracket is never closed.");
    }

    private boolean accept(Pattern token) {
        skipSpaces();
        Matcher matcher = token.matcher(text).region(at, text.length());
        boolean there = matcher.lookingAt();
        if (there) {
            at = matcher.end();
        }
        return there;
    }

    private boolean matches(Pattern token, int from) {
        return token.matcher(text).region(from, text.length()).lookingAt();
    }

    private void skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private static InputException fault(int place, String cause) {
        return new Query.Malformed("Query, column " + (place + 1) + ": " + cause);
    }
}
