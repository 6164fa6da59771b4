package org.mimcanvas.model.calculus.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.mimcanvas.model.calculus.Capability;

/** What identifiers stand for: {@code rec} variables, and definitions, which may be used before they are made. */
final class Scope {
    private record Mention(String identifier, Range range) {}

    private final Tokens tokens;
    private final Map<String, Deque<Capability>> variables = new HashMap<>();
    private final Map<String, Capability> definitions = new HashMap<>();
    private final Map<String, Range> defined = new LinkedHashMap<>();
    private final Map<String, Range> undefined = new LinkedHashMap<>();

    /** Definitions such as {@code let a = b;}. */
    private final Map<String, Mention> aliases = new LinkedHashMap<>();

    Scope(Tokens tokens) {
        this.tokens = tokens;
    }

    int definitionCount() {
        return definitions.size();
    }

    Capability define(String identifier, Range range) {
        Range earlier = defined.putIfAbsent(identifier, range);
        if (earlier != null) {
            throw tokens.definedTwice(identifier, range, earlier.start());
        }
        undefined.remove(identifier);
        return definitions.computeIfAbsent(identifier, Capability::declare);
    }

    void alias(String identifier, String other, Range range) {
        aliases.put(identifier, new Mention(other, range));
    }

    void bind(List<String> identifiers, Capability capability) {
        identifiers.forEach(each ->
                variables.computeIfAbsent(each, key -> new ArrayDeque<>(1)).push(capability));
    }

    void unbind(List<String> identifiers) {
        identifiers.forEach(each -> variables.computeIfPresent(each, (key, stack) -> {
            stack.pop();
            return stack.isEmpty() ? null : stack;
        }));
    }

    Capability resolve(String identifier, Range range) {
        Deque<Capability> bound = variables.get(identifier);
        if (bound != null) {
            return bound.element();
        }
        if (!defined.containsKey(identifier)) {
            undefined.putIfAbsent(identifier, range);
        }
        return definitions.computeIfAbsent(identifier, Capability::declare);
    }

    /** Refuses free variables and unguarded recursion, and gives each alias its offers. */
    void finish(Consumer<SyntaxException> mistakes, boolean soundSoFar) {
        undefined.keySet().forEach(identifier -> mistakes.accept(free(identifier)));
        boolean sound = soundSoFar && undefined.isEmpty();
        for (String identifier : new ArrayList<>(aliases.keySet())) {
            Set<String> chain = new LinkedHashSet<>();
            String end = identifier;
            for (Mention next = aliases.get(end); next != null; next = aliases.get(end)) {
                if (!chain.add(end)) {
                    mistakes.accept(unguarded(end, next.range));
                    return;
                }
                end = next.identifier;
            }
            for (String link : chain) {
                aliases.remove(link);
                if (sound) {
                    definition(link).define(definition(end).offers());
                }
            }
        }
    }

    SyntaxException unguarded(String identifier, Range range) {
        return tokens.error(
                range,
                "Unguarded recursion: '" + identifier + "' stands for nothing but itself. "
                        + "It may recur only inside an offer, as in { -*> (" + identifier + ".A) }.");
    }

    private SyntaxException free(String identifier) {
        String advice = defined.keySet().stream()
                .filter(identifier::equalsIgnoreCase)
                .findFirst()
                .map(near -> "Did you mean '" + near + "'?")
                .orElse("Define it with 'let " + identifier + " = { ... };', or write {} for no capability.");
        return tokens.error(
                Objects.requireNonNull(undefined.get(identifier)),
                "'" + identifier + "' is a free variable: it is not defined, and no rec binds it. " + advice);
    }

    private Capability definition(String identifier) {
        return Objects.requireNonNull(definitions.get(identifier));
    }
}
