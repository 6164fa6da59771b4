package org.mimcanvas.translator.analysis.stepping;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Term;

/**
 * The steps of a run. It is immutable. Traces share the array of a common beginning, so adding a step takes constant
 * amortised time, and only every {@value #STRIDE}th state is kept: the others are worked out again when asked for.
 */
public final class Trace {
    /** The most steps that a trace holds. */
    public static final int LIMIT = 1_000_000;

    private static final int STRIDE = 256;

    private record Entry(Step step, double time, @Nullable Term after) {}

    private final Term initial;
    private final Entry[] entries;
    private final int size;

    private Trace(Term initial, Entry[] entries, int size) {
        this.initial = initial;
        this.entries = entries;
        this.size = size;
    }

    static Trace from(Term initial) {
        return new Trace(initial, new Entry[0], 0);
    }

    public Term initial() {
        return initial;
    }

    public int size() {
        return size;
    }

    /** The step that leads from position {@code index} to the next. */
    public Step step(int index) {
        return entries[Objects.checkIndex(index, size)].step();
    }

    /** The clock after so many steps. Only steps taken in the timed mode advance it. */
    public double time(int position) {
        return position == 0 ? 0 : entries[Objects.checkIndex(position - 1, size)].time();
    }

    /** The state after so many steps. */
    Term state(int position, Stepper stepper) {
        int kept = position / STRIDE * STRIDE;
        Term state = kept == 0 ? initial : requireNonNull(entries[kept - 1].after());
        for (int i = kept; i < position; i++) {
            state = stepper.after(state, step(i));
        }
        return state;
    }

    /** The first {@code position} steps, then this one. Only one thread may extend the traces of a run. */
    Trace then(int position, Step step, double time, Term after) {
        if (position >= LIMIT) {
            throw new LimitException("The trace has reached its limit of 1,000,000 steps. Reset it, or go back.");
        }
        Entry[] extended = entries;
        if (position == entries.length || entries[position] != null) {
            extended = new Entry[Math.min(LIMIT, position + position / 2 + 16)];
            System.arraycopy(entries, 0, extended, 0, position);
        }
        extended[position] = new Entry(step, time, (position + 1) % STRIDE == 0 ? after : null);
        return new Trace(initial, extended, position + 1);
    }
}
