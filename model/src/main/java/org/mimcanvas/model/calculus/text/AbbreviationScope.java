package org.mimcanvas.model.calculus.text;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.mimcanvas.model.calculus.Identifiers;

/** What the abbreviations of one kind stand for. Each is defined before it is used, so none can hold itself. */
final class AbbreviationScope<T> {
    private record Meaning<T>(T value, int definedAt) {}

    private final Tokens tokens;
    private final String example;
    private final T placeholder;
    private final Map<String, Meaning<T>> meanings = new HashMap<>();

    /** The example is of what follows the '=' in a definition. The placeholder stands for one that has a mistake. */
    AbbreviationScope(Tokens tokens, String example, T placeholder) {
        this.placeholder = placeholder;
        this.tokens = tokens;
        this.example = example;
    }

    /** Reads a definition from its name on. The reader of the value is told the name, without its sign. */
    void define(Function<String, T> value) {
        Range range = tokens.range();
        String name = Identifiers.normal(tokens.raw());
        Meaning<T> earlier = meanings.get(name);
        if (earlier != null) {
            throw tokens.definedTwice(name, range, earlier.definedAt);
        }
        tokens.advance();
        tokens.expect(Token.EQUALS, "after 'let " + name + "'");
        T meant = placeholder;
        try {
            meant = value.apply(name.substring(1));
        } finally {
            meanings.put(name, new Meaning<>(meant, range.start()));
        }
        tokens.requireEndOf(name);
    }

    /** Reads a use. */
    T use() {
        String name = Identifiers.normal(tokens.raw());
        Meaning<T> meaning = meanings.get(name);
        if (meaning == null) {
            throw tokens.error(
                    tokens.range(),
                    "'" + name + "' is not defined yet. Define it further up, as in 'let " + name + " = " + example
                            + ";'.");
        }
        tokens.advance();
        return meaning.value;
    }
}
