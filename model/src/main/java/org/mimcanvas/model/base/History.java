package org.mimcanvas.model.base;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Undo and redo over immutable values, to any depth. A step keeps the whole value, so undo restores it exactly.
 *
 * @param <T> the kind of document
 */
public final class History<T> {
    /** A value, and the label of the edit that leads from the earlier of it and its neighbour to the later. */
    private record Entry<T>(String label, T value) {}

    private final Deque<Entry<T>> past = new ArrayDeque<>();
    private final Deque<Entry<T>> future = new ArrayDeque<>();
    private T present;
    private @Nullable Object gesture;

    public History(T initial) {
        present = initial;
    }

    public T present() {
        return present;
    }

    /**
     * Makes {@code value} the present, unless it equals it.
     *
     * @param partOf successive edits with an equal token are one step; null makes a step of its own
     */
    public void push(String label, T value, @Nullable Object partOf) {
        if (value.equals(present)) {
            return;
        }
        if (partOf == null || !partOf.equals(gesture)) {
            past.push(new Entry<>(label, present));
        }
        gesture = partOf;
        present = value;
        future.clear();
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(past.peek()).map(Entry::label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(future.peek()).map(Entry::label);
    }

    public void undo() {
        shift(past, future);
    }

    public void redo() {
        shift(future, past);
    }

    private void shift(Deque<Entry<T>> from, Deque<Entry<T>> to) {
        Entry<T> entry = from.poll();
        if (entry != null) {
            to.push(new Entry<>(entry.label(), present));
            present = entry.value();
            gesture = null;
        }
    }
}
