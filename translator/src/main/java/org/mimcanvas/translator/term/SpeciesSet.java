package org.mimcanvas.translator.term;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of species, made for quick tests of inclusion. */
final class SpeciesSet {
    static final SpeciesSet EMPTY = of(IntStream.empty());

    private final int[] sorted;
    /** One bit for each species modulo 64, which settles most inclusions that fail. */
    private final long signature;

    private final int hash;

    private SpeciesSet(int[] sorted) {
        long bits = 0;
        for (int species : sorted) {
            bits |= 1L << species;
        }
        this.sorted = sorted;
        this.signature = bits;
        this.hash = Arrays.hashCode(sorted);
    }

    static SpeciesSet of(IntStream species) {
        return new SpeciesSet(species.sorted().distinct().toArray());
    }

    static SpeciesSet of(int species) {
        return new SpeciesSet(new int[] {species});
    }

    int size() {
        return sorted.length;
    }

    IntStream stream() {
        return Arrays.stream(sorted);
    }

    boolean contains(int species) {
        return Arrays.binarySearch(sorted, species) >= 0;
    }

    boolean includes(SpeciesSet other) {
        if ((other.signature & ~signature) != 0 || other.size() > size()) {
            return false;
        }
        return other.size() == size() ? equals(other) : other.stream().allMatch(this::contains);
    }

    /** One of the two where it can be, since thousands of alternatives may share one large set of inhibitors. */
    SpeciesSet union(SpeciesSet other) {
        if (includes(other)) {
            return this;
        }
        return other.includes(this) ? other : of(IntStream.concat(stream(), other.stream()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpeciesSet that && hash == that.hash && Arrays.equals(sorted, that.sorted);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
