package org.mimcanvas.model.calculus.consistency;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Reduction;

/** Counts of numbered species, packed as variable-length integers, with the step that first led to them. */
final class PackedState {
    private static final int OVERHEAD_BYTES = 90;

    private final byte[] packed;
    private final @Nullable PackedState before;
    private final @Nullable Reduction step;

    PackedState(SortedMap<Integer, Long> counts, @Nullable PackedState before, @Nullable Reduction step) {
        ByteBuffer buffer = ByteBuffer.allocate(15 * counts.size());
        counts.forEach((species, count) -> {
            if (count != 0) {
                put(buffer, species);
                put(buffer, count);
            }
        });
        packed = Arrays.copyOf(buffer.array(), buffer.position());
        this.before = before;
        this.step = step;
    }

    SortedMap<Integer, Long> counts() {
        SortedMap<Integer, Long> counts = new TreeMap<>();
        ByteBuffer buffer = ByteBuffer.wrap(packed);
        while (buffer.hasRemaining()) {
            counts.put((int) get(buffer), get(buffer));
        }
        return counts;
    }

    /** What the last step made. */
    Term products() {
        return step == null ? Term.EMPTY : step.products();
    }

    List<Reduction> run() {
        List<Reduction> run = new ArrayList<>();
        for (PackedState state = this; state != null && state.step != null; state = state.before) {
            run.add(state.step);
        }
        Collections.reverse(run);
        return run;
    }

    /** About what it takes in a hash set. */
    int bytes() {
        return OVERHEAD_BYTES + packed.length;
    }

    private static void put(ByteBuffer buffer, long number) {
        long rest = number;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            buffer.put((byte) (rest | 0x80));
        }
        buffer.put((byte) rest);
    }

    private static long get(ByteBuffer buffer) {
        long number = 0;
        byte next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            next = buffer.get();
            number |= (next & 0x7FL) << shift;
        }
        return number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PackedState that && Arrays.equals(packed, that.packed);
    }

    /** FNV-1a, since neighbouring states collide in droves under a multiplier of 31. */
    @Override
    public int hashCode() {
        int hash = 0x811C9DC5;
        for (byte each : packed) {
            hash = (hash ^ each) * 0x01000193;
        }
        return hash;
    }
}
