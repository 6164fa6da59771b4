package org.mimcanvas.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Times work in a warm process. */
final class Timing {
    private static final int MIN_RUNS = 6;

    private Timing() {}

    /** Repeats the work for about this long, and gives the median of the second half of the runs. */
    static double warmSeconds(long nanos, Supplier<?> work) {
        List<Long> times = new ArrayList<>();
        long end = System.nanoTime() + nanos;
        while (times.size() < MIN_RUNS || System.nanoTime() < end) {
            long start = System.nanoTime();
            Objects.requireNonNull(work.get());
            times.add(System.nanoTime() - start);
        }
        List<Long> warm =
                times.subList(times.size() / 2, times.size()).stream().sorted().toList();
        return warm.get(warm.size() / 2) / 1e9;
    }
}
