package org.mimcanvas.model.diagram.change;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.TypedNumbers;

/**
 * One thing that is done to a map, such as {@code knock out ATM} or {@code add drug = 50 at 10}.
 *
 * @param target an element's id, a parameter, or any species of the model as BNGL writes it. In a change that was just
 *     parsed it is still what the user typed, with any {@code .field}.
 * @param field of a {@code set}, as a file spells it; empty for a species' amount, a line's rate or a parameter's value
 * @param value a number or an expression over parameters; empty for a knock-out or a lock
 * @param at the time; null for a change that holds from the start, also while the map settles
 */
public record Change(
        Action action,
        String target,
        String field,
        String value,
        @Nullable Double at) {
    /** What is done. */
    public enum Action {
        KNOCK_OUT("knock out"),
        LOCK("lock"),
        HOLD("hold"),
        ADD("add"),
        SET("set");

        private final String words;

        Action(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        public boolean takesValue() {
            return this != KNOCK_OUT && this != LOCK;
        }
    }

    public static Change knockOut(String target) {
        return new Change(Action.KNOCK_OUT, target, "", "", null);
    }

    public static Change lock(String bullet) {
        return new Change(Action.LOCK, bullet, "", "", null);
    }

    public static Change add(String species, String value) {
        return new Change(Action.ADD, species, "", value, null);
    }

    /** A parameter, a line's rate, or the free amount of a species. */
    public static Change set(String target, String value) {
        return new Change(Action.SET, target, "", value, null);
    }

    /**
     * Reads the words alone; what they name is looked up later.
     *
     * @throws org.mimcanvas.model.base.InputException if they are no change
     */
    public static Change parse(String words) {
        return ChangeParser.parse(words);
    }

    public Change withTarget(String target) {
        return new Change(action, target, field, value, at);
    }

    public Change withField(String field) {
        return new Change(action, target, field, value, at);
    }

    public Change withValue(String value) {
        return new Change(action, target, field, value, at);
    }

    public Change withTime(@Nullable Double at) {
        return new Change(action, target, field, value, at);
    }

    public boolean isTimed() {
        return at != null;
    }

    /** The words that {@code --with} takes. */
    @Override
    public String toString() {
        return action.words
                + " " + target
                + (field.isEmpty() ? "" : "." + field)
                + (action.takesValue() ? " = " + value : "")
                + (at == null ? "" : " at " + TypedNumbers.print(at));
    }
}
