package org.mimcanvas.model.calculus.guard;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of numbers, made for quick tests of inclusion. */
public final class IndexSet {
    static final IndexSet EMPTY = of(IntStream.empty());

    private final int[] sorted;
    /** One bit for each number modulo 64, which settles most inclusions that fail. */
    private final long signature;

    private final int hash;

    private IndexSet(int[] sorted) {
        long bits = 0;
        for (int number : sorted) {
            bits |= 1L << number;
        }
        this.sorted = sorted;
        this.signature = bits;
        this.hash = Arrays.hashCode(sorted);
    }

    static IndexSet of(IntStream numbers) {
        return new IndexSet(numbers.sorted().distinct().toArray());
    }

    static IndexSet of(int number) {
        return new IndexSet(new int[] {number});
    }

    int size() {
        return sorted.length;
    }

    public IntStream stream() {
        return Arrays.stream(sorted);
    }

    boolean contains(int number) {
        return Arrays.binarySearch(sorted, number) >= 0;
    }

    boolean includes(IndexSet other) {
        if ((other.signature & ~signature) != 0 || other.size() > size()) {
            return false;
        }
        return other.size() == size() ? equals(other) : other.stream().allMatch(this::contains);
    }

    /** One of the two where it can be, since thousands of alternatives may share one large set of inhibitors. */
    IndexSet union(IndexSet other) {
        if (includes(other)) {
            return this;
        }
        return other.includes(this) ? other : of(IntStream.concat(stream(), other.stream()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IndexSet that && hash == that.hash && Arrays.equals(sorted, that.sorted);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
