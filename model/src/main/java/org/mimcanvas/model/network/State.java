package org.mimcanvas.model.network;

import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How many molecules of each species there are. It is immutable, and lists only the species that are present. */
public final class State {
    private final int[] species;
    private final long[] counts;

    private State(int[] species, long[] counts) {
        this.species = species;
        this.counts = counts;
    }

    public static State of(Map<Integer, Long> counts) {
        Map<Integer, Long> present = new TreeMap<>(counts);
        present.values().removeIf(count -> count == 0);
        return new State(
                present.keySet().stream().mapToInt(Integer::intValue).toArray(),
                present.values().stream().mapToLong(Long::longValue).toArray());
    }

    /** From the count of species 0, 1, 2 and so on. */
    public static State of(long... counts) {
        int[] species = new int[counts.length];
        Arrays.setAll(species, i -> i);
        return compact(species, counts.clone(), counts.length);
    }

    /** The species ascend and no count is 0. The arrays are not copied, so they are never to be changed. */
    public static State ofSorted(int[] species, long[] counts) {
        return new State(species, counts);
    }

    private static State compact(int[] species, long[] counts, int length) {
        int size = 0;
        for (int i = 0; i < length; i++) {
            if (counts[i] != 0) {
                species[size] = species[i];
                counts[size++] = counts[i];
            }
        }
        return new State(Arrays.copyOf(species, size), Arrays.copyOf(counts, size));
    }

    /** How many species are present. */
    public int size() {
        return species.length;
    }

    /** Ascending in {@code i}. */
    public int speciesAt(int i) {
        return species[i];
    }

    public long countAt(int i) {
        return counts[i];
    }

    public long count(int of) {
        int at = Arrays.binarySearch(species, of);
        return at < 0 ? 0 : counts[at];
    }

    public boolean holdsReactantsOf(NetworkReaction reaction) {
        return reaction.selections(this::count) > 0;
    }

    /** The state must hold the reactants. */
    public State after(NetworkReaction reaction) {
        int size = species.length;
        int[] next = Arrays.copyOf(species, size + reaction.productCount());
        long[] nextCounts = Arrays.copyOf(counts, next.length);
        for (int i = 0; i < reaction.reactantCount(); i++) {
            nextCounts[Arrays.binarySearch(species, reaction.reactant(i))]--;
        }
        for (int i = 0; i < reaction.productCount(); i++) {
            int at = Arrays.binarySearch(next, 0, size, reaction.product(i));
            if (at < 0) {
                at = -at - 1;
                System.arraycopy(next, at, next, at + 1, size - at);
                System.arraycopy(nextCounts, at, nextCounts, at + 1, size - at);
                size++;
                next[at] = reaction.product(i);
                nextCounts[at] = 0;
            }
            nextCounts[at]++;
        }
        return compact(next, nextCounts, size);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State that
                && Arrays.equals(species, that.species)
                && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(species) + Arrays.hashCode(counts);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" | ", "[", "]");
        for (int i = 0; i < species.length; i++) {
            text.add(counts[i] + "*#" + species[i]);
        }
        return text.toString();
    }
}
